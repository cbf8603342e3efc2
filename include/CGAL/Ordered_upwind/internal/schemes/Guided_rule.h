// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_GUIDED_RULE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_GUIDED_RULE_H

#include <CGAL/Ordered_upwind/internal/front/Queue.h>
#include <CGAL/Ordered_upwind/internal/front/Step.h>
#include <CGAL/Ordered_upwind/internal/schemes/March.h>
#include <CGAL/Ordered_upwind/internal/schemes/Node_march.h>
#include <CGAL/Ordered_upwind/internal/schemes/Shadow.h>
#include <CGAL/Ordered_upwind/internal/schemes/find_wedge.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>

#include <algorithm>
#include <memory>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Keeps only an estimate for each Considered vertex, and searches the near front once, when the
/// vertex comes up for acceptance. Rough cells are left to a `Node_march`, in the same order of
/// values. A vertex with cells of both kinds takes the better of the two steps.
template <int K, int N, class Profile>
class Guided_rule {
  using Its_march = March<K, N, Profile>;

public:
  static constexpr bool has_nodes = true;

  void start(Its_march& march) {
    for (const auto& piece : march.state.set.pieces)
      for (const Index vertex : march.mesh.cells[piece.cell].corners)
        march.consider(vertex, piece.least_value());
    if constexpr (may_forbid_directions<K, Profile>)
      for (const auto& piece : march.state.set.pieces)
        if (piece.size == 1)
          find_wedge(march.medium, march.state, piece, [&](Index vertex, double estimate) {
            if (march.nodes.node_at(vertex) == none)
              march.consider(vertex, estimate);
          });
    if (!march.nodes.is_empty()) {
      node_march_ = std::make_shared<Node_march<K, N, Profile>>(march);
      node_march_->start();
    }
  }

  /// The points on edges that come before that vertex are accepted on the way.
  Index lowest(Its_march& march) {
    Index vertex = march.state.lowest();
    while (node_march_ && node_march_->advance())
      vertex = march.state.lowest();
    return vertex;
  }

  /// An estimate may be too low, behind a wall or in a slow material. The vertex then goes back
  /// under its true value. With no change to the front it gets that value again, and is accepted.
  bool settle(Its_march& march, Index vertex, double key) {
    const bool is_node = march.nodes.node_at(vertex) != none;
    const Step<K, N>& step = is_node ? step_of_node(march, vertex)
                                     : march.search.run(Spot<K>(vertex), march.number_accepted());
    if (step.value == infinity)
      return false;
    const double turn = std::max(key, march.state.queue().top_key());
    if (step.value > (is_node ? key : turn + threshold::late_value<K> * std::abs(step.cost))) {
      march.state.consider(vertex, step.value);
      return false;
    }
    march.state.store(vertex, step);
    march.look_past(step);
    return true;
  }

  /// The estimate is the accepted vertex's tangent plane. In smooth cells that is never above the
  /// cost over the edge, so no vertex waits longer than it would under Dijkstra's rule.
  void consider_neighbors(Its_march& march, Index vertex) {
    if (march.nodes.node_at(vertex) == none) {
      estimate_neighbors(march, vertex, march.search.updates.best, false);
      if constexpr (N == 2)
        if (march.medium.is_on_wall(vertex))
          sight_corner(march, vertex);
      return;
    }
    const Step<K, N> step = march.search.updates.best;
    if (!march.nodes.is_inner(vertex)) {
      estimate_neighbors(march, vertex, step, true);
      preview_neighbors(march, vertex);
    }
    node_march_->accept_vertex(vertex, step);
  }

  /// Put off until each vertex is settled.
  void update_considered(Its_march&, Index) const {}

private:
  void estimate_neighbors(Its_march& march, Index vertex, const Step<K, N>& step, bool is_node) {
    const Vector<N> slope = march.state.sign * step.gradient, here = march.mesh.points[vertex];
    const double margin = threshold::key_gain * step.cost;
    const auto neighbors = march.neighbors(vertex);
    lowered_.resize(std::max(lowered_.size(), neighbors.size() + 1));
    Queue::Entry* end = lowered_.data();
    for (const Index neighbor : neighbors) { // with no branch to mispredict
      *end = {step.value + slope.dot(march.mesh.points[neighbor] - here), neighbor};
      end += march.state.would_gain(neighbor, end->key + margin);
    }
    for (const Queue::Entry* entry = lowered_.data(); entry != end; ++entry)
      if (!is_node || !march.nodes.is_inner(entry->vertex))
        march.consider(entry->vertex, entry->key);
  }

  /// The vertices in the shadow of a corner will try the step to it.
  void sight_corner(Its_march& march, Index corner) {
    shadow_.cast(march.search.updates.view, [&](Index vertex, double cost) {
      if (march.is_accepted(vertex) || march.nodes.node_at(vertex) != none)
        return;
      march.state.corners.add(vertex, corner);
      march.consider(vertex, march.state[corner].value + cost);
    });
  }

  /// A step into the rough cells may start on a patch whose far vertex is not yet accepted. So the
  /// vertices on their rim are searched early too.
  void preview_neighbors(Its_march& march, Index vertex) {
    for (const Index other : march.neighbors(vertex))
      if (march.nodes.node_at(other) != none && !march.nodes.is_inner(other) &&
          !march.is_accepted(other) && node_march_->lacks_preview(other))
        node_march_->preview(other, march.search.run(Spot<K>(other), march.number_accepted()));
  }

  const Step<K, N>& step_of_node(Its_march& march, Index vertex) {
    const Step<K, N> across = node_march_->step_of(vertex);
    Step<K, N>& best = march.search.updates.best;
    if (march.nodes.is_inner(vertex) ||
        march.search.run(Spot<K>(vertex), march.number_accepted()).value > across.value)
      best = across;
    return best;
  }

  Shadow<Profile> shadow_;
  std::vector<Queue::Entry> lowered_;
  std::shared_ptr<Node_march<K, N, Profile>> node_march_; // none until a march starts
};

} // namespace CGAL::Ordered_upwind::internal

#endif
