// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MESH_CELL_SHAPE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MESH_CELL_SHAPE_H

#include <CGAL/Ordered_upwind/internal/mesh/Complex.h>

#include <Eigen/Geometry>

#include <algorithm>
#include <cmath>

// The geometry of one cell.

namespace CGAL::Ordered_upwind::internal {

/// An orthonormal basis of the plane of a triangle in space; if it is flat, of some plane through
/// it.
inline Matrix<3, 2> triangle_frame(const Tuple<Vector<3>, 3>& corners, bool is_flat) {
  Vector<3> along = corners[1] - corners[0], other = corners[2] - corners[0];
  if (is_flat) {
    along = along.squaredNorm() > other.squaredNorm() ? along : other;
    along = along.isZero(0) ? Vector<3>::UnitX() : along;
    other = along.unitOrthogonal();
  }
  const Vector<3> across = along.cross(other).cross(along);
  Matrix<3, 2> frame;
  frame.col(0) = along * (1 / along.norm());
  frame.col(1) = across * (1 / across.norm());
  return frame;
}

/// A cell's own basis: that of the space, unless it is on a surface.
template <int K, int N>
Matrix<N, K> frame_of([[maybe_unused]] const Complex<K, N>& mesh, [[maybe_unused]] Index cell) {
  if constexpr (K == N)
    return Matrix<N>::Identity();
  else
    return triangle_frame(mesh.corners_from(cell, mesh.points[mesh.cells[cell].corners[0]]),
                          mesh.is_flat[cell]);
}

/// The area of the parallelogram on two vectors of a triangle.
template <int N>
double spanned_area(const Vector<N>& a, const Vector<N>& b) {
  if constexpr (N == 2)
    return std::abs(a.x() * b.y() - a.y() * b.x());
  else
    return a.cross(b).norm();
}

/// The length of the edge of a triangle that is opposite each corner, in heights of that corner. A
/// flat triangle has nothing to resolve, and gives 0.
template <int N>
Numbers<3> slenderness(const Complex<2, N>& mesh, Index cell) {
  const auto corners = mesh.corners_from(cell, mesh.points[mesh.cells[cell].corners[0]]);
  const double scale = mesh.is_flat[cell] ? 0 : 1 / spanned_area<N>(corners[1], corners[2]);
  return {{scale * (corners[1] - corners[2]).squaredNorm(), scale * corners[2].squaredNorm(),
           scale * corners[1].squaredNorm()}};
}

/// By how much the triangles at a vertex miss a full turn or, on a wall, exceed half a turn.
/// Straight lines that pass it on either side part or cross by this angle.
template <int N>
double angle_defect(const Complex<2, N>& mesh, Index vertex) {
  constexpr double pi = 3.14159265358979323846;
  double sum = 0;
  for (const Index cell : mesh.stars[vertex]) {
    const auto corners = mesh.corners_from(cell, mesh.points[vertex]);
    const int own = Spot<2>::slot(mesh.cells[cell].corners, vertex);
    const Vector<N>&a = corners[(own + 1) % 3], &b = corners[(own + 2) % 3];
    sum += std::atan2(spanned_area<N>(a, b), a.dot(b));
  }
  return mesh.is_on_wall(vertex) ? std::max(0.0, sum - pi) : std::abs(sum - 2 * pi);
}

} // namespace CGAL::Ordered_upwind::internal

#endif
