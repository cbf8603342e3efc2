// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_NODE_MARCH_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_NODE_MARCH_H

#include <CGAL/Ordered_upwind/internal/front/Node_state.h>
#include <CGAL/Ordered_upwind/internal/front/Step.h>
#include <CGAL/Ordered_upwind/internal/medium/Cell_profiles.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_mesh.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_pattern.h>
#include <CGAL/Ordered_upwind/internal/schemes/Eager_spread.h>
#include <CGAL/Ordered_upwind/internal/schemes/Lazy_spread.h>
#include <CGAL/Ordered_upwind/internal/schemes/March.h>
#include <CGAL/Ordered_upwind/internal/schemes/Node_offers.h>
#include <CGAL/Ordered_upwind/internal/update/Cell_search.h>
#include <CGAL/Ordered_upwind/internal/update/Rough_cell.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <unordered_set>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The march through the rough cells: the Ordered Upwind Method on nodes, with the boundaries of a
/// node's own cells as its near front.
template <int K, int N, class Profile>
class Node_march {
  using Rough = Rough_cell<K, N>;
  using Known = Node<N>;

public:
  explicit Node_march(March<K, N, Profile>& march)
      : march_(march), mesh_(march.nodes), state_(march.state.nodes), offers_(march),
        spread_(offers_, march) {}

  /// Offers the set to the nodes of the cells around it.
  void start() {
    std::unordered_set<Index> seen;
    const auto offer_to = [&](Index cell) {
      for (Slot slot = 0; mesh_.is_rough(cell) && slot < mesh_.pattern(cell).size(); ++slot)
        if (const Index node = mesh_.nodes_in(cell)[slot]; seen.insert(node).second)
          offer_set(node, {march_.mesh.cells[cell].corners, mesh_.pattern(cell).coordinates[slot]});
    };
    for (const auto& piece : march_.state.set.pieces) {
      offer_to(piece.cell);
      if (march_.state.set.is_point_between_vertices(piece))
        for (const Index vertex : march_.mesh.cells[piece.cell].corners)
          for (const Index cell : march_.mesh.stars[vertex])
            offer_to(cell);
    }
  }

  /// Accepts the point on an edge that has the lowest value, unless that is above `key`.
  bool accept_point(double key) {
    const auto& queue = state_.queue();
    if (queue.is_empty() || queue.top_key() > key)
      return false;
    const Index node = queue.top();
    state_.pop();
    if (!queue.is_empty())
      prefetch(&mesh_.stars.starts[queue.top()]);
    fetch(node);
    if (!queue.is_empty())
      for (const Index cell : mesh_.stars[queue.top()])
        prefetch(&mesh_.cells[cell]);
    spread_.finish(node);
    if (state_[node].value < infinity)
      accept(node);
    return true;
  }

  /// The best step of a vertex across its rough cells.
  Step<K, N> step_of(Index vertex) {
    const Index node = mesh_.nodes[vertex];
    fetch(node);
    spread_.finish(node);
    const Known& known = state_[node];
    const auto& foot = state_.feet[node];
    if (known.value == infinity || known.origin == Known::smooth)
      return {};
    if (support(foot.coordinates) == 0)
      return search_.to_set(Spot<K>(vertex));
    const Rough rough = search_.open(known.home);
    Crossing<K> crossing{known.value, 0, Vector<K>::Zero(), {}, foot.slots, foot.coordinates};
    const Vector<K> here = rough.point(Spot<K>(vertex));
    for (int j = 0; j < K; ++j)
      crossing.step += foot.coordinates[j] * (rough.point(foot.slots[j]) - here);
    crossing.slope = -rough.in_frame(known.gradient.template cast<double>());
    crossing.cost = crossing.slope.dot(crossing.step);
    return search_.as_step(rough, crossing);
  }

  /// Whether an open vertex has neither been offered a step across smooth cells, nor the set.
  bool lacks_preview(Index vertex) const {
    const auto origin = state_[mesh_.nodes[vertex]].origin;
    return origin != Known::smooth && origin != Known::on_set;
  }

  /// Shows the patches at an open vertex the step that it has across smooth cells so far.
  void preview(Index vertex, const Step<K, N>& step) {
    const Index node = mesh_.nodes[vertex];
    if (step.value < state_[node].value && !step.is_on_set()) {
      Known& known = offers_.lower(node, step.value);
      note(known, step);
      known.origin = Known::smooth;
    }
  }

