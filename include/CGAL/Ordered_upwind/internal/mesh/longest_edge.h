// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MESH_LONGEST_EDGE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MESH_LONGEST_EDGE_H

#include <CGAL/Ordered_upwind/internal/mesh/Complex.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Ordered_upwind::internal {

/// The paper's h_max.
template <int K, int N>
double longest_edge(const Complex<K, N>& mesh) {
  double square = 0;
  for (Index vertex = 0; vertex < mesh.number_of_vertices(); ++vertex)
    for (const Index neighbor : mesh.links[vertex])
      square = std::max(square, (mesh.points[neighbor] - mesh.points[vertex]).squaredNorm());
  return std::sqrt(square);
}

} // namespace CGAL::Ordered_upwind::internal

#endif
