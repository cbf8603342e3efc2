// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ANALYSIS_MESH_SHAPE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ANALYSIS_MESH_SHAPE_H

#include <CGAL/Ordered_upwind/internal/mesh/Complex.h>
#include <CGAL/Ordered_upwind/internal/support/barycentric.h>
#include <CGAL/Ordered_upwind/internal/support/text.h>

#include <Eigen/Geometry>

#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

// What the diagnostics ask of the mesh alone.

namespace CGAL::Ordered_upwind::internal {

/// Where one of the paper's assumptions fails, and how.
template <int N>
struct Failure {
  Vector<N> where;
  std::string reason;
};

/// Gram-Schmidt on a cell's edges, taking that to corner `apex` last. So the last column is the
/// altitude to that corner, and the others span the opposite facet. They are not normalised.
template <int K, int N>
Matrix<N, K> orthogonal_edges(const Complex<K, N>& mesh, Index cell, int apex) {
  const auto corner = [&](int i) -> const Vector<N>& {
    return mesh.points[mesh.cells[cell].corners[(apex + 1 + i) % (K + 1)]];
  };
  Matrix<N, K> edges;
  for (int i = 0; i < K; ++i) {
    Vector<N> edge = corner(i + 1) - corner(0);
    for (int j = 0; j < i; ++j)
      if (const double square = edges.col(j).squaredNorm(); square > 0)
        edge -= edge.dot(edges.col(j)) / square * edges.col(j);
    edges.col(i) = edge;
  }
  return edges;
}

/// Whether `point` lies behind the plane through `origin`, by more than the mesh's coordinates
/// could be off: those of a file have as few as six digits, and all are rounded.
template <int N>
bool is_behind(const Vector<N>& point, const Vector<N>& origin, const Vector<N>& altitude) {
  const Vector<N> offset = point - origin;
  const double side = offset.dot(altitude);
  return side < 0 &&
         -side > offset.norm() * (1e-6 * altitude.norm() + 1e3 * rounding * origin.norm());
}

/// (P4) A domain is convex if it is flat, and lies on the inner side of each boundary facet.
template <int K, int N>
std::optional<Failure<N>> find_concavity(const Complex<K, N>& mesh) {
  struct Facet {
    Vector<N> centre, altitude;
  };
  std::vector<Facet> facets;
  std::optional<Facet> plane;
  for (Index cell = 0; cell < mesh.number_of_cells(); ++cell) {
    if (mesh.is_flat[cell])
      continue;
    const auto& [corners, neighbors] = mesh.cells[cell];
    if constexpr (K < N) {
      if (!plane) {
        const Matrix<N, K> edges = orthogonal_edges(mesh, cell, 0);
        plane = {mesh.points[corners[0]], edges.col(0).normalized().cross(edges.col(1))};
      }
      for (const Index corner : corners)
        for (const double sign : {-1.0, 1.0})
          if (is_behind<N>(mesh.points[corner], plane->centre, sign * plane->altitude))
            return Failure<N>{mesh.points[corner], "the surface is not flat"};
    }
    for (int i = 0; i <= K; ++i)
      if (is_barrier(neighbors[i]))
        facets.push_back({mesh.point({corners, at_centre<K + 1>(first_bits(K + 1) & ~bit(i))}),
                          orthogonal_edges(mesh, cell, i).col(K - 1)});
  }
  // Every facet is tested, so that no small hole is missed, but against a sample of the others.
  const std::size_t stride = facets.size() * facets.size() / 50'000'000 + 1;
  for (std::size_t i = 0; i < facets.size(); ++i)
    for (std::size_t j = i % stride; j < facets.size(); j += stride)
      if (is_behind(facets[j].centre, facets[i].centre, facets[i].altitude))
        return Failure<N>{facets[i].centre, "the straight line from there to " +
                                                text(facets[j].centre) + " leaves the domain"};
  return std::nullopt;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
