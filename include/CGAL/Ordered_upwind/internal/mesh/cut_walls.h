// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MESH_CUT_WALLS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MESH_CUT_WALLS_H

#include <CGAL/Ordered_upwind/internal/mesh/Complex.h>
#include <CGAL/Ordered_upwind/internal/support/barycentric.h>

#include <cstddef>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Turns facets into walls, and gives each side of a wall its own copy of the vertices on it.
/// Needs stars and neighbours, and leaves the stars out of date.
/// \param is_wall tells from a cell and a corner whether the opposite facet is one
/// \returns for each new vertex the one that it copies, in rising order
template <int K, int N, class Is_wall>
std::vector<Index> cut_walls(Complex<K, N>& mesh, const Is_wall& is_wall) {
  std::vector<bool> is_cut(mesh.points.size(), false);
  struct Cut {
    Index cell, far_cell;
    int opposite;
  };
  std::vector<Cut> cuts;
  for (Index cell = 0; cell < mesh.cells.size(); ++cell)
    for (int i = 0; i <= K; ++i)
      if (auto& [corners, neighbors] = mesh.cells[cell];
          is_cell(neighbors[i]) && is_wall(cell, i)) {
        cuts.push_back({cell, neighbors[i], i});
        neighbors[i] = wall;
        for (int j = 0; j <= K; ++j)
          is_cut[corners[j]] = is_cut[corners[j]] || j != i;
      }

  std::vector<Index> originals, pending, visited_from(mesh.cells.size(), none);
  for (Index vertex = 0; vertex < is_cut.size(); ++vertex) {
    if (!is_cut[vertex])
      continue;
    bool is_first_side = true;
    for (const Index seed : mesh.stars[vertex]) {
      if (visited_from[seed] == vertex)
        continue;
      const Index copy = is_first_side ? vertex : mesh.number_of_vertices();
      if (!is_first_side) {
        mesh.points.push_back(Vector<N>(mesh.points[vertex]));
        originals.push_back(vertex);
      }
      is_first_side = false;
      visited_from[seed] = vertex;
      for (pending.assign(1, seed); !pending.empty();) {
        auto& [corners, neighbors] = mesh.cells[pending.back()];
        pending.pop_back();
        for (int i = 0; i <= K; ++i)
          if (corners[i] == vertex) {
            corners[i] = copy;
          } else if (is_cell(neighbors[i]) && visited_from[neighbors[i]] != vertex) {
            visited_from[neighbors[i]] = vertex;
            pending.push_back(neighbors[i]);
          }
      }
    }
  }

  for (const Cut& cut : cuts) {
    auto& [corners, neighbors] = mesh.cells[cut.cell];
    Numbers<K + 1> on_facet = at_centre<K + 1>();
    on_facet[cut.opposite] = 0;
    if (Spot<K>(corners, on_facet).lies_in(mesh.cells[cut.far_cell].corners))
      neighbors[cut.opposite] = sealed;
  }
  return originals;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
