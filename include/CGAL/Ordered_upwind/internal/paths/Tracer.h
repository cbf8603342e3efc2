// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PATHS_TRACER_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PATHS_TRACER_H

#include <CGAL/Ordered_upwind/internal/front/Step.h>
#include <CGAL/Ordered_upwind/internal/geometry/frames.h>
#include <CGAL/Ordered_upwind/internal/medium/Cell_profiles.h>
#include <CGAL/Ordered_upwind/internal/medium/Strip.h>
#include <CGAL/Ordered_upwind/internal/paths/Route.h>
#include <CGAL/Ordered_upwind/internal/profiles/Sampled_profile.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>
#include <CGAL/Ordered_upwind/internal/update/Cell_search.h>
#include <CGAL/Ordered_upwind/internal/update/Front_view.h>
#include <CGAL/Ordered_upwind/internal/update/Hindsight.h>
#include <CGAL/Ordered_upwind/internal/update/Near_front_search.h>

#include <algorithm>
#include <cstddef>
#include <unordered_map>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Follows characteristics by repeating the march's own search, from wherever the last step ended.
///
/// Why it ends in smooth cells. Let r(y) be the highest rank among the vertices of the face that
/// holds y. From y, the search sees no vertex of higher rank, so r never rises. It sees the vertex
/// of rank r(y) only while y is not that vertex, and only for K steps in a row. Without that
/// vertex, a step ends on the set or at a point of lower r. If there is no such step and y is not a
/// vertex, the path goes along y's face to a vertex. At a vertex there always is one: the search
/// tries all that the guided scheme tried when it accepted the vertex, and then the open edge over
/// which any other scheme considered it. So r falls at least every K + 2 steps, and ranks are
/// finite. Each step is a walk through adjacent cells, so none leaves the domain or crosses a wall.
///
/// In rough cells a step must end at a lower value than any before it. If there is none, the path
/// goes from node to earlier node until it is lower; each node has the one that gave it its value.
/// It does the same if many steps bring it to no earlier vertex. That could in theory go on for
/// ever, so those rescues are counted, and the tracer may give up.
template <int K, int N, class Profile>
class Tracer {
public:
  Tracer(const Front_view<K, N, Profile>& view, int order) : search_(view, order), cells_(search_) {
    search_.updates.keeps_strips = true;
  }

  /// The first step from a spot whose vertices are accepted. It may use them all.
  const Step<K, N>& first_step(const Spot<K>& spot) { return step_from(spot, spot.size > 1); }

  /// \param has_hindsight whether it may begin with a step that only `Hindsight` finds
  /// \returns a route without costs. Its `part` is `none` if the spot is shut in by an obstacle, or
  /// if the tracer gave up.
  Route<K> trace(const Spot<K>& start, bool has_hindsight) {
    Route<K> route;
    if (start.size == 1)
      visits_[start.vertices[0]] = 0;
    Spot<K> spot = start;
    if (has_hindsight && start.size == 1 &&
        Hindsight<K, N, Profile>(search_).improves(start.vertices[0]))
      take_step(route, spot);
    Index rank = none, lowest_rank = none, idle_steps = 0, rescues = 0;
    for (int steps_at_rank = 0; route.part == none; ++steps_at_rank) {
      const bool is_rough = has_cell(spot, true);
      if (const Index before = std::exchange(rank, latest_rank(spot)); rank < before || is_rough)
        steps_at_rank = 0;
      idle_steps = rank < lowest_rank ? 0 : idle_steps + (is_rough ? 1 : 0);
      rescues = rank < lowest_rank ? 0 : rescues;
      lowest_rank = std::min(lowest_rank, rank);
      const bool is_creeping =
          is_rough && idle_steps % threshold::creeping_steps == threshold::creeping_steps - 1;
      if (is_creeping && ++rescues > threshold::rescues_per_vertex)
        return {};

      if (!is_creeping && step_from(spot, spot.size > 1 && steps_at_rank < K).value < infinity) {
        take_step(route, spot);
        continue;
      }
      if (is_rough ? descend_by_nodes(route, spot, is_creeping) : go_to_vertex(route, spot))
        continue;
      if (++rescues > threshold::rescues_per_vertex)
        return {};
      if (!force_to_vertex(route, spot) && !is_creeping) // one that creeps still has its own step
        return {};
    }
    return route;
  }

private:
  /// Whether some cell at the spot is rough or, if `is_rough` is false, smooth.
  bool has_cell(const Spot<K>& spot, bool is_rough) const {
    const auto& view = search_.updates.view;
    if (view.nodes.is_empty())
      return !is_rough;
    bool is_found = false;
    view.mesh.for_each_cell_at(
        spot, [&](Index cell) { is_found |= view.nodes.is_rough(cell) == is_rough; });
    return is_found;
  }

