// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_GEOMETRY_CHART_H
#define CGAL_ORDERED_UPWIND_INTERNAL_GEOMETRY_CHART_H

#include <CGAL/Ordered_upwind/internal/support/barycentric.h>

#include <utility>

namespace CGAL::Ordered_upwind::internal {

/// One cell in `K` coordinates, seen from an origin. In flat space that is a translation. On a
/// surface the cells between the origin and this one are unfolded into a plane.
template <int K, int N>
struct Chart {
  Index cell;
  Tuple<Index, K + 1> vertices; ///< in any order
  Tuple<Vector<K>, K + 1> points;
  Matrix<N, K> frame; ///< takes a vector of the chart to space; orthonormal

  /// Reorders the corners so that the first `K` are the facet opposite corner `i`.
  void face_away_from(int i) {
    std::swap(vertices[i], vertices[K]);
    std::swap(points[i], points[K]);
  }

  Tuple<Vector<K>, K> facet() const {
    Tuple<Vector<K>, K> result;
    for (int i = 0; i < K; ++i)
      result[i] = points[i];
    return result;
  }

  /// Rounding errors are judged against this length.
  double size() const { return edge_matrix(points).cwiseAbs().maxCoeff(); }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
