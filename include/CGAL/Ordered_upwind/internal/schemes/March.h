// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_MARCH_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_MARCH_H

#include <CGAL/Ordered_upwind/internal/front/March_state.h>
#include <CGAL/Ordered_upwind/internal/front/Step.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_mesh.h>
#include <CGAL/Ordered_upwind/internal/support/is_detected.h>
#include <CGAL/Ordered_upwind/internal/update/Near_front_search.h>

#include <algorithm>
#include <functional>
#include <type_traits>

namespace CGAL::Ordered_upwind::internal {

/// Who is told of the march. Either function may be empty.
struct Watch {
  std::function<void(Index)> consider;
  std::function<bool(Index)> accept; ///< false stops the march
};

template <class Rule>
using Nodes_member = std::enable_if_t<Rule::has_nodes>;

/// Whether a rule also keeps values at points on edges. It then has a member `lowest(march)`.
template <class Rule>
constexpr bool has_nodes = is_detected<Nodes_member, Rule>;

/// One march: the loop, and the moves that a scheme's rule makes in it.
template <int K, int N, class Profile>
class March {
public:
  const Complex<K, N>& mesh;
  const Medium<K, N, Profile>& medium;
  const Node_mesh<K, N>& nodes;
  March_state<K, N>& state;
  Near_front_search<K, N, Profile> search;

  March(const Medium<K, N, Profile>& weight, const Node_mesh<K, N>& node_mesh,
        March_state<K, N>& blank, const Watch& watch, int order)
      : mesh(weight.mesh()), medium(weight), nodes(node_mesh), state(blank),
        search({weight, node_mesh, blank}, order), watch_(watch), horizon_(blank.max_value) {}

  /// The Ordered Upwind Method, in the steps of section 4 of the paper.
  template <class Rule>
  void run(Rule& rule) {
    // 1. Label all vertices Far.
    state.reset(mesh, nodes);
    // 2. Start from the set. 3. Label its neighbours Considered, and give them values.
    rule.start(*this);
    for (Index vertex = lowest(rule); vertex != none; vertex = lowest(rule)) {
      // 4. Accept the Considered vertex of lowest value. A rule that has only estimated the value
      //    works it out now, and may find that the vertex must wait.
      const double key = state[vertex].value;
      if (is_stopped_ || key > horizon_)
        break;
      prefetch();
      state.pop();
      if (!rule.settle(*this, vertex, key))
        continue;
      accept(vertex);
      // 5. Label its Far neighbours Considered, and give them values.
      rule.consider_neighbors(*this, vertex);
      // 6. Lower the values of the other Considered vertices that have it in their near front.
      rule.update_considered(*this, vertex);
    }
    state.has_run_out = state.queue().is_empty() && state.nodes.queue().is_empty();
    state.abandoned = search.updates.abandoned + search.updates.strip.abandoned;
  }

  auto neighbors(Index vertex) const { return mesh.links[vertex]; }
  const std::vector<Index>& near_set() const { return state.near_set(); }
  bool is_accepted(Index vertex) const { return state.is_accepted(vertex); }

  /// Labels a vertex Considered, or lowers its key.
  void consider(Index vertex, double key) {
    if (state.is_far(vertex)) {
      if (watch_.consider && !state.note_considered(vertex))
        watch_.consider(vertex);
    } else if (!(key < state[vertex].value)) {
      return;
    }
    state.consider(vertex, key);
  }

  /// Gives a vertex a tentative value, if that is finite and lower than the one it has.
  void propose(Index vertex, const Step<K, N>& step) {
    if (step.value < (state.is_far(vertex) ? infinity : state[vertex].value)) {
      consider(vertex, step.value);
      state.store(vertex, step);
    }
  }

  /// The vertex must have its step stored, and not be in the queue.
  void accept(Index vertex) {
    state.accept(vertex);
    if (watch_.accept && !is_stopped_ && state.is_reached(vertex))
      is_stopped_ = !watch_.accept(vertex);
  }

  /// The march ends at the first key above this.
  double horizon() const { return is_stopped_ ? -infinity : horizon_; }

  /// A key that is an estimate may be above its value, by part of a step. So a rule that estimates
  /// shows its steps here, and the march goes one step beyond the largest value that is wanted.
  void look_past(const Step<K, N>& step) {
    if (step.value <= state.max_value)
      horizon_ = std::max(horizon_, step.value + step.cost);
  }

  /// The best straight step to the set within the vertex's own cells.
  const Step<K, N>& step_to_set(Index vertex) {
    search.updates.begin(Spot<K>(vertex), 0);
    search.try_own_pieces();
    return search.updates.best;
  }

  /// The best step along an edge to an accepted neighbour.
  const Step<K, N>& step_along_edge(Index vertex) {
    search.updates.begin(Spot<K>(vertex), number_accepted());
    search.try_edges();
    return search.updates.best;
  }

  Index number_accepted() const { return static_cast<Index>(state.accepted().size()); }

private:
  template <class Rule>
  Index lowest([[maybe_unused]] Rule& rule) {
    if constexpr (has_nodes<Rule>)
      return rule.lowest(*this);
    else
      return state.lowest();
  }

  /// Each stage follows the indices that the one before has fetched.
  void prefetch() const {
    if (!state.queue().has_full_line())
      return;
    const Index last = state.queue().upcoming(11).vertex, middle = state.queue().upcoming(7).vertex;
    internal::prefetch(&mesh.links.starts[last]);
    internal::prefetch(&mesh.stars.starts[last]);
    internal::prefetch(&mesh.points[last]);
    internal::prefetch(&mesh.marks[last]);
    state.prefetch_for_store(last);
    for (const Lists* lists : {&mesh.links, &mesh.stars}) {
      internal::prefetch((*lists)[middle].begin());
      internal::prefetch((*lists)[middle].end() - 1);
    }
    // A fixed count saves a mispredicted loop; a short list runs on into the next one.
    constexpr Index neighbors = K == 2 ? 7 : 16, cells = K == 2 ? 6 : 24;
    const Index next = state.queue().upcoming(3).vertex;
    if (mesh.links.starts[next] + neighbors > mesh.links.items.size() ||
        mesh.stars.starts[next] + cells > mesh.stars.items.size())
      return;
    const Index *link = mesh.links[next].begin(), *star = mesh.stars[next].begin();
    for (Index i = 0; i < neighbors; ++i) {
      state.prefetch(link[i]);
      internal::prefetch(&mesh.points[link[i]]);
    }
    for (Index i = 0; i < cells; ++i)
      internal::prefetch(&mesh.cells[star[i]]);
    for (Index i = 0; K == N && medium.is_worth_prefetching() && i < cells; ++i)
      medium.prefetch(star[i]);
  }

  const Watch& watch_;
  double horizon_;
  bool is_stopped_ = false;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
