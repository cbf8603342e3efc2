// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_NEAR_FRONT_SEARCH_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_NEAR_FRONT_SEARCH_H

#include <CGAL/Ordered_upwind/internal/front/Step.h>
#include <CGAL/Ordered_upwind/internal/geometry/frames.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>
#include <CGAL/Ordered_upwind/internal/support/inlining.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>
#include <CGAL/Ordered_upwind/internal/update/Descent.h>
#include <CGAL/Ordered_upwind/internal/update/Front_view.h>
#include <CGAL/Ordered_upwind/internal/update/Guides.h>
#include <CGAL/Ordered_upwind/internal/update/Own_facets.h>
#include <CGAL/Ordered_upwind/internal/update/Sight_lines.h>
#include <CGAL/Ordered_upwind/internal/update/Updates.h>
#include <CGAL/Ordered_upwind/internal/update/facet_updates.h>
#include <CGAL/Ordered_upwind/internal/update/set_updates.h>

#include <algorithm>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Finds the best step from a point to the accepted front, without scanning the near front: it
/// shoots a ray where a neighbour says that the characteristic goes, minimises on the facet that
/// it hits, and aims again while the minimiser is held back by a rim.
///
/// The march uses it at vertices, and the tracer at any point.
template <int K, int N, class Profile>
class Near_front_search {
public:
  Updates<K, N, Profile> updates;

  Near_front_search(const Front_view<K, N, Profile>& view, int order) : updates(view, order) {}
  Near_front_search(const Near_front_search&) = delete;
  Near_front_search& operator=(const Near_front_search&) = delete;

  /// The step's value is infinite only if no possible edge of an open cell at the origin leads to
  /// an accepted vertex. Its foot is on the set, or on vertices whose ranks are below `limit`.
  const Step<K, N>& run(const Spot<K>& origin, Index limit) {
    return updates.find_best(origin, limit, [&] {
      if (has_sight_lines())
        try_cones(false);
      else
        search();
    });
  }

  /// Whether `try_cones()` takes the place of the search.
  bool has_sight_lines() const {
    return internal::has_sight_lines(updates.view.medium, updates.view.state.set, updates.order);
  }

  /// \param is_wary see `Sight_lines::run()`
  void try_cones([[maybe_unused]] bool is_wary) {
    if constexpr (N == 2) {
      const auto& view = updates.view;
      const Index origin = view.atlas.origin().vertices[0];
      if (view.state.is_near_set(origin))
        try_own_pieces();
      sight_lines_.run(is_wary);
      view.state.wedge_tips.for_each_at(origin, [&](const Vector<N>& tip) { try_wedge(tip); });
      if (updates.best.value == infinity)
        try_edges();
    }
  }

  /// Updates from the pieces of the set in the origin's own cells.
  void try_own_pieces() {
    const auto& view = updates.view;
    descent_.forget();
    Lead<K> lowest;
    Index lowest_cell = none;
    view.mesh.for_each_cell_at(view.atlas.origin(), [&](Index cell) {
      for (const auto& piece : view.state.set.pieces_in(cell)) {
        const Chart<K, N> chart = view.atlas.chart(cell);
        if (const Lead<K> lead = from_piece(updates, chart, chart, piece);
            lead.value < lowest.value) {
          lowest = lead;
          lowest_cell = cell;
        }
      }
    });
    if (lowest.has_next())
      descent_.run(view.atlas.chart(lowest_cell), lowest.next, lowest);
  }

  /// Updates from each accepted vertex of the origin's own cells.
  void try_edges() {
    const auto& view = updates.view;
    view.mesh.for_each_cell_at(view.atlas.origin(), [&](Index cell) {
      const Chart<K, N> chart = view.atlas.chart(cell);
      for (int j = 0; j <= K; ++j)
        if (view.is_accepted(chart.vertices[j]))
          from_vertex(updates, chart, chart, j);
    });
  }

  /// Shoots from a vertex origin as a guide would, which need be neither near nor accepted.
  void follow_distant(Index guide) {
    const auto& view = updates.view;
    const Record<N>& record = view.state[guide];
    const Vector<N> aim = aim_of(record, view.atlas.offset(guide), record.direction);
    const Chart<K, N> chart = view.atlas.chart_toward(aim);
    descent_.forget();
    if (const Vector<K> level = in_frame(chart.frame, aim);
        !view.mesh.is_flat[chart.cell] && !level.isZero(0))
      descent_.run(chart, level);
  }

