// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_LAZY_SPREAD_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_LAZY_SPREAD_H

#include <CGAL/Ordered_upwind/internal/front/Node_state.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_mesh.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_pattern.h>
#include <CGAL/Ordered_upwind/internal/schemes/March.h>
#include <CGAL/Ordered_upwind/internal/schemes/Node_offers.h>
#include <CGAL/Ordered_upwind/internal/support/branchless.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/update/Cell_search.h>
#include <CGAL/Ordered_upwind/internal/update/Rough_cell.h>
#include <CGAL/Ordered_upwind/internal/update/crossings.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// How an accepted node tells the others in a volume. There a node would be offered thirty steps
/// and a hundred patches. So it only notes its parent, the best node to step to, and tries the most
/// promising patches at that one when it comes up for acceptance.
template <int K, int N, class Profile>
class Lazy_spread {
  using Rough = Rough_cell<K, N>;
  using Known = Node<N>;

public:
  Lazy_spread(Node_offers<K, N, Profile>& offers, March<K, N, Profile>& march)
      : offers_(offers), search_(offers.search), mesh_(march.nodes), state_(march.state.nodes) {}

  template <class Quick>
  void spread(const Rough& rough, const Quick& profile, Slot from, Slots open) {
    Numbers<Node_pattern<K>::most_nodes> values;
    const Vector<K> end = rough.point(from);
    for (const Slot slot : open)
      values[slot] = rough[from].value + or_infinity(profile(Vector<K>(end - rough.point(slot))));
    Slot* last = open.begin();
    for (const Slot slot : open) { // with no branch to mispredict
      *last = slot;
      last += values[slot] < rough[slot].value;
    }
    for (const Slot slot : Slots(open.begin(), last)) {
      Known& known = offers_.lower(rough.nodes[slot], values[slot]);
      known.home = rough.cell;
      known.parent = from;
      known.label = rough[from].label;
    }
  }

  /// No offer is ever put off.
  bool catch_up(double) const { return false; }

  /// Turns a node's estimate into a step.
  CGAL_ORDERED_UPWIND_INNER_LOOP void finish(Index node) {
    Known& known = state_[node];
    if (known.origin != Known::estimate)
      return;
    known.value = infinity;
    listed_ = 0;
    for_each_shared_cell(node, mesh_.nodes_in(known.home)[known.parent],
                         [&](const Rough& rough, Slot slot, Slot from) {
                           if (const auto* profile = search_.profiles.of(rough.cell))
                             survey(rough, *profile, slot, from);
                         });
    constexpr int most =
        is_smooth<Profile> ? threshold::patches_per_node : threshold::patches_per_kinked_node;
    for (int tries = 0; tries < most && listed_ > 0;) {
      const Prospect prospect = take_best_prospect();
      if (!(prospect.least < known.value))
        continue;
      ++tries;
      const Rough rough = search_.open(prospect.cell);
      const auto& profile = *search_.profiles.of(prospect.cell);
      Patch_model<K> model;
      rough.fit(model, profile, *prospect.patch, offers_.order(), prospect.slot);
      if (has_several(model.known))
        if (const auto found = cross_to_patch<K>(
                profile, model, rough.point(model.slots[0]) - rough.point(prospect.slot),
                known.value))
          offers_.offer(rough, prospect.slot, *found, false);
    }
  }

private:
  /// A patch that may beat the step to a parent.
  struct Prospect {
    double promise; ///< what parabolas would give, with their minima in the middles of the edges
    double least;
    const typename Rough::Patch* patch;
    Index cell;
    Slot slot;
  };

  Prospect take_best_prospect() {
    std::size_t best = 0;
    double promise = prospects_[0].promise;
    for (std::size_t i = 1; i < listed_; ++i) { // with no branch to mispredict
      best += (i - best) * std::size_t{prospects_[i].promise < promise};
      promise = lesser(promise, prospects_[i].promise);
    }
    return std::exchange(prospects_[best], prospects_[--listed_]);
  }

  /// Calls `function(cell, slot of the node, slot of the parent)`. A vertex has many more cells
  /// than a point, so it is not the one whose cells are gone through.
  template <class Function>
  void for_each_shared_cell(Index node, Index parent, const Function& function) {
    const bool is_by_parent = mesh_.is_vertex(node);
    const Index other = is_by_parent ? node : parent;
    mesh_.for_each_cell_at(is_by_parent ? parent : node, [&](Index cell, Slot slot) {
      const Index* nodes = mesh_.nodes_in(cell);
      // Past the cell's own nodes come those of the next, so the first match counts.
      std::size_t second = Node_pattern<K>::most_nodes;
      for (std::size_t k = Node_pattern<K>::most_nodes; k-- > 0;)
        second = nodes[k] == other ? k : second;
      if (second < mesh_.pattern(cell).size())
        function(search_.open(cell), is_by_parent ? Slot(second) : slot,
                 is_by_parent ? slot : Slot(second));
    });
  }

  /// Offers the step to the parent, and lists the patches there along which the update falls.
  template <class Quick>
  void survey(const Rough& rough, const Quick& profile, Slot slot, Slot from) {
    const Vector<K> step = rough.point(from) - rough.point(slot);
    const Crossing<K> direct =
        cross_to_node<K>(from, rough[from].value, step, slope_of(profile, step));
    if (direct.value < rough[slot].value)
      offers_.offer(rough, slot, direct, false);
    Numbers<Node_pattern<K>::most_nodes> falls;
    const Numbers<K + 1> rises = rough.heights(direct.slope);
    const double level = rough[from].value + rough.interpolate(rises, from);
    for (const Slot other : rough.pattern.neighbors[from])
      falls[other] = lesser(0, rough[other].value + rough.interpolate(rises, other) - level);
    falls[slot] = 0;
    const auto& patches = rough.pattern.patches_at[from];
    if (prospects_.size() < listed_ + patches.size())
      prospects_.resize(2 * (listed_ + patches.size()));
    const double bound = rough[slot].value;
    Prospect* last = prospects_.data() + listed_;
    for (const auto& patch : patches) { // with no branch to mispredict
      double steepest = falls[patch.slots[1]], sum = steepest;
      for (int j = 2; j < K; ++j) {
        steepest = lesser(steepest, falls[patch.slots[j]]);
        sum += falls[patch.slots[j]];
      }
      *last = {direct.value + sum / 4, least_nearby(direct.value, steepest), &patch, rough.cell,
               slot};
      last += last->least < bound;
    }
    listed_ = static_cast<std::size_t>(last - prospects_.data());
  }

  Node_offers<K, N, Profile>& offers_;
  Cell_search<K, N, Profile>& search_;
  const Node_mesh<K, N>& mesh_;
  Node_state<K, N>& state_;
  std::vector<Prospect> prospects_; // only the first are `listed_`
  std::size_t listed_ = 0;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
