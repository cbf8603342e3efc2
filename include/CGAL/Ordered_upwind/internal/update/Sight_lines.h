// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_SIGHT_LINES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_SIGHT_LINES_H

#include <CGAL/Ordered_upwind/internal/geometry/Ray.h>
#include <CGAL/Ordered_upwind/internal/update/Cones.h>
#include <CGAL/Ordered_upwind/internal/update/facet_updates.h>
#include <CGAL/Ordered_upwind/internal/update/set_updates.h>

#include <boost/container/static_vector.hpp>

#include <algorithm>
#include <optional>
#include <utility>

namespace CGAL::Ordered_upwind::internal {

/// Whether `Sight_lines` can find every step of a march. It then needs no nodes, even in slivers.
template <int K, int N, class Profile>
bool has_sight_lines(const Medium<K, N, Profile>& medium, const Set_pieces<K, N>& set, int order) {
  return N == 2 && order > 1 && medium.is_uniform() && set.is_all_points &&
         !medium.mesh().has_junctions;
}

/// In the plane, under a uniform weight, travel to a set of points is straight from one corner of
/// a wall to the next. The value is then that of the lowest cone whose apex is in sight.
///
/// Nothing is interpolated. A facet between two cones does not say where either ends, and a cone
/// that was carried across it could pass through a wall.
template <int K, int N, class Profile>
class Sight_lines {
  using Witness = typename Cones<K, N, Profile>::Witness;

public:
  explicit Sight_lines(Updates<K, N, Profile>& updates)
      : updates_(updates), view_(updates.view), cones_(updates.view) {}

  /// Offers the step in the lowest cone that the vertices around know of, or that turns up on the
  /// way. Where cones meet, a narrow one may lie between them, so it looks a ring further there.
  /// \param is_wary whether to do that in any case
  void run(bool is_wary) {
    prospects_.clear();
    const auto guides = view_.nearby();
    for (const Index guide : guides) {
      add_cones_of(guide);
      if (view_.state.set.has_loose_parts && view_.state.is_near_set(guide))
        add_points_at(guide);
    }
    if (is_wary || prospects_.size() > 1)
      for (const Index guide : guides)
        add_cones_around(guide);
    view_.state.corners.for_each_at(view_.atlas.origin().vertices[0],
                                    [&](Index corner) { add(cones_.at(corner)); });
    for (double bar = updates_.best.value; Prospect* lowest = lowest_below(bar);) {
      lowest->is_tried = true;
      const double before = updates_.best.value;
      look_for(lowest->cone, lowest->value);
      if (updates_.best.value < before)
        bar = updates_.best.value - (lowest->value - lowest->key);
    }
    updates_.abandoned += prospects_.size() == prospects_.capacity() &&
                          std::all_of(prospects_.begin(), prospects_.end(),
                                      [](const Prospect& prospect) { return prospect.is_tried; });
  }

private:
  struct Prospect {
    Cone cone;
    double value; ///< at the origin
    double key;   ///< the same, but in a tie, as along a straight wall, the far apex is lower
    bool is_tried = false;
  };

  /// Where the line to an apex first meets the front.
  struct Foot {
    Spot<K> spot;
    double share = 0; ///< of the way to the apex
  };

  Prospect* lowest_below(double bar) {
    Prospect* lowest = nullptr;
    for (Prospect& prospect : prospects_)
      if (!prospect.is_tried && prospect.key < (lowest ? lowest->key : bar))
        lowest = &prospect;
    return lowest;
  }

  bool is_known(Index anchor) const {
    for (const Prospect& prospect : prospects_)
      if (prospect.cone.anchor == anchor)
        return true;
    return false;
  }

  void add(const Cone& cone) {
    if (is_known(cone.anchor) || cone.apex.isZero(0) ||
        (cones_.is_vertex(cone.anchor) && !view_.is_accepted(cone.anchor)))
      return;
    const double cost = or_infinity(view_.medium.uniform()(cone.apex));
    const Prospect prospect{cone, cone.base + cost, cone.base + (1 - tolerance::tie) * cost};
    if (prospects_.size() < threshold::cones_per_origin)
      prospects_.push_back(prospect);
    else
      replace_dearest(prospect);
  }

  /// Those that have been tried stay, so that none is tried twice.
  CGAL_ORDERED_UPWIND_OUT_OF_LINE void replace_dearest(const Prospect& prospect) {
    Prospect* dearest = nullptr;
    for (Prospect& known : prospects_)
      if (!known.is_tried && known.key > (dearest ? dearest->key : prospect.key))
        dearest = &known;
    if (dearest != nullptr)
      *dearest = prospect;
  }

  void add_cones_of(Index vertex) {
    if (view_.state.is_accepted(vertex) &&
        (view_.mesh.is_on_wall(vertex) || !is_known(view_.state[vertex].anchor)))
      add_new_cones(vertex);
  }

  /// Its own if it may be an apex, and those along its path until the origin's would bend too.
  CGAL_ORDERED_UPWIND_OUT_OF_LINE void add_new_cones(Index vertex) {
    if (view_.mesh.is_on_wall(vertex) || view_.state[vertex].anchor == none)
      add(cones_.at(vertex));
    while (!is_known(view_.state[vertex].anchor)) {
      const std::optional<Cone> cone = cones_.around(vertex);
      if (!cone)
        return;
      add(*cone);
      if (!cones_.is_vertex(cone->anchor) ||
          cones_.bends_alike(cone->anchor, view_.atlas.offset(vertex)))
        return;
      vertex = cone->anchor;
    }
  }