  /// Tries the apex of a guide's cone, in flat space and under weights whose rays are straight.
  /// \param apex or any other anchor, which is passed over
  CGAL_ORDERED_UPWIND_OUT_OF_LINE void try_apex(Index apex, Index guide) {
    const auto& view = updates.view;
    if (K == N && !view.medium.varies_in_cells() && !view.medium.is_graded &&
        apex < view.mesh.number_of_vertices() &&
        view.atlas.offset(apex).norm() <= threshold::cone_reach * view.atlas.offset(guide).norm())
      try_corner(apex);
  }

private:
  void search() {
    const auto& view = updates.view;
    const Spot<K>& origin = view.atlas.origin();
    descent_.forget();
    if (view.state.is_near_set(origin.vertices[0]))
      try_own_pieces();

    guides_.find(view);
    // Rays do not stop at an obstacle as at a wall, so beside one they settle nothing.
    bool is_near_set = false, is_settled = !view.medium.is_on_shore(origin.vertices[0]);
    for (const auto& guide : guides_) {
      is_near_set |= view.state.is_near_set(guide.vertex);
      is_settled &= !view.medium.is_on_shore(guide.vertex);
    }

    double first_promise = infinity;
    for (int count = 0; !guides_.is_empty(); ++count) {
      const auto guide = guides_.take_lowest();
      if (!(guide.promise < updates.best.value))
        break;
      if (count == threshold::guides_per_dimension * K) {
        ++updates.abandoned;
        break;
      }
      first_promise = std::min(first_promise, guide.promise);
      is_settled &= follow(guide.vertex);
      // A cone may reach the origin as a wedge that is narrower than the facets on the way.
      if (const Index apex = view.state[guide.vertex].anchor; K == N && apex != updates.best.anchor)
        try_apex(apex, guide.vertex);
      guides_.prune(view, updates.best);
    }

    const Step<K, N>& best = updates.best;
    if (first_promise == infinity && best.value < infinity && best.is_on_set())
      return;
    view.state.corners.for_each_at(origin.vertices[0], [&](Index corner) { try_corner(corner); });
    view.state.wedge_tips.for_each_at(origin.vertices[0],
                                      [&](const Vector<N>& tip) { try_wedge(tip); });
    if (is_near_set && view.state.set.has_loose_parts)
      try_nearby_pieces();
    if (!is_settled || !(best.value < first_promise + threshold::broken_promise<K> * best.cost))
      try_own_cells();
    if (best.value == infinity)
      try_edges();
  }

  /// Goes straight to a vertex at which travel may bend, if that looks cheaper.
  CGAL_ORDERED_UPWIND_OUT_OF_LINE void try_corner(Index corner) {
    const auto& view = updates.view;
    if (!view.is_accepted(corner))
      return;
    const Chart<K, N> start = view.open_chart();
    const Chart<K, N> end = view.atlas.chart(view.mesh.stars[corner].front());
    const int slot = Spot<K>::slot(end.vertices, corner);
    const double cost = view.medium.cost(view.atlas, start, at_centre<K + 1>(), end.points[slot]);
    if (view.state[corner].value + (1 + tolerance::tie) * cost < updates.best.value)
      from_vertex(updates, start, end, slot);
  }

  /// Aims at a point of the set whose narrow wedge the origin seems to be in.
  CGAL_ORDERED_UPWIND_OUT_OF_LINE void try_wedge(const Vector<N>& tip) {
    const auto& view = updates.view;
    const Spot<K>& origin = view.atlas.origin();
    const Vector<N> aim = view.state.sign * (tip - view.mesh.point(origin));
    const Chart<K, N> start = view.open_chart();
    descent_.forget();
    if (const Vector<K> level = in_frame(start.frame, aim); !level.isZero(0))
      descent_.run(start, level);
  }

  /// Shoots parallel to the guide's characteristic or, in a cone, towards the same apex.
  CGAL_ORDERED_UPWIND_INNER_LOOP bool follow(Index guide) {
    const auto& view = updates.view;
    const Spot<K>& origin = view.atlas.origin();
    const Record<N>& record = view.state[guide];
    const bool is_level =
        K == N || !(view.mesh.is_on_crease(guide) || view.mesh.is_on_crease(origin.vertices[0]));
    if (origin.size == 1 && is_level && !record.is_on_set()) {
      const Vector<N> aim = aim_of(record, view.atlas.offset(guide), record.direction);
      if (const Chart<K, N> chart = view.atlas.chart_toward(aim); !view.mesh.is_flat[chart.cell])
        return descent_.run(chart, in_frame(chart.frame, aim));
    }
    const Chart<K, N> chart = view.atlas.chart(view.mesh.cell_at(origin, Spot<K>(guide)));
    const Vector<K>& to_guide = chart.points[Spot<K>::slot(chart.vertices, guide)];
    if (record.is_on_set()) {
      const bool is_free = descent_.run(chart, to_guide);
      from_vertex(updates, chart, chart, Spot<K>::slot(chart.vertices, guide));
      return is_free;
    }
    if constexpr (K == N) {
      return descent_.run(chart, aim_of(record, to_guide, record.direction));
    } else {
      const auto map = view.to_chart(chart, guide, -to_guide);
      return descent_.run(chart,
                          map ? aim_of<K>(record, to_guide, *map * record.direction) : to_guide);
    }
  }

