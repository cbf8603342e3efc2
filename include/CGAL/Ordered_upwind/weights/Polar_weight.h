// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_WEIGHTS_POLAR_WEIGHT_H
#define CGAL_ORDERED_UPWIND_WEIGHTS_POLAR_WEIGHT_H

#include <CGAL/Ordered_upwind/Field.h>
#include <CGAL/Ordered_upwind/internal/medium/weight_concept.h>
#include <CGAL/Ordered_upwind/internal/profiles/Polar_grid.h>
#include <CGAL/Ordered_upwind/internal/profiles/Polytope_profile.h>
#include <CGAL/Ordered_upwind/internal/profiles/weight_parameters.h>

#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind {

/// One entry of a sailing polar.
struct Polar_entry {
  double angle; ///< In degrees, counterclockwise from where the true wind comes from.
  double wind;  ///< The speed of the true wind.
  double speed; ///< That of the boat through the water.
};

/// A boat under sail, in the plane or on a surface. A model of `Weight`.
///
/// Its velocities are the convex hull of those in its polar, so it makes way to windward by
/// tacking; `Solution::tacking_path()` shows how. Speeds are linear between the polar's winds. They
/// fall to 0 in a calm, and those of the last wind hold beyond it. A place where the boat cannot
/// move is an obstacle, unless the wind changes in time.
template <int N>
class Polar_weight {
public:
  /// \param polar In any order, and with any gaps. If no angle is above 180 degrees, the other side
  /// is the mirror image. Where it has no entry for 0 or 180 degrees, the speed there is 0.
  /// \param wind Where the air goes, in the polar's unit. On a surface it is projected into each
  /// face, and angles follow the face's orientation.
  /// \param scale A factor on the boat's speeds; 0 marks an obstacle.
  /// \throws Weight_error if an entry is bad or contradicts another, or if all speeds are 0.
  Polar_weight(const std::vector<Polar_entry>& polar, Field<N, Vector<N>> wind,
               Field<N, double> scale = 1.0)
      : grid_(polar), wind_(std::move(wind)), scale_(std::move(scale)) {}

  /// \cond
  static constexpr int ambient_dimension = N;

  template <int K>
  std::optional<internal::Polytope_profile<K>> profile(const Place<N>& place,
                                                       const Matrix<N, K>& frame) const {
    static_assert(K == 2, "A boat sails in the plane or on a surface.");
    const double scale = internal::checked_speed(scale_(place), place);
    if (scale == 0)
      return std::nullopt;
    const Vector<N> wind = wind_(place);
    if (!wind.allFinite())
      internal::refuse("the wind", wind, place, "is not finite");
    const double strength = internal::in_frame(frame, wind).norm();
    auto [shape, centre] = grid_.hull(strength);
    if (shape.normals.empty()) {
      if (!internal::varies_in_time(variation()))
        return std::nullopt;
      shape = becalmed();
      centre.setZero();
    }

    const Vector<N> eye = strength > 0 ? Vector<N>(wind / -strength) : Vector<N>::UnitX();
    const Matrix<2> axes = internal::oriented_axes<N, 2>(eye, Vector<N>::Zero(), place, frame);
    internal::Polytope_profile<2> result{nullptr, axes / scale};
    result.owned = std::make_shared<const internal::Polytope_shape<2>>(std::move(shape));
    result.shape = result.owned.get();
    return centre.isZero(0) ? result : result.carried(scale * (axes * centre));
  }

  Variation variation() const { return wind_.variation() | scale_.variation(); }
  /// \endcond

private:
  /// A boat that lies in a calm until the wind returns.
  internal::Polytope_shape<2> becalmed() const {
    const double slowness = 1e6 / grid_.top_speed();
    return {{{slowness, 0}, {0, slowness}, {-slowness, 0}, {0, -slowness}}};
  }

  internal::Polar_grid grid_;
  Field<N, Vector<N>> wind_;
  Field<N, double> scale_;
};

using Polar_weight_2 = Polar_weight<2>; ///< In the plane.
using Polar_weight_3 = Polar_weight<3>; ///< On a surface.

} // namespace CGAL::Ordered_upwind

#endif
