// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_NODE_OFFERS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_NODE_OFFERS_H

#include <CGAL/Ordered_upwind/internal/front/Node_state.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_mesh.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_pattern.h>
#include <CGAL/Ordered_upwind/internal/schemes/March.h>
#include <CGAL/Ordered_upwind/internal/update/Cell_search.h>
#include <CGAL/Ordered_upwind/internal/update/Rough_cell.h>

namespace CGAL::Ordered_upwind::internal {

/// Gives steps to the open nodes of one march.
template <int K, int N, class Profile>
class Node_offers {
  using Rough = Rough_cell<K, N>;
  using Known = Node<N>;

public:
  Cell_search<K, N, Profile> search;

  explicit Node_offers(March<K, N, Profile>& march)
      : search(march.search), march_(march), mesh_(march.nodes), state_(march.state.nodes),
        varies_(march.medium.varies_in_cells()) {}

  int order() const { return march_.search.updates.order; }

  /// Lowers a node's value, and its key with it.
  Known& lower(Index node, double value) {
    Known& known = state_.lower(node, value);
    known.origin = Known::estimate;
    if (mesh_.is_vertex(node))
      march_.consider(mesh_.vertices[node], value);
    else
      state_.push(node);
    return known;
  }

  /// The node takes the step if it is better than its own.
  /// \param is_queued whether the node still waits for its turn
  void offer(const Rough& rough, Slot slot, Crossing<K> crossing, bool is_queued) {
    if (!is_possible(crossing.cost))
      return;
    if (varies_)
      search.reweigh(rough, rough.pattern.coordinates[slot], crossing);
    const Index node = rough.nodes[slot];
    if (!(crossing.value < state_[node].value - tolerance::tie * crossing.cost))
      return;
    const Known& nearest = rough[crossing.slots[nearest_corner(crossing.coordinates)]];
    Known& known = is_queued ? lower(node, crossing.value) : state_.lower(node, crossing.value);
    known.home = rough.cell;
    known.label = nearest.label;
    known.origin = Known::crossing;
    if (crossing.cost > 0) {
      known.gradient = rough.in_space(-crossing.slope).template cast<float>();
      known.cost = Short_float(crossing.cost);
    } else {
      known.gradient = nearest.gradient;
      known.cost = nearest.cost;
    }
    if (slot <= K)
      state_.feet[node] = {crossing.slots, crossing.coordinates};
  }

private:
  March<K, N, Profile>& march_;
  const Node_mesh<K, N>& mesh_;
  Node_state<K, N>& state_;
  bool varies_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
