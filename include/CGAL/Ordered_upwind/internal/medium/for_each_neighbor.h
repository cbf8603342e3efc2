// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_FOR_EACH_NEIGHBOR_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_FOR_EACH_NEIGHBOR_H

#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/geometry/frames.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>

namespace CGAL::Ordered_upwind::internal {

/// Calls `function(profile, offset)` for each open cell beyond a facet of `chart`, with the offset
/// from centre to centre. Both are in the chart's frame. The weight must be constant in each cell.
template <int K, int N, class Profile, class Function>
void for_each_neighbor(const Medium<K, N, Profile>& medium, const Atlas<K, N>& atlas,
                       const Chart<K, N>& chart, const Function& function) {
  constexpr double share = 1.0 / (K + 1); // the centres differ in one corner
  const Complex<K, N>& mesh = medium.mesh();
  typename Medium<K, N, Profile>::Scratch scratch;
  for (int i = 0; i <= K; ++i)
    if constexpr (K == N) {
      const auto& [corners, neighbors] = mesh.cells[chart.cell];
      if (const Profile* other =
              is_cell(neighbors[i]) ? medium.try_cell(neighbors[i], scratch) : nullptr)
        function(*other,
                 Vector<K>(share * atlas.between(corners[i], mesh.apex(neighbors[i], corners, i))));
    } else {
      Chart<K, N> next = chart;
      next.face_away_from(i);
      if (atlas.cross(next, combine(chart.points, at_centre<K + 1>()) - chart.points[i]))
        if (const Profile* other = medium.try_cell(next.cell, scratch))
          function(other->turned(frame_of(mesh, next.cell).transpose() * next.frame),
                   Vector<K>(share * (next.points[K] - chart.points[i])));
    }
}

} // namespace CGAL::Ordered_upwind::internal

#endif