  CGAL_ORDERED_UPWIND_OUT_OF_LINE void add_cones_around(Index vertex) {
    if (view_.mesh.links[vertex].size() <= threshold::widest_fan)
      for (const Index next : view_.mesh.links[vertex])
        add_cones_of(next);
  }

  /// Points may be so close together that one is the cheapest at no vertex around the origin.
  CGAL_ORDERED_UPWIND_OUT_OF_LINE void add_points_at(Index vertex) {
    for (const Index cell : view_.mesh.stars[vertex])
      for (const auto& piece : view_.state.set.pieces_in(cell)) {
        const Chart<K, N> chart = view_.atlas.chart(cell);
        add({anchor_of(piece, 0, Spot<K>(chart.vertices, piece.corners[0])),
             view_.state.set.parts[piece.part].label, combine(chart.points, piece.corners[0]),
             piece.values[0]});
      }
  }

  /// Follows a wall for as long as it faces the origin. Travel may go round it there.
  CGAL_ORDERED_UPWIND_OUT_OF_LINE void add_end_of_wall(Index from, Index next) {
    const double side = cross(view_.atlas.offset(from), view_.atlas.offset(next));
    for (int edges = 0; next != none && edges < threshold::edges_per_wall; ++edges) {
      from = std::exchange(next, none);
      view_.medium.for_each_along_wall(from, [&](Index other) {
        if (side * cross(view_.atlas.offset(from), view_.atlas.offset(other)) > 0)
          next = other;
      });
    }
    add_cones_of(from);
  }

  /// Walks towards the apex until the vertices on the way settle whether it is in sight.
  void look_for(const Cone& cone, double value) {
    const Chart<K, N> start = first_chart(cone.apex);
    const double inverse = 1 / cone.apex.squaredNorm();
    const double doubt = last_shadow(cone);
    Foot foot;
    for (Ray<K, N> ray(view_.atlas, start, cone.apex); !ray.is_lost();) {
      const auto& ends = ray.chart.vertices;
      const double share = ray.end.dot(cone.apex) * inverse;
      const bool is_short = share < 1 - tolerance::inside;
      if (cones_.is_vertex(cone.anchor)
              ? Spot<K>(cone.anchor).lies_in(ends)
              : !is_short && !view_.state.set.pieces_in(ray.chart.cell).empty())
        return foot.spot.size > 0 ? take(cone, value, start, foot)
                                  : go_to_apex(cone, start, ray.chart);
      if (share > 1 + tolerance::inside)
        return;
      if (is_short && !ray.is_at_origin() && is_cell(view_.mesh.beyond(ray.chart.cell, ends[K]))) {
        if (const Numbers<K> hit{{ray.exit[0], ray.exit[1]}};
            foot.spot.size == 0 && (support(hit) & ~view_.usable_corners(ray.chart)) == 0)
          foot = {Spot<K>(ends, hit), share};
        add_cones_of(ends[0]);
        add_cones_of(ends[1]);
        const Witness witness = cones_.ask(ends[0], ends[1], cone);
        if (witness == Witness::hidden)
          return;
        if (witness == Witness::in_sight && foot.spot.size > 0 && share > doubt)
          return take(cone, value, start, foot);
      }
      if (!ray.advance()) {
        for (int j = 0; j < K && !ray.is_lost(); ++j)
          add_end_of_wall(ends[1 - j], ends[j]);
        return;
      }
    }
  }

  /// The share of the way to an apex at which it passes the last corner whose shadow holds the
  /// origin. Until then the ends of an edge may see the apex on either side of a small island.
  double last_shadow(const Cone& cone) const {
    double share = 0;
    view_.state.corners.for_each_at(view_.atlas.origin().vertices[0], [&](Index corner) {
      if (view_.state[corner].value > cone.base)
        share =
            std::max(share, view_.atlas.offset(corner).dot(cone.apex) / cone.apex.squaredNorm());
    });
    return share;
  }

  Chart<K, N> first_chart(const Vector<K>& aim) const {
    if (view_.atlas.origin().size == 1)
      if (Chart<K, N> chart = view_.atlas.chart_toward(aim); !view_.mesh.is_flat[chart.cell])
        return chart;
    return view_.atlas.chart(view_.mesh.cell_at(view_.atlas.origin(), view_.atlas.origin()));
  }

  CGAL_ORDERED_UPWIND_OUT_OF_LINE void go_to_apex(const Cone& cone, const Chart<K, N>& start,
                                                  const Chart<K, N>& end) {
    for (const auto& piece : view_.state.set.pieces_in(end.cell))
      from_piece(updates_, start, end, piece);
    if (cones_.is_vertex(cone.anchor))
      from_vertex(updates_, start, end, Spot<K>::slot(end.vertices, cone.anchor));
  }

  /// The step ends on the front, so that it is as short as any other.
  void take(const Cone& cone, double value, const Chart<K, N>& start, const Foot& foot) {
    if (!(value < updates_.best.value) ||
        (updates_.keeps_strips &&
         !updates_.strip.walk(view_.atlas, start, foot.share * cone.apex, foot.spot)))
      return;
    Step<K, N> candidate;
    candidate.value = value;
    candidate.anchor = cone.anchor;
    candidate.label = cone.label;
    candidate.cost = foot.share * (value - cone.base);
    candidate.foot = foot.spot;
    updates_.offer(candidate, cone.apex, -profile_gradient(view_.medium.uniform(), cone.apex),
                   cone.apex);
  }

  Updates<K, N, Profile>& updates_;
  const Front_view<K, N, Profile>& view_;
  Cones<K, N, Profile> cones_;
  boost::container::static_vector<Prospect, threshold::cones_per_origin> prospects_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
