// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_DOMAINS_INDEXED_MESH_H
#define CGAL_ORDERED_UPWIND_DOMAINS_INDEXED_MESH_H

#include <CGAL/Ordered_upwind/Domain.h>
#include <CGAL/Ordered_upwind/Domain_traits.h>
#include <CGAL/Ordered_upwind/Vector.h>

#include <array>
#include <cstddef>
#include <vector>

namespace CGAL::Ordered_upwind {

/// Your own arrays of points and simplices. A vertex or cell is named by its position in them.
///
/// Cells may have any orientation, be flat or repeated, and meet in any number at an edge or a
/// vertex. Vertices may be unused. A `Domain` does not refer to the arrays once it is made.
///
/// \tparam K The dimension of the cells: 2 for triangles, 3 for tetrahedra.
/// \tparam N That of the space.
template <int K, int N = K>
struct Indexed_mesh {
  std::vector<Vector<N>> points;                     ///< The positions of the vertices.
  std::vector<std::array<std::size_t, K + 1>> cells; ///< The vertices of each cell.
};

/// \cond
template <int K, int N>
struct Domain_traits<Indexed_mesh<K, N>> {
  static constexpr int dimension = K, ambient_dimension = N;
  static constexpr bool is_view = true;
  using Vertex = std::size_t;
  using Cell = std::size_t;

  template <class Function>
  static void for_each_vertex(const Indexed_mesh<K, N>& mesh, Function function) {
    for (Vertex vertex = 0; vertex < mesh.points.size(); ++vertex)
      function(vertex, mesh.points[vertex]);
  }

  template <class Function>
  static void for_each_cell(const Indexed_mesh<K, N>& mesh, Function function) {
    for (Cell cell = 0; cell < mesh.cells.size(); ++cell)
      function(cell, mesh.cells[cell]);
  }
};
/// \endcond

} // namespace CGAL::Ordered_upwind

#endif
