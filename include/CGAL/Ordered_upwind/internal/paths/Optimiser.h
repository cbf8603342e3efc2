// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PATHS_OPTIMISER_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PATHS_OPTIMISER_H

#include <CGAL/Ordered_upwind/internal/mesh/Node_mesh.h>
#include <CGAL/Ordered_upwind/internal/paths/Corridor.h>
#include <CGAL/Ordered_upwind/internal/paths/Nudger.h>
#include <CGAL/Ordered_upwind/internal/paths/Route.h>
#include <CGAL/Ordered_upwind/internal/paths/Tacker.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <utility>

namespace CGAL::Ordered_upwind::internal {

/// Turns a traced route into one that is locally optimal, and works out what routes cost.
template <int K, int N>
class Optimiser {
public:
  Optimiser(Leg_costs<K, N>& costs, const Node_mesh<K, N>& nodes)
      : costs_(costs), nodes_(nodes), tightener_(costs), nudger_(costs, tightener_) {
    if (!costs.nature.varies_in_cells)
      tightener_.precision =
          costs.nature.is_smooth ? threshold::exact_precision : tolerance::position;
  }

  // Both take a route with legs but no costs. They give none if it cannot be kept clear of
  // obstacles.

  Route<K> priced(const Route<K>& traced) {
    costs_.accuracy = tolerance::position;
    Polyline<K> line = line_of(traced);
    return clear(line) ? route_of(line, traced) : Route<K>();
  }

  Route<K> optimised(const Route<K>& traced) {
    Polyline<K> line = line_of(traced);
    if (!clear(line))
      return {};
    settle(line);
    if (!nodes_.is_empty())
      search_rough_stretches(line);
    if (costs_.nature.varies_in_cells)
      integrate(line, traced);
    return clear(line) ? route_of(line, traced) : Route<K>();
  }

  /// Of the routes that cost about as much as an optimised one, the straightest. A small toll on
  /// length decides between them. It cannot pull a line out of a kink of the profile. So where the
  /// weight is constant in cells, and ties are exact, a large one is tried first.
  Route<K> straightened(const Route<K>& route) {
    double length = 0;
    for (const auto& leg : route.legs)
      length += (costs_.mesh.point(leg.to) - costs_.mesh.point(leg.from)).norm();
    const double travel = route.cost() - route.exit_cost;
    const auto pull = [&](Polyline<K>& line, double share) {
      costs_.toll = share * travel / length;
      costs_.accuracy.reset();
      costs_.reprice(line);
      if (line.cost() < infinity)
        settle(line);
    };
    Polyline<K> line = line_of(route), taut = line;
    pull(line, threshold::straightening_toll);
    if (!costs_.nature.varies_in_cells) {
      pull(taut, 1 / threshold::straightening_toll);
      pull(taut, threshold::straightening_toll);
      keep_cheaper(line, std::move(taut));
    }
    costs_.toll = 0;
    reprice(line, tolerance::position);
    return line.cost() - route.cost() < threshold::straightening_toll * travel
               ? route_of(line, route)
               : route;
  }

private:
  /// So far each leg was weighed at its middle. This gives the line its true cost, sees to it that
  /// it is no dearer than the traced one, and goes on with integrals if the middles have misled.
  void integrate(Polyline<K>& line, const Route<K>& traced) {
    const double promised = line.cost(), travel = promised - line.joints.back().cost;
    reprice(line, tolerance::position);
    const bool is_resolved =
        std::abs(line.cost() - promised) < threshold::misleading_middles * travel;
    keep_cheaper(line, line_of(traced));
    if (is_resolved)
      return;
    Polyline<K> further = line;
    tightener_.precision = threshold::unresolved_precision;
    reprice(further, threshold::unresolved_precision);
    if (clear(further))
      settle(further);
    reprice(further, tolerance::position);
    keep_cheaper(line, std::move(further));
  }

  void reprice(Polyline<K>& line, double accuracy) {
    costs_.accuracy = accuracy;
    costs_.reprice(line);
  }

  static void keep_cheaper(Polyline<K>& line, Polyline<K> other) {
    if (other.cost() < line.cost())
      line = std::move(other);
  }

