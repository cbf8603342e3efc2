// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_BENT_STEPS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_BENT_STEPS_H

#include <CGAL/Ordered_upwind/internal/front/Set_pieces.h>
#include <CGAL/Ordered_upwind/internal/front/Step.h>
#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>
#include <CGAL/Ordered_upwind/internal/update/Updates.h>

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <cmath>

// A point of the set may lie much closer to a jump than the nodes there lie to each other. The
// wave that it starts beyond the jump, such as a head wave, then sets out between two nodes, and no
// patch knows of it. So the nodes near such a point also try a step that bends once on its way.

namespace CGAL::Ordered_upwind::internal {

/// The cost from the origin to `goal` by way of a point, as if it were the cost of one step there.
template <int K, class Profile>
struct Bent_cost {
  const Profile &first_leg, &last_leg;
  Vector<K> goal;

  double operator()(const Vector<K>& bend) const {
    return first_leg(bend) + last_leg(Vector<K>(goal - bend));
  }
};

/// From a point of the set, by way of the facet of `chart`, a cell at the origin.
template <int K, int N, class Profile>
void from_point_beyond(Updates<K, N, Profile>& updates, const Chart<K, N>& chart,
                       const Chart<K, N>& next, const typename Set_pieces<K, N>::Piece& piece) {
  const auto& view = updates.view;
  const Spot<K> goal(view.mesh.cells[piece.cell].corners, piece.corners[0]);
  Chart<K, N> last = next;
  if (piece.cell != next.cell)
    last = view.atlas.chart(piece.cell);
  Tuple<typename Medium<K, N, Profile>::Scratch, 2> scratch;
  const Profile* first_leg = view.medium.at(view.atlas, chart, at_centre<K + 1>(), scratch[0]);
  const Profile* last_leg = view.medium.at(view.atlas, next, at_centre<K + 1>(), scratch[1]);
  if (first_leg == nullptr || last_leg == nullptr)
    return;
  const Vector<K> end = combine(last.points, goal.in(last.vertices));
  const auto [z, estimate] = searched_minimum(Bent_cost<K, Profile>{*first_leg, *last_leg, end},
                                              chart.facet(), Numbers<K>{});
  if (!(piece.values[0] + estimate < updates.best.value))
    return;

  const Spot<K> bend(chart.vertices, snapped(z, tolerance::graze));
  const Vector<K> step = combine(chart.points, bend.in(chart.vertices));
  if (!(step.norm() > tolerance::position * chart.size()))
    return;
  Atlas<K, N> onward = view.atlas;
  onward.set_origin(bend);
  Chart<K, N> shifted = next;
  for (Vector<K>& point : shifted.points)
    point -= step;
  if (!updates.strip.walk(onward, shifted, end - step, goal))
    return;
  updates.strip.legs.insert(
      updates.strip.legs.begin(),
      {chart, view.atlas.origin().in(chart.vertices), bend.in(chart.vertices)});
  Step<K, N> candidate;
  for (const auto& leg : updates.strip.legs)
    candidate.cost += view.medium.integral(view.atlas, leg.chart, leg.from, leg.to,
                                           threshold::leg_accuracy, updates.abandoned);
  candidate.value = piece.values[0] + candidate.cost;
  candidate.foot = goal;
  candidate.part = piece.part;
  candidate.label = view.state.set.parts[piece.part].label;
  if (candidate.value < updates.best.value - tolerance::tie * candidate.cost)
    updates.offer(candidate, step, -profile_gradient(*first_leg, step), step);
}

/// From the points of the set that are beyond the facets of a cell at the origin: in the next cell
/// or, in flat space, in any cell at a corner of the facet.
template <int K, int N, class Profile>
void from_points_beyond(Updates<K, N, Profile>& updates, Index cell) {
  const auto& view = updates.view;
  for (int i = 0; view.state.set.has_points_between_vertices && !view.mesh.is_flat[cell] && i <= K;
       ++i) {
    Chart<K, N> chart = view.atlas.chart(cell);
    chart.face_away_from(i);
    Chart<K, N> next = chart;
    if (!view.atlas.cross(next, combine(chart.points, at_centre<K>()) - chart.points[K]) ||
        !std::all_of(chart.vertices.begin(), chart.vertices.end() - 1,
                     [&](Index vertex) { return view.nodes.is_singular(vertex); }))
      continue;
    boost::container::small_vector<Index, 8> tried;
    for (int j = 0; j < K; ++j)
      if (view.state.is_near_set(chart.vertices[j]))
        for (const Index other : view.mesh.stars[chart.vertices[j]])
          if (other == next.cell || (K == N && other != cell))
            for (const auto& piece : view.state.set.pieces_in(other))
              if (view.state.set.is_point_between_vertices(piece) &&
                  std::count(tried.begin(), tried.end(), piece.part) == 0) {
                tried.push_back(piece.part);
                from_point_beyond(updates, chart, next, piece);
              }
  }
}

} // namespace CGAL::Ordered_upwind::internal

#endif
