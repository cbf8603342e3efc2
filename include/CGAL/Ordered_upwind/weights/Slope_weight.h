// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_WEIGHTS_SLOPE_WEIGHT_H
#define CGAL_ORDERED_UPWIND_WEIGHTS_SLOPE_WEIGHT_H

#include <CGAL/Ordered_upwind/Field.h>
#include <CGAL/Ordered_upwind/internal/profiles/Ellipsoid_profile.h>
#include <CGAL/Ordered_upwind/internal/profiles/weight_parameters.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <cmath>
#include <functional>
#include <optional>
#include <utility>

namespace CGAL::Ordered_upwind {

/// On a surface, different costs uphill, downhill and across the slope. A model of `Weight`.
///
/// Between those directions the speed profile is the ellipse through them, so it is convex.
class Slope_weight {
public:
  /// The costs of a unit of length along the surface.
  struct Costs {
    double uphill;   ///< Straight up the slope.
    double downhill; ///< Straight down it.
    double across;   ///< Along a level line.
  };

  /// \param costs Gives the `Costs` at an incline, in radians from 0 to pi / 2. An infinite cost
  /// makes the face an obstacle. A level face costs `across` in every direction.
  /// \param up The vertical.
  explicit Slope_weight(std::function<Costs(double)> costs, const Vector_3& up = Vector_3::UnitZ())
      : costs_(std::move(costs)), up_(up.normalized()) {
    if (!(up_.squaredNorm() > 0))
      throw Weight_error("the vertical " + internal::text(up) + " is zero or not finite");
  }

  /// Each cost is 1 + rate * sin(incline). A rate must exceed -1.
  Slope_weight(double uphill_rate, double downhill_rate, double across_rate)
      : Slope_weight([=](double incline) {
          const double sine = std::sin(incline);
          return Costs{1 + uphill_rate * sine, 1 + downhill_rate * sine, 1 + across_rate * sine};
        }) {}

  /// \cond
  static constexpr int ambient_dimension = 3;

  template <int K>
  std::optional<internal::Ellipsoid_profile<2>> profile(const Place<3>& place,
                                                        const Matrix<3, K>& frame) const {
    static_assert(K == 2, "Slope_weight needs a surface.");
    const Vector_2 rise = frame.transpose() * up_;
    const double sine = rise.norm();
    const Costs costs = costs_(std::atan2(sine, std::abs(place.normal.dot(up_))));
    for (const double cost : {costs.uphill, costs.downhill, costs.across}) {
      if (cost == internal::infinity)
        return std::nullopt;
      internal::checked_weight(cost, place);
    }
    const Vector_2 uphill =
        sine > internal::tolerance::chain ? Vector_2(rise / sine) : Vector_2::Zero();
    const double mean = (costs.uphill + costs.downhill) / 2, square = costs.across * costs.across;
    return internal::Ellipsoid_profile<2>{square * Matrix<2>::Identity() +
                                              (mean * mean - square) * uphill * uphill.transpose(),
                                          (costs.uphill - mean) * uphill};
  }
  Variation variation() const { return Variation::by_cell; }
  /// \endcond

private:
  std::function<Costs(double)> costs_;
  Vector_3 up_;
};

} // namespace CGAL::Ordered_upwind

#endif