  template <int D>
  Vector<D> aim_of(const Record<N>& guide, const Vector<D>& to_guide,
                   const Vector<D>& direction) const {
    if (guide.anchor == none)
      return direction;
    if constexpr (K == N && !is_smooth<Profile>) // of a polygon's many best ways, the straight one
      if (updates.view.medium.is_uniform())
        return to_guide + guide.source;
    return to_guide + guide.source.norm() * direction;
  }

  /// Points and polylines may be so close together that one is the cheapest at no neighbour. So
  /// aim at each piece within two edges that looks promising.
  void try_nearby_pieces() {
    const auto& view = updates.view;
    const Spot<K>& origin = view.atlas.origin();
    const Chart<K, N> start = view.open_chart();
    typename Medium<K, N, Profile>::Scratch scratch;
    const Profile* profile = view.medium.at(view.atlas, start, at_centre<K + 1>(), scratch);
    const double trust = K == N && view.medium.is_uniform() ? 1 + tolerance::position
                                                            : threshold::nearby_piece_discount;
    tried_.clear();
    const auto try_cell = [&](Index cell) {
      for (const auto& piece : view.state.set.pieces_in(cell)) {
        if (piece.size > 2 || std::count(tried_.begin(), tried_.end(), piece.serial) > 0)
          continue;
        tried_.push_back(piece.serial);
        Tuple<Vector<K>, K + 1> corners;
        for (int i = 0; i <= K; ++i)
          corners[i] = in_frame(start.frame, view.atlas.offset(view.mesh.cells[cell].corners[i]));
        const Tuple<Vector<K>, 2> ends{
            {combine(corners, piece.corners[0]), combine(corners, piece.corners[1])}};
        const Numbers<2> values{{piece.values[0], piece.values[1]}};
        const Numbers<2> z =
            piece.size == 1 ? at_corner<2>(0) : facet_minimum(*profile, ends, values);
        if (combine(values, z) + trust * (*profile)(combine(ends, z)) < updates.best.value)
          descent_.run(start, combine(ends, z));
      }
    };
    descent_.is_aiming_at_set = true;
    for (const Index neighbor : view.mesh.links[origin.vertices[0]])
      if (profile != nullptr && view.state.is_near_set(neighbor))
        for (const Index cell : view.mesh.stars[neighbor])
          try_cell(cell);
    descent_.is_aiming_at_set = false;
  }

  /// Updates from the far facet of each cell at the origin, and descends from the best. This is for
  /// rays that were blocked or disappointing: it finds the way along a wall.
  void try_own_cells() {
    const auto& view = updates.view;
    Lead<K> lowest;
    Index lowest_cell = none;
    for (const auto& facet : own_facets_.find(view)) {
      if (facet.least > updates.best.value)
        break;
      if (const Lead<K> lead = from_own_facet(view.atlas.chart(facet.cell), facet.opposite);
          lead.value < lowest.value) {
        lowest = lead;
        lowest_cell = facet.cell;
      }
    }
    if (lowest.has_next() && lowest.value < updates.best.value + updates.best.cost)
      descent_.run(view.atlas.chart(lowest_cell), lowest.next, lowest);
  }

  Lead<K> from_own_facet(Chart<K, N> chart, int opposite) {
    const auto& view = updates.view;
    chart.face_away_from(opposite);
    Mask usable = view.mesh.is_flat[chart.cell] ? 0 : view.usable_corners(chart);
    if (view.is_chord(chart, usable)) {
      descent_.run(chart, combine(chart.points, at_centre<K>()));
      usable = 0;
    }
    for (int j = 0; j < K; ++j)
      if (!has(usable, j) && view.is_accepted(chart.vertices[j]))
        from_vertex(updates, chart, chart, j);
    return usable == 0 ? Lead<K>()
                       : from_facet(updates, chart, chart, at_centre<K>(usable), usable);
  }

  Guides<K, N, Profile> guides_;
  Own_facets<K, N, Profile> own_facets_;
  Descent<K, N, Profile> descent_{updates};
  Sight_lines<K, N, Profile> sight_lines_{updates};
  std::vector<Index> tried_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
