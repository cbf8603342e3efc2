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
#include <optional>
#include <utility>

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

/// From a point of the set, by way of the facet between the cells of `chart` and `next`. On a
/// surface the first must hold the origin.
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

  // A leg along the jump must keep to the origin's side of it, so a long one ends just inside.
  const Spot<K>& origin = view.atlas.origin();
  const bool is_short = origin.lies_in(chart.vertices);
  const Spot<K> on_facet(chart.vertices, snapped(z, tolerance::graze));
  const Spot<K> bend(chart.vertices, blend(on_facet.in(chart.vertices), at_centre<K + 1>(),
                                           is_short ? 0 : tolerance::inside));
  const Vector<K> step = combine(chart.points, bend.in(chart.vertices));
  if (!(step.norm() > tolerance::position * chart.size()))
    return;
  Atlas<K, N> onward = view.atlas;
  onward.set_origin(bend);
  Chart<K, N> shifted = is_short ? next : chart;
  for (Vector<K>& point : shifted.points)
    point -= step;
  Strip<K, N> rest;
  if (!rest.walk(onward, shifted, end - step, goal) ||
      !updates.strip.walk(view.atlas, is_short ? chart : view.open_chart(), step, bend))
    return;
  updates.strip.legs.insert(updates.strip.legs.end(), rest.legs.begin(), rest.legs.end());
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

/// Calls `function(piece)` for the points of the set between vertices, in the cells at a vertex.
/// \param[in,out] tried the parts of the set that are passed over, which those points join
template <int K, int N, class Profile, class Parts, class Function>
void for_each_point_at(const Front_view<K, N, Profile>& view, Index vertex, Parts& tried,
                       const Function& function) {
  if (view.state.is_near_set(vertex))
    for (const Index cell : view.mesh.stars[vertex])
      for (const auto& piece : view.state.set.pieces_in(cell))
        if (view.state.set.is_point_between_vertices(piece) &&
            std::count(tried.begin(), tried.end(), piece.part) == 0 && function(piece))
          tried.push_back(piece.part);
}

/// The cell beyond the facet of `chart`, if the weight may jump there.
template <int K, int N, class Profile>
std::optional<Chart<K, N>> beyond_jump(const Front_view<K, N, Profile>& view, Chart<K, N> chart) {
  if (!view.mesh.is_flat[chart.cell] &&
      std::all_of(chart.vertices.begin(), chart.vertices.end() - 1,
                  [&](Index vertex) { return view.nodes.is_singular(vertex); }) &&
      view.atlas.cross(chart, combine(chart.points, at_centre<K>()) - chart.points[K]))
    return chart;
  return std::nullopt;
}

/// From the points of the set that are beyond the facets of a cell at the origin: in the next cell
/// or, in flat space, in any cell at a corner of the facet.
template <int K, int N, class Profile>
void from_points_beyond(Updates<K, N, Profile>& updates, Index cell) {
  const auto& view = updates.view;
  for (int i = 0; i <= K; ++i) {
    Chart<K, N> chart = view.atlas.chart(cell);
    chart.face_away_from(i);
    const auto next = beyond_jump(view, chart);
    boost::container::small_vector<Index, 8> tried;
    for (int j = 0; next && j < K; ++j)
      for_each_point_at(view, chart.vertices[j], tried, [&](const auto& piece) {
        const bool is_beyond = piece.cell == next->cell || (K == N && piece.cell != cell);
        if (is_beyond)
          from_point_beyond(updates, chart, *next, piece);
        return is_beyond;
      });
  }
}

/// In flat space, by way of the jump that is nearest to a point of the set, though that may be some
/// cells from the origin. In a volume the wave spreads along it from a tip, which no patch fits.
template <int K, class Profile>
void from_point_afar(Updates<K, K, Profile>& updates,
                     const typename Set_pieces<K, K>::Piece& piece) {
  const auto& view = updates.view;
  const Vector<K> point = combine(view.atlas.chart(piece.cell).points, piece.corners[0]);
  std::optional<std::pair<Chart<K, K>, Chart<K, K>>> nearest;
  double least = infinity;
  for (const Index vertex : view.mesh.cells[piece.cell].corners)
    for (const Index cell : view.mesh.stars[vertex])
      for (int i = 0; i <= K && view.nodes.is_singular(vertex); ++i) {
        Chart<K, K> own = view.atlas.chart(cell);
        own.face_away_from(i);
        const auto other = beyond_jump(view, own);
        // The point must lie on the side of `own`.
        if (!other || barycentric_rates(own.points, Vector<K>(point - own.points[0]))[K] < 0)
          continue;
        Tuple<Vector<K>, K> facet = own.facet();
        for (Vector<K>& corner : facet)
          corner -= point;
        if (const double gap = combine(facet, nearest_to_origin(facet)).norm(); gap < least) {
          least = gap;
          nearest.emplace(*other, own);
        }
      }
  if (nearest && !view.atlas.origin().lies_in(nearest->first.vertices))
    from_point_beyond(updates, nearest->first, nearest->second, piece);
}

/// From the points of the set that are near the origin's rough cells.
template <int K, int N, class Profile>
void from_points_with_a_bend(Updates<K, N, Profile>& updates) {
  const auto& view = updates.view;
  if (!view.state.set.has_points_between_vertices)
    return;
  boost::container::small_vector<Index, 8> tried;
  view.mesh.for_each_cell_at(view.atlas.origin(), [&](Index cell) {
    if (!view.nodes.is_rough(cell))
      return;
    from_points_beyond(updates, cell);
    if constexpr (K == N)
      for (const Index vertex : view.mesh.cells[cell].corners)
        for_each_point_at(view, vertex, tried, [&](const auto& piece) {
          from_point_afar(updates, piece);
          return true;
        });
  });
}

} // namespace CGAL::Ordered_upwind::internal

#endif
