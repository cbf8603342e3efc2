// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_EAGER_SPREAD_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_EAGER_SPREAD_H

#include <CGAL/Ordered_upwind/internal/mesh/Node_pattern.h>
#include <CGAL/Ordered_upwind/internal/schemes/March.h>
#include <CGAL/Ordered_upwind/internal/schemes/Node_offers.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>
#include <CGAL/Ordered_upwind/internal/update/Rough_cell.h>
#include <CGAL/Ordered_upwind/internal/update/crossings.h>

#include <algorithm>
#include <array>

namespace CGAL::Ordered_upwind::internal {

/// How an accepted node tells the others in a triangle: each open node tries the step to it, and
/// the two patches at it, at once. So a node has its value well before it is accepted, and serves
/// the steps that end below it. That is what keeps strong anisotropy and slivers accurate.
template <int N, class Profile>
class Eager_spread {
  static constexpr int K = 2;

public:
  Eager_spread(Node_offers<K, N, Profile>& offers, March<K, N, Profile>&) : offers_(offers) {}

  /// The steps to the accepted node are all worked out before any is looked at, so that their
  /// square roots overlap and no branch waits for one.
  template <class Quick>
  void spread(const Rough_cell<K, N>& rough, const Quick& profile, Slot from, Slots open) {
    const double base = rough[from].value;
    const Vector<K> end = rough.point(from);
    const auto* patches = rough.pattern.patches_at[from].data();
    const Tuple<Patch_model<K>, 2> models{{rough.model(profile, patches[0], offers_.order()),
                                           rough.model(profile, patches[1], offers_.order())}};
    Numbers<2> rises, far_rises;
    for (int k = 0; k < 2; ++k) {
      rises[k] = has_several(models[k].known) ? models[k].slope_toward(1) : infinity;
      far_rises[k] = models[k].slope_at(1);
    }

    std::array<Task, Node_pattern<K>::most_nodes> tasks;
    Task* last = tasks.data();
    for (const Slot slot : open) {
      Task& task = *last;
      task.slot = slot;
      task.step = end - rough.point(slot);
      task.slope = slope_of(profile, task.step);
      task.cost = task.slope.dot(task.step);
      const double direct = base + task.cost, bound = std::min(direct, rough[slot].value);
      task.patches = 0;
      for (int k = 0; k < 2; ++k) {
        const double along = task.slope.dot(models[k].points[1]);
        // From the patch's own edge, only a head wave ends between its nodes.
        const Mask may_end_inside = (rough.pattern.faces[slot] >> patches[k].facet) |
                                    Mask(far_rises[k] + along > tolerance::slope * task.cost);
        const double least = least_nearby(direct, rises[k] + along, task.cost < -along);
        task.patches |= (may_end_inside & Mask(least < bound)) << k;
      }
      last += Mask(task.patches != 0) | Mask(direct < rough[slot].value);
    }

    for (const Task& task : boost::make_iterator_range(tasks.data(), last)) {
      Crossing<K> best = cross_to_node<K>(from, base, task.step, task.slope);
      const double before = rough[task.slot].value;
      for (Mask left = task.patches; left != 0; left &= left - 1) {
        const int k = has(left, 0) ? 0 : 1;
        const double bound = std::min(best.value, before);
        if (const auto found = has(rough.pattern.faces[task.slot], patches[k].facet)
                                   ? cross_to_patch(profile, models[k], task.step, bound)
                                   : run_to_patch(models[k], task.step, task.slope, bound))
          best = *found;
      }
      if (best.value < before)
        offers_.offer(rough, task.slot, best, true);
    }
  }

  /// Nothing is left to do when a node comes up.
  void finish(Index) const {}

private:
  /// An open node that may gain by the accepted one.
  struct Task {
    Vector<K> step, slope;
    double cost;
    Slot slot;
    Mask patches; ///< those at the accepted node that are worth a try
  };

  Node_offers<K, N, Profile>& offers_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