  Polyline<K> line_of(const Route<K>& route) {
    Polyline<K> line;
    line.joints.reserve(route.legs.size() + 1);
    line.joints.push_back({route.legs.front().from});
    for (const auto& leg : route.legs) {
      // Where a ray grazes a rim, the end of a leg may miss the next cell by rounding.
      Spot<K>& joint = line.joints.back().spot;
      const auto& corners = costs_.mesh.cells[leg.cell].corners;
      if (!joint.lies_in(corners)) {
        Numbers<K + 1> shares;
        for (int i = 0; i <= K; ++i)
          shares[i] = joint.share_of(corners[i]);
        shares[nearest_corner(shares)] += 1 - std::accumulate(shares.begin(), shares.end(), 0.0);
        joint = {corners, shares};
      }
      line.joints.back().cell = leg.cell;
      line.joints.push_back({leg.to});
    }
    costs_.reprice(line);
    line.joints.back().cost = route.exit_cost;
    const Index last_cell = line.joints[line.last() - 1].cell;
    nudger_.for_each_landing_at(line.joints.back().spot, [&](Index, Landing<K> landing) {
      landing.shrink();
      if (landing.part == route.part && (!line.landing || landing.size > line.landing->size) &&
          std::all_of(landing.corners.begin(), landing.corners.begin() + landing.size,
                      [&](const Spot<K>& corner) {
                        return corner.lies_in(costs_.mesh.cells[last_cell].corners);
                      }))
        line.landing = landing;
    });
    return line;
  }

  Route<K> route_of(const Polyline<K>& line, const Route<K>& traced) const {
    Route<K> route;
    route.part = line.landing ? line.landing->part : traced.part;
    route.exit_cost = line.joints.back().cost;
    route.legs.reserve(line.last());
    for (std::size_t i = 0; i < line.last(); ++i) {
      const Joint<K>& joint = line.joints[i];
      route.legs.push_back({joint.cell, joint.spot, line.joints[i + 1].spot, joint.cost});
    }
    return route;
  }

  /// Makes the line locally optimal.
  void settle(Polyline<K>& line) {
    const auto& blurs = threshold::blurs;
    for (std::size_t i = costs_.nature.is_smooth ? blurs.size() - 1 : 0; i < blurs.size(); ++i) {
      costs_.blur = blurs[i];
      for (Joint<K>& joint : line.joints)
        joint.is_taut = joint.is_held = false;
      tightener_.tighten(line);
    }
    for (int round = 0; round < threshold::rounds_per_path && nudger_.nudge(line); ++round)
      tightener_.tighten(line);
  }

  /// Calls `improve(stretch)` on each run of legs that are `wanted`, with a margin of others.
  template <class Wanted, class Improve>
  static void for_each_run(Polyline<K>& line, std::size_t margin, const Wanted& wanted,
                           const Improve& improve) {
    for (std::size_t end = line.last(); end > 0; --end) {
      if (!wanted(line.joints[end - 1]))
        continue;
      std::size_t first = end - 1;
      for (std::size_t i = first; i > 0 && first - i < 2 * margin; --i)
        if (wanted(line.joints[i - 1]))
          first = i - 1;
      first -= std::min(first, margin);
      end = std::min(end + margin, line.last());
      Polyline<K> stretch = line.stretch(first, end);
      improve(stretch);
      line.replace(first, end, stretch);
      end = first + 1;
    }
  }

  /// Leads the line round the obstacles that it is seen to pass through.
  bool clear(Polyline<K>& line) {
    const auto is_blocked = [](const Joint<K>& joint) { return joint.cost == infinity; };
    for (int rings = 1; line.cost() == infinity && rings <= threshold::widest_detour; rings *= 2)
      for_each_run(line, 2 * static_cast<std::size_t>(rings), is_blocked,
                   [&](Polyline<K>& stretch) {
                     if (auto way = Corridor<K, N>(costs_, stretch, rings).search())
                       stretch = std::move(*way);
                   });
    return line.cost() < infinity;
  }

  void search_rough_stretches(Polyline<K>& line) {
    const auto is_rough = [&](const Joint<K>& joint) { return nodes_.is_rough(joint.cell); };
    bool has_gained = false;
    for_each_run(line, 2, is_rough, [&](Polyline<K>& stretch) {
      auto way = Corridor<K, N>(costs_, stretch, 1).search();
      if (way && way->cost() < stretch.cost() - tightener_.least_gain(stretch)) {
        stretch = std::move(*way);
        has_gained = true;
      }
    });
    if (has_gained)
      settle(line);
  }

  Leg_costs<K, N>& costs_;
  const Node_mesh<K, N>& nodes_;
  Tightener<K, N> tightener_;
  Nudger<K, N> nudger_;
};

/// A traced route with its costs, after the work that is asked for.
template <int K, int N>
Route<K> finished(Leg_costs<K, N>& costs, const Node_mesh<K, N>& nodes, const Route<K>& traced,
                  const Finish& finish) {
  if (traced.legs.empty())
    return traced;
  Optimiser<K, N> optimiser(costs, nodes);
  Route<K> route = finish.is_optimised ? optimiser.optimised(traced) : optimiser.priced(traced);
  if (!finish.tack_width || route.legs.empty() || !needs_tacks(costs, route))
    return route;
  return Tacker<K, N>(costs, optimiser.straightened(route), *finish.tack_width).route();
}

} // namespace CGAL::Ordered_upwind::internal

#endif
