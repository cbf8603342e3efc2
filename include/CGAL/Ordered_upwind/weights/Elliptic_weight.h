// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_WEIGHTS_ELLIPTIC_WEIGHT_H
#define CGAL_ORDERED_UPWIND_WEIGHTS_ELLIPTIC_WEIGHT_H

#include <CGAL/Ordered_upwind/Field.h>
#include <CGAL/Ordered_upwind/internal/profiles/Ellipsoid_profile.h>
#include <CGAL/Ordered_upwind/internal/profiles/weight_parameters.h>

#include <optional>
#include <utility>

namespace CGAL::Ordered_upwind {

/// An ellipse or ellipsoid of velocities, given by speeds and axes. A model of `Weight`.
///
/// A speed of 0 marks an obstacle. On a surface the axis is projected into each face; where it is
/// normal to the face, every direction is across it. An axis is read only where it matters, so it
/// may be zero where the speeds are equal.
template <int N>
class Elliptic_weight {
public:
  /// The speed `along` the axis, and the speed `across` it.
  Elliptic_weight(Field<N, double> along, Field<N, double> across,
                  Field<N, Vector<N>> axis = Vector<N>::UnitX())
      : along_(std::move(along)), across_(std::move(across)), axis_(std::move(axis)) {}

  /// Three speeds, in a volume: along `axis`, along the part of `second_axis` that is normal to
  /// it, and across both.
  Elliptic_weight(Field<N, double> along, Field<N, double> second, Field<N, double> third,
                  Field<N, Vector<N>> axis, Field<N, Vector<N>> second_axis)
      : Elliptic_weight(std::move(along), std::move(second), std::move(axis)) {
    static_assert(N == 3, "Three speeds need three dimensions.");
    third_ = Third{std::move(third), std::move(second_axis)};
  }

  /// \cond
  static constexpr int ambient_dimension = N;

  template <int K>
  std::optional<internal::Ellipsoid_profile<K>> profile(const Place<N>& place,
                                                        const Matrix<N, K>& frame) const {
    Vector<K> speeds = Vector<K>::Constant(internal::checked_speed(across_(place), place));
    speeds[0] = internal::checked_speed(along_(place), place);
    const bool has_third = K > 2 && third_;
    if (has_third)
      speeds[K - 1] = internal::checked_speed(third_->speed(place), place);
    if (speeds.minCoeff() == 0)
      return std::nullopt;
    if (speeds.maxCoeff() > 1e7 * speeds.minCoeff())
      internal::refuse("the speeds", speeds, place, "differ by a factor of more than 1e7");
    const Vector<K> squares = speeds.cwiseAbs2().cwiseInverse();
    if (speeds.maxCoeff() == speeds.minCoeff())
      return internal::Ellipsoid_profile<K>{squares[0] * Matrix<K>::Identity()};
    if (has_third && speeds[1] != speeds[K - 1]) {
      const Vector<N> second = third_->second_axis(place);
      internal::checked_axis(second, place, frame);
      const Matrix<K> axes = internal::oriented_axes(axis_(place), second, place, frame);
      return internal::Ellipsoid_profile<K>{axes * squares.asDiagonal() * axes.transpose()};
    }
    const Vector<K> axis = internal::checked_axis(axis_(place), place, frame);
    return internal::Ellipsoid_profile<K>{squares[1] * Matrix<K>::Identity() +
                                          (squares[0] - squares[1]) * axis * axis.transpose()};
  }
  Variation variation() const {
    return along_.variation() | across_.variation() | axis_.variation() |
           (third_ ? third_->speed.variation() | third_->second_axis.variation() : Variation::none);
  }
  /// \endcond

private:
  struct Third {
    Field<N, double> speed;
    Field<N, Vector<N>> second_axis;
  };

  Field<N, double> along_, across_;
  Field<N, Vector<N>> axis_;
  std::optional<Third> third_;
};

using Elliptic_weight_2 = Elliptic_weight<2>; ///< In the plane.
using Elliptic_weight_3 = Elliptic_weight<3>; ///< On a surface or in a volume.

} // namespace CGAL::Ordered_upwind

#endif
