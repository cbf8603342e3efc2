// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PATHS_TRACER_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PATHS_TRACER_H

#include <CGAL/Ordered_upwind/internal/front/Step.h>
#include <CGAL/Ordered_upwind/internal/medium/Strip.h>
#include <CGAL/Ordered_upwind/internal/paths/Route.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>
#include <CGAL/Ordered_upwind/internal/update/Front_view.h>
#include <CGAL/Ordered_upwind/internal/update/Near_front_search.h>

#include <algorithm>
#include <cstddef>
#include <unordered_map>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Follows characteristics by repeating the march's own search, from wherever the last step ended.
///
/// Why it ends. Let r(y) be the highest rank among the vertices of the face that holds y. From y,
/// the search sees no vertex of higher rank, so r never rises. It sees the vertex of rank r(y) only
/// while y is not that vertex, and only for K steps in a row. Without that vertex, a step ends on
/// the set or at a point of lower r. If there is no such step and y is not a vertex, the path goes
/// along y's face to a vertex. At a vertex there always is one: the search tries all that the
/// guided scheme tried when it accepted the vertex, and then the open edge over which any other
/// scheme considered it. So r falls at least every K + 2 steps, and ranks are finite. Each step is
/// a walk through adjacent cells, so none leaves the domain or crosses a wall.
template <int K, int N, class Profile>
class Tracer {
public:
  Tracer(const Front_view<K, N, Profile>& view, int order) : search_(view, order) {
    search_.updates.keeps_strips = true;
  }

  /// The first step from a spot whose vertices are accepted. It may use them all.
  const Step<K, N>& first_step(const Spot<K>& spot) {
    return search_.run(spot, latest_rank(spot) + (spot.size > 1 ? 1 : 0));
  }

  /// Its `part` is `none` if the spot is shut in by an obstacle.
  Route<K> trace(const Spot<K>& start) {
    auto& updates = search_.updates;
    Route<K> route;
    if (first_step(start).value == infinity)
      return route;
    if (start.size == 1)
      visits_[start.vertices[0]] = 0;
    Index rank = latest_rank(start);
    for (int steps_at_rank = 1;; ++steps_at_rank) {
      for (const auto& leg : updates.best_strip.legs)
        add_leg(route, leg);
      if (updates.best.part != none)
        break;
      const Spot<K> spot = updates.best.foot;
      if (const Index before = std::exchange(rank, latest_rank(spot)); rank < before)
        steps_at_rank = 0;
      if (search_.run(spot, rank + (spot.size > 1 && steps_at_rank < K ? 1 : 0)).value < infinity)
        continue;
      if (spot.size > 1) {
        updates.begin(spot, rank + 1);
        search_.try_edges();
      }
      if (updates.best.value == infinity)
        return {};
    }
    route.part = updates.best.part;
    route.exit_cost = updates.best.value - updates.best.cost;
    return route;
  }

private:
  Index latest_rank(const Spot<K>& spot) const {
    Index rank = 0;
    for (int j = 0; j < spot.size; ++j)
      rank = std::max(rank, search_.updates.view.state.rank(spot.vertices[j]));
    return rank;
  }

  /// Integrates the weight. A leg along a face goes through the cheapest cell there.
  void add_leg(Route<K>& route, const typename Strip<K, N>::Leg& leg) {
    constexpr double accuracy = tolerance::position;
    const auto& view = search_.updates.view;
    typename Route<K>::Leg result{
        leg.chart.cell, {leg.chart.vertices, leg.from}, {leg.chart.vertices, leg.to}, 0};
    if ((leg.end() - leg.start()).cwiseAbs().maxCoeff() <= tolerance::chain * leg.chart.size())
      return;
    result.cost = view.medium.integral(view.atlas, leg.chart, leg.from, leg.to, accuracy);
    const Spot<K> face(leg.chart.vertices, blend(leg.from, leg.to, 0.5));
    if (view.medium.has_sides() && face.size <= K)
      view.mesh.for_each_cell_at(face, [&](Index cell) {
        const Chart<K, N> chart = view.atlas.chart(cell);
        const double cost = view.medium.integral(view.atlas, chart, result.from.in(chart.vertices),
                                                 result.to.in(chart.vertices), accuracy);
        if (cost < (1 - accuracy) * result.cost) {
          result.cost = cost;
          result.cell = cell;
        }
      });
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
  std::unordered_map<Index, std::size_t> visits_; // how many legs led to each vertex
};

} // namespace CGAL::Ordered_upwind::internal

#endif
