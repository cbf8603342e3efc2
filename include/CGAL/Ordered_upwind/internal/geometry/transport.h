// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_GEOMETRY_TRANSPORT_H
#define CGAL_ORDERED_UPWIND_INTERNAL_GEOMETRY_TRANSPORT_H

#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/support/inlining.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <optional>

namespace CGAL::Ordered_upwind::internal {

/// On a surface, the map that takes a vector at a vertex into `chart`, by unfolding the faces
/// between the chart's and `home`, in which the vector lies. The faces can be unfolded both ways
/// around the vertex. The way that turns `direction` least from `reference` is taken.
///
/// \returns nothing if either way turns by more than half a turn or meets a wall: travel that comes
/// in along `reference` then bends at the vertex
template <int K, int N>
CGAL_ORDERED_UPWIND_OUT_OF_LINE std::optional<Matrix<K, N>>
transport(const Atlas<K, N>& atlas, const Chart<K, N>& chart, Index vertex,
          const Vector<K>& reference, Index home, const Vector<N>& direction) {
  const auto turn = [](const Vector<K>& a, const Vector<K>& b) {
    return a.x() * b.y() - a.y() * b.x();
  };
  std::optional<Matrix<K, N>> best;
  double best_alignment = -infinity;
  for (const double sense : {1.0, -1.0}) {
    Chart<K, N> fan = chart;
    const int centre = Spot<K>::slot(fan.vertices, vertex);
    std::swap(fan.vertices[0], fan.vertices[centre]);
    std::swap(fan.points[0], fan.points[centre]);
    if (sense * turn(fan.points[1] - fan.points[0], fan.points[2] - fan.points[0]) < 0)
      fan.face_away_from(1);
    // Corner 2 leads the way round. The star bounds the walk.
    for (auto left = atlas.mesh().stars[vertex].size(); left > 0; --left) {
      fan.face_away_from(1);
      const Vector<K> edge = fan.points[1] - fan.points[0];
      if (sense * turn(reference, edge) < 0 && reference.dot(edge) < 0)
        break;
      if (!atlas.cross(fan, sense * Vector<K>(-edge.y(), edge.x())))
        break;
      if (fan.cell != home)
        continue;
      const Vector<K> unfolded = fan.frame.transpose() * direction;
      const double alignment = reference.dot(unfolded);
      const bool is_within =
          alignment > 0 || sense * turn(reference, unfolded) > tolerance::position * alignment;
      if (is_within && alignment > best_alignment) {
        best_alignment = alignment;
        best = fan.frame.transpose();
      }
      break;
    }
  }
  return best;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
