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

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <unordered_set>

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

  /// Does the next piece of work that comes before the lowest vertex: it makes the offers that are
  /// due, or else accepts a point on an edge. \returns whether there was any
  bool advance() {
    const auto& queue = state_.queue();
    const double turn = std::min(march_.state.queue().top_key(), queue.top_key());
    const bool is_over = turn > march_.horizon();
    if (spread_.catch_up(is_over ? infinity : turn))
      return true;
    if (is_over || queue.is_empty() || queue.top_key() > turn)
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
    fetch_next_vertices();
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

  /// Each stage follows the indices that the one before has fetched.
  void fetch_next_vertices() const {
    const Queue& queue = march_.state.queue();
    if (!queue.has_full_line())
      return;
    // Any node will do for a vertex that is none.
    const auto node_at = [&](Index place) {
      return std::min(mesh_.nodes[queue.upcoming(place).vertex], mesh_.number_of_nodes() - 1);
    };
    prefetch(&mesh_.nodes[queue.upcoming(9).vertex]);
    prefetch(&mesh_.stars.starts[node_at(7)]);
    prefetch(mesh_.stars[node_at(5)].begin());
    prefetch(mesh_.slots.data() + mesh_.stars.starts[node_at(5)]);
    for (const Index cell : mesh_.stars[node_at(3)])
      prefetch(&mesh_.cells[cell]);
    for (const Index cell : mesh_.stars[node_at(1)])
      prefetch(mesh_.nodes_in(cell));
  }

  /// A point need not step back into the cell that it was reached through.
  CGAL_ORDERED_UPWIND_INNER_LOOP void accept(Index node) {
    state_.accept(node);
    search_.profiles.time = state_[node].value;
    const Index home =
        mesh_.is_vertex(node) || state_[node].origin != Known::crossing ? none : state_[node].home;
    mesh_.for_each_cell_at(node, [&](Index cell, Slot slot) {
      if (cell == home && !Cell_profiles<K, N, Profile>::is_sampled)
        return;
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
    });
  }

  March<K, N, Profile>& march_;
  const Node_mesh<K, N>& mesh_;
  Node_state<K, N>& state_;
  Node_offers<K, N, Profile> offers_;
  Cell_search<K, N, Profile>& search_ = offers_.search;
  std::conditional_t<K == 2, Eager_spread<N, Profile>, Lazy_spread<K, N, Profile>> spread_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