  /// \param sees_own whether the latest vertex of the spot's face counts as accepted
  const Step<K, N>& step_from(const Spot<K>& spot, bool sees_own) {
    const Index rank = latest_rank(spot);
    if (rank < search_.updates.view.state.accepted().size() && has_cell(spot, false)) {
      search_.run(spot, rank + (sees_own ? 1 : 0));
      if (!has_cell(spot, true))
        return search_.updates.best;
      cells_.try_bent_steps();
    } else {
      cells_.to_set(spot);
    }
    cells_.try_patches(lowest_);
    return search_.updates.best;
  }

  /// Adds the search's best step to the route, and moves `spot` to its end.
  void take_step(Route<K>& route, Spot<K>& spot) {
    const auto& updates = search_.updates;
    for (const auto& leg : updates.best_strip.legs)
      add_leg(route, leg);
    spot = updates.best.foot;
    route.part = updates.best.part;
    route.exit_cost = updates.best.value - updates.best.cost;
    lowest_ = std::min(lowest_, route.exit_cost);
  }

  bool go_to_vertex(Route<K>& route, Spot<K>& spot) {
    if (spot.size == 1)
      return false;
    search_.updates.begin(spot, latest_rank(spot) + 1);
    search_.try_edges();
    if (search_.updates.best.value == infinity)
      return false;
    take_step(route, spot);
    return true;
  }

  /// At the edge of what can be reached, a point between reached vertices may have no possible
  /// step. Then it goes to the earliest of them all the same, and the optimiser must find a detour.
  bool force_to_vertex(Route<K>& route, Spot<K>& spot) {
    const auto& view = search_.updates.view;
    const Spot<K> vertex(*std::min_element(
        spot.vertices.begin(), spot.vertices.begin() + spot.size,
        [&](Index a, Index b) { return view.state.rank(a) < view.state.rank(b); }));
    if (!may_forbid_directions<K, Profile> || spot.size == 1 ||
        !view.state.is_accepted(vertex.vertices[0]))
      return false;
    route.legs.push_back({view.mesh.cell_at(spot, spot), spot, vertex, 0});
    spot = vertex;
    lowest_ = view.state[vertex.vertices[0]].value;
    return true;
  }

  /// \param is_creeping whether to go on until it is lower, even if a patch offers a step
  /// \returns whether it moved
  bool descend_by_nodes(Route<K>& route, Spot<K>& spot, bool is_creeping) {
    const double before = lowest_;
    for (Index limit = none;;) {
      cells_.to_set(spot);
      const Index node = cells_.try_nodes(limit);
      if (search_.updates.best.value == infinity)
        return limit != none;
      take_step(route, spot);
      if (node == none || lowest_ < before ||
          (!is_creeping && step_from(spot, false).value < infinity))
        return true;
      limit = search_.updates.view.state.nodes.rank(node);
    }
  }

  Index latest_rank(const Spot<K>& spot) const {
    Index rank = 0;
    for (int j = 0; j < spot.size; ++j)
      rank = std::max(rank, search_.updates.view.state.rank(spot.vertices[j]));
    return rank;
  }

  void add_leg(Route<K>& route, const typename Strip<K, N>::Leg& leg) {
    const typename Route<K>::Leg result{
        leg.chart.cell, {leg.chart.vertices, leg.from}, {leg.chart.vertices, leg.to}, 0};
    if (result.from.size == 1 && result.to.size == 1 &&
        result.from.vertices[0] == result.to.vertices[0])
      return;
    route.legs.push_back(result);

    // Steps may pass through any vertex on their way. Coming back to one closes a loop.
    if (result.to.size == 1) {
      const Index vertex = result.to.vertices[0];
      const auto [visit, is_first] = visits_.emplace(vertex, route.legs.size());
      const std::size_t count = visit->second;
      const Spot<K>& then =
          count == 0 ? route.legs[0].from : route.legs[std::min(count, route.legs.size()) - 1].to;
      if (!is_first && count <= route.legs.size() && then.size == 1 && then.vertices[0] == vertex)
        route.legs.resize(count);
      visit->second = route.legs.size();
    }
  }

  Near_front_search<K, N, Profile> search_;
  Cell_search<K, N, Profile> cells_;
  double lowest_ = infinity;                      // of the values at which steps have ended
  std::unordered_map<Index, std::size_t> visits_; // how many legs led to each vertex
};

} // namespace CGAL::Ordered_upwind::internal

#endif
