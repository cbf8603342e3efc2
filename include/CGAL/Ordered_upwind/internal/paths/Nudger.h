// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PATHS_NUDGER_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PATHS_NUDGER_H

#include <CGAL/Ordered_upwind/internal/geometry/Ray.h>
#include <CGAL/Ordered_upwind/internal/paths/Tightener.h>
#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace CGAL::Ordered_upwind::internal {

/// Frees what no hinge describes: a joint on a smaller face still, such as a vertex of tetrahedra,
/// and a landing on the rim of its piece. It is pushed off, and its legs are tightened again.
///
/// A knot is a run of joints beside one vertex of tetrahedra. Its legs are so short that slides and
/// hinges hardly move it, so it is replaced as a whole.
template <int K, int N>
class Nudger {
public:
  Nudger(Leg_costs<K, N>& costs, Tightener<K, N>& tightener)
      : costs_(costs), mesh_(costs.mesh), tightener_(tightener) {}

  /// \returns whether it found a cheaper way
  bool nudge(Polyline<K>& line) {
    bool has_gained = false;
    if constexpr (K > 2)
      for (std::size_t i = 1; i < line.last(); ++i)
        if (line.joints[i].spot.size < K - 1)
          has_gained |= nudge_joint(line, i - 1, i, i + 1);
    has_gained |= nudge_landing(line, line.last() - 1);
    return has_gained || (K > 2 && untie_knots(line));
  }

  /// Calls `function(cell, landing)` for each piece of the set that holds a spot and does not fill
  /// its cell. The landing has all the piece's corners, so some coordinates may be 0.
  template <class Function>
  void for_each_landing_at(const Spot<K>& spot, const Function& function) const {
    mesh_.for_each_cell_at(spot, [&](Index cell) {
      for (const auto& piece : costs_.set.pieces_in(cell)) {
        if (piece.size > K)
          continue;
        const Chart<K, N> chart = costs_.chart(cell);
        const Vector<K> origin = combine(chart.points, spot.in(chart.vertices));
        Landing<K> landing{piece.part, {}, piece.size, {}};
        Tuple<Vector<K>, K> corners;
        for (int j = 0; j < K; ++j) {
          landing.corners[j] = {chart.vertices, piece.corners[j]};
          corners[j] = combine(chart.points, piece.corners[j]) - origin;
        }
        landing.coordinates =
            snapped(nearest_on_face(corners, first_bits(piece.size)), tolerance::position);
        if (combine(corners, landing.coordinates).norm() <= tolerance::graze * chart.size())
          function(cell, landing);
      }
    });
  }

private:
  /// Appends the straight way from the last joint to a spot.
  bool walk(Polyline<K>& line, Index start_cell, const Spot<K>& end) const {
    Atlas<K, N> atlas(mesh_, 1);
    atlas.set_origin(line.joints.back().spot);
    const Chart<K, N> start = atlas.chart(start_cell);
    const Vector<K> step =
        in_frame<N, K>(start.frame, mesh_.point(end) - mesh_.point(atlas.origin()));
    return travel(atlas, start, step, end, [&](const auto& chart, const auto&, const auto& to) {
      const Spot<K> next(chart.vertices, to);
      if (!line.joints.back().spot.lies_in(chart.vertices))
        line.joints.back().cost = infinity;
      else
        line.joints.back() = costs_.leg(line.joints.back().spot, next, chart.cell);
      line.joints.push_back({next});
    });
  }

  bool try_way(Polyline<K>& line, std::size_t first, std::size_t end, Polyline<K> way) {
    if (way.cost() == infinity)
      return false;
    tightener_.tighten(way);
    const Polyline<K> old = line.stretch(first, end);
    if (!(way.cost() < old.cost() - tightener_.least_gain(old)))
      return false;
    for (Joint<K>& joint : way.joints)
      joint.is_taut = joint.is_held = false;
    line.replace(first, end, way);
    return true;
  }

  /// Tries `pushed(share)` in place of a stretch. While that is dearer than the stretch, tightening
  /// may lead back into the corner, past an optimum that is nearer than the push. So shorter pushes
  /// follow, until one is cheaper as it stands.
  template <class Pushed>
  bool try_pushes(Polyline<K>& line, std::size_t first, std::size_t end, const Pushed& pushed) {
    if (try_way(line, first, end, pushed(threshold::nudge)))
      return true;
    const double cost = line.stretch(first, end).cost();
    const double shortest = std::max(tightener_.precision, tolerance::hair);
    for (double share = threshold::nudge / 8; share > shortest; share /= 8)
      if (Polyline<K> way = pushed(share); way.cost() < cost)
        return try_way(line, first, end, std::move(way));
    return false;
  }

