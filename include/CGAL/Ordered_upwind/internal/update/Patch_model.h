// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_PATCH_MODEL_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_PATCH_MODEL_H

#include <CGAL/Ordered_upwind/internal/mesh/Node_pattern.h>
#include <CGAL/Ordered_upwind/internal/profiles/Ellipsoid_profile.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/update/Cubic.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Ordered_upwind::internal {

/// Whether `Patch_model::try_cone()` applies.
template <int K, class Profile>
constexpr bool may_have_cone = K == 2 && is_ellipsoid<K, Profile>;

/// The value on a patch, as far as its nodes know it.
template <int K>
struct Patch_model {
  Tuple<Slot, K> slots;
  Mask known;
  double base;                ///< the value at the first node
  Tuple<Vector<K>, K> points; ///< seen from that node
  Cubic<K> cubic;             ///< above `base`
  double height;              ///< of `base` above the apex of a cone, or 0 if there is none

  bool has_cone() const { return height > 0; }

  /// The slope of the value from the first node towards node `j`.
  double slope_toward(int j) const { return cubic.values[j] + std::min(0.0, cubic.excess[0][j]); }
  /// The same where it comes to that node.
  double slope_at(int j) const { return cubic.values[j] - cubic.excess[j][0]; }

  /// The value above `base`.
  double at(const Numbers<K>& z) const {
    return has_cone() ? std::sqrt(std::abs(squared().at(z).value)) - height : cubic.at(z).value;
  }

  /// A segment may pass so close to a point of the set that the value on it is nearly a V, which no
  /// cubic fits. But the square of a cone's height is a parabola, whose excess is minus the square
  /// of the segment's cost. If the nodes' slopes agree with that, the cubic is taken of the square.
  /// It is bent no more than that parabola, and so stays above the apex.
  ///
  /// \param above the height of the first node above the set
  /// \param cost of travel along the segment
  /// \param excesses of the nodes' tangents, as in `Cubic`
  /// \param sloped the nodes whose excesses are known; at least one
  bool try_cone(double above, double cost, const Numbers<2>& excesses, Mask sloped) {
    static_assert(K == 2);
    const double rise = cubic.values[1], square = cost * cost;
    const Numbers<2> heights{{above, above + rise}};
    if (!(std::min(heights[0], heights[1]) > 0 && heights[0] + heights[1] >= cost &&
          std::abs(rise) <= cost))
      return false;
    Numbers<2> bends;
    for (int j = 0; j < 2; ++j) {
      const int own = has(sloped, j) ? j : 1 - j;
      bends[j] = rise * rise - 2 * heights[own] * excesses[own];
      if (!(std::abs(bends[j] - square) < threshold::cone_misfit * square))
        return false;
    }
    for (int j = 0; j < 2; ++j)
      cubic.excess[j][1 - j] = (rise * rise - std::min(bends[j], square)) / (2 * heights[j]);
    height = above;
    return true;
  }

private:
  /// The cubic through the squares of the heights, and their slopes.
  Cubic<K> squared() const {
    Cubic<K> result;
    for (int j = 0; j < K; ++j) {
      const double own = height + cubic.values[j];
      result.values[j] = own * own;
      for (int k = 0; k < K; ++k) {
        const double rise = cubic.values[k] - cubic.values[j];
        result.excess[j][k] = 2 * own * cubic.excess[j][k] - rise * rise;
      }
    }
    return result;
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
