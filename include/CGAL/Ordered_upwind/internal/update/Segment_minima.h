// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_SEGMENT_MINIMA_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_SEGMENT_MINIMA_H

#include <CGAL/Ordered_upwind/internal/profiles/Ellipsoid_profile.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>
#include <CGAL/Ordered_upwind/internal/update/Patch_model.h>

#include <Eigen/Core>

namespace CGAL::Ordered_upwind::internal {

/// The best steps to several segments under ellipses, found side by side. One alone would spend
/// most of its time waiting for square roots and divisions.
///
/// At a share z of the way along a segment, the update is
///
///     start + z (rise + (1 - z) ((1 - z) first + z second)) + sqrt(square (z - nearest)^2 + gap).
///
/// As in `cross_to_patch()`, its minimiser is guessed for the chord of the cubic, and again for the
/// tangent there. Between the two guesses, the update's slope is taken to be linear.
class Segment_minima {
public:
  static constexpr int lanes = 4;
  using Lanes = Eigen::Array<double, lanes, 1>;

  Lanes shares, values; ///< the results of `solve()`

  /// \param to_first the step to the segment's first node
  void pose(int lane, const Ellipsoid_profile<2>& profile, const Patch_model<2>& patch,
            const Vector<2>& to_first) {
    const Vector<2>& side = patch.points[1];
    const Vector<2> lowered = profile.metric.lazyProduct(side);
    square_[lane] = lowered.dot(side);
    along_[lane] = lowered.dot(to_first);
    reach_[lane] = to_first.dot(profile.metric.lazyProduct(to_first));
    start_[lane] = patch.base + profile.tilt.dot(to_first);
    rise_[lane] = patch.cubic.values[1] + profile.tilt.dot(side);
    first_[lane] = patch.cubic.excess[0][1];
    second_[lane] = patch.cubic.excess[1][0];
  }

  /// \pre Every lane has been posed.
  void solve() {
    const Lanes inverse = (square_ + tolerance::tiny).inverse(), nearest = -along_ * inverse;
    const Lanes gap = (reach_ + along_ * nearest).abs();
    const auto length = [&](const Lanes& z) -> Lanes {
      return (square_ * (z - nearest).square() + gap + tolerance::tiny).sqrt();
    };
    const auto slope_of_value = [&](const Lanes& z) -> Lanes {
      return rise_ + first_ + z * (2 * second_ - 4 * first_ + 3 * z * (first_ - second_));
    };
    const auto slope = [&](const Lanes& z) -> Lanes {
      return slope_of_value(z) + square_ * (z - nearest) / length(z);
    };
    const auto minimiser = [&](const Lanes& rise) -> Lanes {
      const Lanes slack = (square_ * (square_ - rise.square())).max(tolerance::tiny);
      return (nearest - rise * (gap / slack).sqrt()).max(0.0).min(1.0);
    };

    const Lanes guess = minimiser(rise_), other = minimiser(slope_of_value(guess));
    const Lanes way = other - guess;
    const Lanes fall = (-slope(guess) * way).max(0.0), climb = (slope(other) * way).max(0.0);
    shares = guess + way * fall / (fall + climb + tolerance::tiny);
    const Lanes rest = 1 - shares;
    values = start_ + shares * (rise_ + rest * (rest * first_ + shares * second_)) + length(shares);
  }

private:
  Lanes square_, along_, reach_; // the inner products of the side and the step to its first node
  Lanes start_, rise_, first_, second_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
