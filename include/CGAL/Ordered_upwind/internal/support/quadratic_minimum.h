// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_QUADRATIC_MINIMUM_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_QUADRATIC_MINIMUM_H

#include <CGAL/Ordered_upwind/internal/support/barycentric.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <Eigen/LU>

#include <algorithm>
#include <cmath>

namespace CGAL::Ordered_upwind::internal {

/// The coordinates z that minimise z.values + cost(z.points) on some faces of a simplex.
/// \param rims the corners opposite those faces \param minimum gives z on one face
template <int N, int M, class Cost, class Minimum>
Numbers<M> least_on_rims(const Tuple<Vector<N>, M>& points, const Numbers<M>& values, Mask rims,
                         const Cost& cost, const Minimum& minimum) {
  Numbers<M> best = at_corner<M>(0);
  double least = infinity;
  for (int skipped = 0; skipped < M; ++skipped) {
    if (!has(rims, skipped))
      continue;
    Tuple<Vector<N>, M - 1> rim_points;
    Numbers<M - 1> rim_values;
    for (int i = 0; i < M - 1; ++i) {
      rim_points[i] = points[i + (i >= skipped)];
      rim_values[i] = values[i + (i >= skipped)] - values[0];
    }
    const Numbers<M - 1> z = minimum(rim_points, rim_values);
    if (const double value = combine(rim_values, z) + cost(combine(rim_points, z)); value < least) {
      least = value;
      best[skipped] = 0;
      for (int i = 0; i < M - 1; ++i)
        best[i + (i >= skipped)] = z[i];
    }
  }
  return best;
}

/// The coordinates z in the simplex that minimise z.values + sqrt(y' metric y), y = z.points.
template <int N, int M>
Numbers<M> quadratic_minimum(const Matrix<N>& metric, const Tuple<Vector<N>, M>& points,
                             const Numbers<M>& values) {
  if constexpr (M == 1) {
    return at_corner<1>(0);
  } else {
    // On the affine hull, y = points[0] + edges t.
    Matrix<N, M - 1> edges;
    Vector<M - 1> slopes;
    for (int i = 1; i < M; ++i) {
      edges.col(i - 1) = points[i] - points[0];
      slopes[i - 1] = values[i] - values[0];
    }
    const Matrix<N, M - 1> lowered = metric * edges;
    const Matrix<M - 1> gram = edges.transpose() * lowered;
    Mask rims = first_bits(M); // the corners opposite the faces that may hold the minimum
    if (gram.determinant() > tolerance::formula * gram.diagonal().prod()) {
      const Matrix<M - 1> inverse = gram.inverse();
      const Vector<M - 1> nearest = -(inverse * (lowered.transpose() * points[0]));
      const Vector<M - 1> downhill = -(inverse * slopes);
      const double slack = 1 + downhill.dot(slopes);
      if (slack > 0) {
        const Vector<N> height = points[0] + edges * nearest;
        const double length = std::sqrt(std::max(0.0, height.dot(metric * height)) / slack);
        Numbers<M> result;
        result[0] = 1;
        for (int i = 1; i < M; ++i)
          result[0] -= result[i] = nearest[i - 1] + length * downhill[i - 1];
        rims = 0;
        for (int i = 0; i < M; ++i)
          rims |= result[i] >= 0 ? 0 : bit(i);
        if (rims == 0)
          return result;
      }
    }
    return least_on_rims(
        points, values, rims,
        [&](const Vector<N>& y) { return std::sqrt(std::max(0.0, y.dot(metric * y))); },
        [&](const auto& corners, const auto& heights) {
          return quadratic_minimum(metric, corners, heights);
        });
  }
}

/// The coordinates of the point of a simplex that is nearest to the origin.
template <int N, int M>
Numbers<M> nearest_to_origin(const Tuple<Vector<N>, M>& points) {
  return quadratic_minimum<N, M>(Matrix<N>::Identity(), points, Numbers<M>{});
}

} // namespace CGAL::Ordered_upwind::internal

#endif