  /// A vertex has been accepted with this step, which may be across a smooth cell.
  void accept_vertex(Index vertex, const Step<K, N>& step) {
    const Index node = mesh_.nodes[vertex];
    Known& known = state_.lower(node, step.value);
    note(known, step);
    if (known.origin == Known::crossing && !mesh_.is_singular(vertex) &&
        march_.mesh.marks[vertex] == 0)
      known.origin = Known::smooth;
    accept(node);
  }

private:
  /// A cell at a node.
  struct Side {
    double ahead;
    Index cell;
    Slot slot;
  };

  static void note(Known& known, const Step<K, N>& step) {
    known.gradient = step.gradient.template cast<float>();
    known.cost = Short_float(step.cost);
    known.home = step.home;
    known.label = step.label;
    known.origin = step.is_on_set() ? Known::on_set : Known::crossing;
  }

  void offer_set(Index node, const Spot<K>& spot) {
    const Step<K, N>& step = search_.to_set(spot);
    if (step.value == infinity)
      return;
    note(offers_.lower(node, step.value), step);
    if (mesh_.is_vertex(node))
      state_.feet[node] = {};
  }

  /// The front is larger than the nearest caches. Asking for all of a node's cells at once makes it
  /// wait for memory three times, and not thirty.
  void fetch(Index node) {
    for (const Index cell : mesh_.stars[node]) {
      prefetch(mesh_.nodes_in(cell));
      prefetch(&march_.mesh.cells[cell]);
      if constexpr (K < N)
        prefetch(&mesh_.frames[cell]);
      search_.profiles.prefetch(cell);
    }
    for (const Index cell : mesh_.stars[node])
      for (std::size_t slot = 0; slot < Node_mesh<K, N>::usual_nodes; ++slot)
        prefetch(&state_[mesh_.nodes_in(cell)[slot]]);
  }

  /// A point need not step back into the cell that it was reached through.
  CGAL_ORDERED_UPWIND_INNER_LOOP void accept(Index node) {
    state_.accept(node);
    search_.profiles.time = state_[node].value;
    const Index home =
        mesh_.is_vertex(node) || state_[node].origin != Known::crossing ? none : state_[node].home;
    for (const auto& [ahead, cell, slot] : cells_at(node)) {
      if (cell == home && !Cell_profiles<K, N, Profile>::is_sampled)
        continue;
      const Index* nodes = mesh_.nodes_in(cell);
      const std::uint8_t* is_open = state_.open_flags();
      std::array<Slot, Node_pattern<K>::most_nodes> open;
      Slot* end = open.data();
      for (std::size_t other = 0, size = mesh_.pattern(cell).size(); other < size; ++other) {
        *end = static_cast<Slot>(other); // with no branch to mispredict
        end += is_open[nodes[other]];
      }
      if (end == open.data())
        search_.profiles.release(cell);
      else if (const auto* profile = cell == home ? nullptr : search_.profiles.of(cell))
        spread_.spread(search_.open(cell), *profile, slot, Slots(open.data(), end));
    }
  }

  /// The steps in one triangle give values to the patches of the next. So those at a vertex are
  /// taken from downwind to upwind, an order that owes nothing to their numbers.
  const std::vector<Side>& cells_at(Index node) {
    sides_.clear();
    mesh_.for_each_cell_at(node, [&](Index cell, Slot slot) { sides_.push_back({0, cell, slot}); });
    if (K == 2 && mesh_.is_vertex(node)) {
      const Vector<N> onward = march_.state.sign * state_[node].gradient.template cast<double>();
      const Vector<N>& here = march_.mesh.points[mesh_.vertices[node]];
      for (Side& side : sides_)
        side.ahead =
            onward.dot(combine(march_.mesh.corners_from(side.cell, here), at_centre<K + 1>()));
      std::sort(sides_.begin(), sides_.end(),
                [](const Side& a, const Side& b) { return a.ahead > b.ahead; });
    }
    return sides_;
  }

  March<K, N, Profile>& march_;
  const Node_mesh<K, N>& mesh_;
  Node_state<K, N>& state_;
  std::vector<Side> sides_;
  Node_offers<K, N, Profile> offers_;
  Cell_search<K, N, Profile>& search_ = offers_.search;
  std::conditional_t<K == 2, Eager_spread<N, Profile>, Lazy_spread<K, N, Profile>> spread_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
