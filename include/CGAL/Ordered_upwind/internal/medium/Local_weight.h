// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_LOCAL_WEIGHT_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_LOCAL_WEIGHT_H

#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/medium/Strip.h>

#include <algorithm>

namespace CGAL::Ordered_upwind::internal {

/// The weight at the middle of a step, with its change in space to first order.
template <int K, int N, class Profile>
class Local_weight {
public:
  const Profile* profile = nullptr; ///< null in an obstacle
  /// Half the gradient in x of the step's cost: moving either end moves the middle half as far.
  /// Rays bend by it. A gradient that lacks it is wrong by O(h), and the scheme loses an order.
  Vector<K> pull = Vector<K>::Zero();
  bool is_rough = false; ///< the mesh does not resolve the weight here

  Local_weight(const Medium<K, N, Profile>& medium, const Atlas<K, N>& atlas,
               const Strip<K, N>& strip, const Vector<K>& step) {
    if (medium.is_uniform()) {
      profile = &medium.uniform();
      return;
    }
    const auto& leg = strip.leg_at(step, 0.5);
    double share = 0.5;
    if (strip.legs.size() > 1) {
      const double from = leg.start().dot(step), to = leg.end().dot(step);
      share = to > from ? std::clamp((step.squaredNorm() / 2 - from) / (to - from), 0.0, 1.0) : 0.5;
    }
    const Numbers<K + 1> middle = blend(leg.from, leg.to, share);
    profile = medium.at(atlas, leg.chart, middle, scratch_);
    if (profile == nullptr || !medium.varies_in_cells())
      return;
    const auto gradient = medium.spatial_gradient(atlas, leg.chart, middle, step, (*profile)(step));
    is_rough = !gradient;
    if (gradient)
      pull = 0.5 * *gradient;
  }

  Local_weight(const Local_weight&) = delete;
  Local_weight& operator=(const Local_weight&) = delete;

private:
  typename Medium<K, N, Profile>::Scratch scratch_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
