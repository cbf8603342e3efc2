// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MESH_MARKS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MESH_MARKS_H

#include <CGAL/Ordered_upwind/internal/mesh/cell_shape.h>
#include <CGAL/Ordered_upwind/internal/support/barycentric.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <Eigen/Geometry>
#include <Eigen/LU>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

// Marks the cells and vertices of a connected Complex at which the march must take care.

namespace CGAL::Ordered_upwind::internal {

template <int K, int N>
void mark_flat_cells(Complex<K, N>& mesh) {
  mesh.is_flat.assign(mesh.cells.size(), false);
  for (Index cell = 0; cell < mesh.cells.size(); ++cell) {
    const Vector<N>& first = mesh.points[mesh.cells[cell].corners[0]];
    Matrix<N, K> edges = edge_matrix(mesh.corners_from(cell, first));
    const double size = edges.cwiseAbs().maxCoeff();
    edges *= 1 / size;
    double volume = 0;
    if constexpr (K == N)
      volume = std::abs(edges.determinant());
    else
      volume = edges.col(0).cross(edges.col(1)).cwiseAbs().maxCoeff();
    if (!(volume > tolerance::formula))
      mesh.is_flat[cell] = true;
  }
}

template <int K, int N>
void mark_vertices(Complex<K, N>& mesh) {
  using Mesh = Complex<K, N>;
  mesh.marks.assign(mesh.points.size(), 0);
  for (Index cell = 0; cell < mesh.cells.size(); ++cell) {
    const auto& [corners, neighbors] = mesh.cells[cell];
    for (int i = 0; i <= K; ++i) {
      unsigned marks = is_cell(neighbors[i]) ? 0 : Mesh::on_wall;
      mesh.has_junctions |= neighbors[i] == junction;
      if constexpr (K < N) {
        if (neighbors[i] == junction || mesh.is_flat[cell]) {
          marks |= Mesh::on_crease;
        } else if (neighbors[i] < cell) {
          const Index a = corners[(i + 1) % 3], b = corners[(i + 2) % 3];
          const auto& beyond = mesh.cells[neighbors[i]].corners;
          const auto normal = [&](Index apex) -> Vector<N> {
            return (mesh.points[b] - mesh.points[a]).cross(mesh.points[apex] - mesh.points[a]);
          };
          const Vector<N> here = normal(corners[i]),
                          there = normal(beyond[0] ^ beyond[1] ^ beyond[2] ^ a ^ b);
          constexpr double least_cosine = 1 - threshold::crease_angle * threshold::crease_angle / 2;
          if (!(-here.dot(there) >
                least_cosine * std::sqrt(here.squaredNorm() * there.squaredNorm())))
            marks |= Mesh::on_crease;
        }
      }
      for (int j = 0; marks != 0 && j <= K; ++j)
        if (j != i)
          mesh.marks[corners[j]] |= static_cast<std::uint8_t>(marks);
    }
  }
}

/// Lines part or cross behind a vertex that has an angle defect, so the value has a kink or a sharp
/// bend there. Two gradients cannot show that along the edge of a sliver at such a vertex, nor on a
/// surface along an edge between two of them.
template <int K, int N>
void find_unresolved(Complex<K, N>& mesh) {
  if constexpr (K == 2) {
    std::vector<float> defects(mesh.points.size());
    for (Index vertex = 0; vertex < mesh.number_of_vertices(); ++vertex)
      if (mesh.marks[vertex] != 0)
        defects[vertex] = static_cast<float>(angle_defect(mesh, vertex));
    for (Index cell = 0; cell < mesh.number_of_cells(); ++cell) {
      const auto& corners = mesh.cells[cell].corners;
      Numbers<3> sizes{{defects[corners[0]], defects[corners[1]], defects[corners[2]]}};
      if (std::max({sizes[0], sizes[1], sizes[2]}) < threshold::least_defect)
        continue;
      std::sort(sizes.begin(), sizes.end());
      const Numbers<3> edges = slenderness(mesh, cell);
      const double slender = *std::max_element(edges.begin(), edges.end());
      if (slender > threshold::sliver || (K < N && slender * sizes[1] > threshold::crowded_defects))
        mesh.unresolved.insert(mesh.unresolved.end(), corners.begin(), corners.end());
    }
  }
}

/// Each step reads the marks of the one before.
template <int K, int N>
void mark_all(Complex<K, N>& mesh) {
  mark_flat_cells(mesh);
  mark_vertices(mesh);
  find_unresolved(mesh);
}

} // namespace CGAL::Ordered_upwind::internal

#endif