  /// The stretch from `first` to `end`, in two straight runs that meet at `via`.
  /// \param cell one that holds `via`; `none` if that is the end of the line
  Polyline<K> way_through(const Polyline<K>& line, std::size_t first, std::size_t end,
                          const Spot<K>& via, Index cell) const {
    const Joint<K>& start = line.joints[first];
    Polyline<K> way{{{start.spot}}, {}};
    if (!walk(way, start.cell, via) || (cell != none && !walk(way, cell, line.joints[end].spot))) {
      way.joints.front().cost = infinity;
    } else if (end == line.last()) {
      way.joints.back() = line.joints.back();
      way.landing = line.landing;
    }
    return way;
  }

  /// Tries a point a little way along each edge at the face of joint `i`, as the only bend between
  /// `first` and `end`.
  bool nudge_joint(Polyline<K>& line, std::size_t first, std::size_t i, std::size_t end) {
    const Spot<K> on = line.joints[i].spot;
    for (const Index vertex : mesh_.links[on.vertices[0]]) {
      const Index cell = mesh_.cell_at(on, Spot<K>(vertex));
      if (cell == none)
        continue;
      const auto& corners = mesh_.cells[cell].corners;
      const auto pushed = [&](double share) {
        const Spot<K> aside(corners, blend(on.in(corners), Spot<K>(vertex).in(corners), share));
        return way_through(line, first, end, aside, cell);
      };
      if (try_pushes(line, first, end, pushed))
        return true;
    }
    return false;
  }

  /// The vertex that a spot is nearer to than a push would take it, or `none`.
  static Index vertex_beside(const Spot<K>& spot) {
    const int corner = nearest_corner(spot.coordinates);
    return spot.coordinates[corner] > 1 - threshold::nudge ? spot.vertices[corner] : none;
  }

  /// \returns whether it untied one
  bool untie_knots(Polyline<K>& line) {
    for (std::size_t first = 0; first < line.last();) {
      std::size_t last = first + 1;
      const Index vertex = vertex_beside(line.joints[last].spot);
      while (vertex != none && last < line.last() &&
             vertex_beside(line.joints[last + 1].spot) == vertex)
        ++last;
      if (last > first + 1 && untie(line, first, last))
        return true;
      first = last;
    }
    return false;
  }

  /// Tries each joint after `first` and up to `last` as the only bend: where it is, and pushed off
  /// its rim if it is on one.
  bool untie(Polyline<K>& line, std::size_t first, std::size_t last) {
    const std::size_t end = std::min(last + 1, line.last());
    const double cost = line.stretch(first, end).cost();
    for (std::size_t i = first + 1; i <= last; ++i) {
      const Joint<K> bend = line.joints[i];
      Polyline<K> way = way_through(line, first, end, bend.spot, bend.cell);
      if (way.cost() < cost && try_way(line, first, end, std::move(way)))
        return true;
      if (i == line.last() ? nudge_landing(line, first)
                           : bend.spot.size < K && nudge_joint(line, first, i, end))
        return true;
    }
    return false;
  }

  /// Tries a point a little way into each piece that has the landing on its rim, straight from
  /// joint `first`.
  bool nudge_landing(Polyline<K>& line, std::size_t first) {
    if (!line.landing)
      return false;
    bool has_gained = false;
    const Spot<K> end = line.joints.back().spot;
    for_each_landing_at(end, [&](Index cell, const Landing<K>& on_rim) {
      if (has_gained || support(on_rim.coordinates) == first_bits(on_rim.size))
        return;
      has_gained = try_pushes(line, first, line.last(), [&](double share) {
        Landing<K> landing = on_rim;
        landing.coordinates =
            blend(landing.coordinates, at_centre<K>(first_bits(landing.size)), share);
        const Joint<K> last = costs_.last_joint(landing, cell);
        Polyline<K> way{{{line.joints[first].spot}}, landing};
        if (K < N || !walk(way, line.joints[first].cell, last.spot)) {
          way.joints = line.stretch(first, line.last()).joints;
          way.joints.back() = costs_.leg(end, last.spot, cell);
          way.joints.push_back(last);
        }
        way.joints.back() = last;
        return way;
      });
    });
    return has_gained;
  }

  Leg_costs<K, N>& costs_;
  const Complex<K, N>& mesh_;
  Tightener<K, N>& tightener_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
