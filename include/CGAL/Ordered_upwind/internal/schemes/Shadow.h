// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_SHADOW_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_SHADOW_H

#include <CGAL/Ordered_upwind/internal/geometry/cross.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/update/Front_view.h>

#include <algorithm>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Finds the vertices that a corner of a wall sees in the shadow behind it. The cone that starts
/// there may be the lowest front along so narrow a strip that no vertex hands it to the next.
template <class Profile>
class Shadow {
  using View = Front_view<2, 2, Profile>;

public:
  /// Calls `sight(vertex, cost)` for those that are within the longest step of it.
  /// \pre The view's origin is an accepted vertex.
  template <class Sight>
  CGAL_ORDERED_UPWIND_OUT_OF_LINE void cast(const View& view, const Sight& sight) {
    onward_ = -view.state[view.atlas.origin().vertices[0]].direction;
    if (!find_wall(view))
      return;
    typename Medium<2, 2, Profile>::Scratch scratch;
    const Profile* profile = start_beams(view, scratch);
    while (profile != nullptr && !beams_.empty()) {
      const Beam beam = beams_.back();
      beams_.pop_back();
      const Index cell = view.mesh.beyond(beam.cell, beam.behind);
      if (!is_cell(cell) || view.medium.is_closed(cell))
        continue;
      const auto& corners = view.mesh.cells[cell].corners;
      const Index next = corners[0] ^ corners[1] ^ corners[2] ^ beam.first ^ beam.last;
      const Vector<2> point = view.atlas.offset(next);
      const bool is_past_start = turn(beam.from, point) > 0;
      const bool is_before_end = turn(point, beam.to) > 0;
      const double cost = (*profile)(Vector<2>(-point));
      if (is_past_start && is_before_end && is_possible(cost))
        sight(next, cost);
      const int depth = beam.depth + 1;
      if (!(cost < reach_) || depth == threshold::cells_per_beam)
        continue;
      if (is_past_start)
        beams_.push_back(
            {cell, beam.last, beam.first, next, beam.from, is_before_end ? point : beam.to, depth});
      if (is_before_end)
        beams_.push_back(
            {cell, beam.first, next, beam.last, is_past_start ? point : beam.from, beam.to, depth});
    }
  }

private:
  /// The rays between two directions, as they leave a cell between its `first` and `last` corners.
  struct Beam {
    Index cell, behind, first, last;
    Vector<2> from, to;
    int depth;
  };

  /// One through each cell at the origin that reaches into the shadow.
  /// \returns the profile of one of those cells, or null
  const Profile* start_beams(const View& view, typename Medium<2, 2, Profile>::Scratch& scratch) {
    const Index corner = view.atlas.origin().vertices[0];
    const Profile* profile = nullptr;
    reach_ = 0;
    beams_.clear();
    for (const Index cell : view.mesh.stars[corner]) {
      Chart<2, 2> chart = view.atlas.chart(cell);
      chart.face_away_from(Spot<2>::slot(chart.vertices, corner));
      const int first = turn(chart.points[0], chart.points[1]) > 0 ? 0 : 1;
      const Vector<2>&from = chart.points[first], &to = chart.points[1 - first];
      if (view.medium.is_closed(cell))
        continue;
      profile = view.medium.at(view.atlas, chart, at_centre<3>(), scratch);
      if (profile == nullptr)
        break;
      for (const Vector<2>& edge : {from, to, Vector<2>(to - from)})
        if (const double cost = (*profile)(Vector<2>(-edge)); is_possible(cost))
          reach_ = std::max(reach_, threshold::longest_step * cost);
      const Vector<2>& start = turn(onward_, from) > 0 ? from : onward_;
      if (turn(onward_, to) > 0 && turn(start, wall_) > 0)
        beams_.push_back(
            {cell, corner, chart.vertices[first], chart.vertices[1 - first], start, to, 0});
    }
    return profile;
  }

  /// Positive if `b` lies on the side of `a` that leads deeper into the shadow.
  double turn(const Vector<2>& a, const Vector<2>& b) const { return side_ * cross(a, b); }

  /// \returns false if the walls at the origin lie on both sides of travel, or along it. Then it
  /// bends round nothing.
  bool find_wall(const View& view) {
    const Index origin = view.atlas.origin().vertices[0];
    bool has_left = false, has_right = false;
    wall_ = -onward_;
    view.medium.for_each_along_wall(origin, [&](Index vertex) {
      const Vector<2> wall = view.atlas.offset(vertex).normalized();
      const double sine = cross(onward_, wall);
      if (onward_.dot(wall) > onward_.dot(wall_))
        wall_ = wall;
      has_left |= sine > tolerance::inside;
      has_right |= sine < -tolerance::inside;
    });
    side_ = has_left ? 1 : -1;
    return has_left != has_right;
  }

  Vector<2> onward_, wall_; // the shadow lies between these directions
  double side_ = 0;         // 1 if it lies to the left of travel, and -1 if to the right
  double reach_ = 0;
  std::vector<Beam> beams_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
