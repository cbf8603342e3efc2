// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_GEOMETRY_CLIP_SEGMENT_H
#define CGAL_ORDERED_UPWIND_INTERNAL_GEOMETRY_CLIP_SEGMENT_H

#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/geometry/Ray.h>
#include <CGAL/Ordered_upwind/internal/geometry/frames.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>

#include <optional>

namespace CGAL::Ordered_upwind::internal {

/// Cuts the line from one spot to another into legs, and calls `leg(from, to)` on each. The line is
/// aimed anew in each cell, so on a surface it follows the chord's shadow.
/// \returns where it met a wall or got stuck, if it did
template <int K, int N, class Leg>
std::optional<Spot<K>> clip_segment(const Complex<K, N>& mesh, Spot<K> from, const Spot<K>& to,
                                    const Leg& leg) {
  Atlas<K, N> atlas(mesh, 1);
  const Vector<N> goal = mesh.point(to);
  double nearest = infinity;
  for (int setbacks = 0; mesh.cell_at(from, to) == none;) {
    const Vector<N> chord = goal - mesh.point(from);
    setbacks = chord.norm() < nearest ? 0 : setbacks + 1;
    nearest = std::min(nearest, chord.norm());
    atlas.set_origin(from);
    std::optional<Spot<K>> next;
    double best_alignment = 0;
    mesh.for_each_cell_at(atlas.origin(), [&](Index cell) {
      const Chart<K, N> chart = atlas.chart(cell);
      Ray<K, N> ray(atlas, chart, in_frame(chart.frame, chord));
      while (!ray.is_lost() && ray.is_at_origin() && ray.advance()) {
      }
      if (ray.is_lost() || ray.is_at_origin())
        return;
      const double alignment = in_space(ray.chart.frame, ray.end).normalized().dot(chord);
      if (alignment > best_alignment) {
        best_alignment = alignment;
        next.emplace(ray.chart.vertices, ray.exit);
        from = mesh.cell_at(atlas.origin(), *next) == none ? Spot<K>(ray.chart.vertices, ray.entry)
                                                           : atlas.origin();
      }
    });
    if (!next || setbacks > threshold::setbacks_per_segment)
      return atlas.origin();
    leg(from, *next);
    from = *next;
  }
  leg(from, to);
  return std::nullopt;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
