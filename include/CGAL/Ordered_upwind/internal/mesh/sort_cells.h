// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MESH_SORT_CELLS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MESH_SORT_CELLS_H

#include <CGAL/Ordered_upwind/internal/mesh/Complex.h>
#include <CGAL/Ordered_upwind/internal/mesh/Face_matcher.h>

#include <numeric>
#include <utility>

namespace CGAL::Ordered_upwind::internal {

/// Gives the mesh its cells in the order of their lowest corners, less those that repeat an earlier
/// one, and puts their `handles` in the same order.
template <int K, int N, class Handle>
void sort_cells(Complex<K, N>& mesh, const Array<Tuple<Index, K + 1>>& listed,
                Array<Handle>& handles) {
  Array<Index> ends(mesh.points.size() + 1, 0);
  for (const auto& corners : listed)
    ++ends[sorted(corners)[0] + 1];
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  mesh.cells.resize(listed.size());
  Array<Handle> moved = handles;
  for (Index cell = 0; cell < listed.size(); ++cell) {
    const Index at = ends[sorted(listed[cell])[0]]++;
    mesh.cells[at].corners = listed[cell];
    moved[at] = handles[cell];
  }

  Face_matcher<K + 1> matcher;
  Index kept = 0;
  for (Index cell = 0, lowest = none; cell < listed.size(); ++cell) {
    const Tuple<Index, K + 1> rising = sorted(mesh.cells[cell].corners);
    if (std::exchange(lowest, rising[0]) != rising[0])
      matcher.restart(ends[lowest] - cell);
    if (matcher.first_item(rising, cell) == cell) {
      mesh.cells[kept].corners = mesh.cells[cell].corners;
      moved[kept++] = moved[cell];
    }
  }
  mesh.cells.resize(kept);
  moved.erase(moved.begin() + kept, moved.end());
  handles = std::move(moved);
}

} // namespace CGAL::Ordered_upwind::internal

#endif
