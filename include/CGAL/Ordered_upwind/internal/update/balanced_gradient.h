// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_BALANCED_GRADIENT_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_BALANCED_GRADIENT_H

#include <CGAL/Ordered_upwind/Vector.h>
#include <CGAL/Ordered_upwind/internal/support/indices.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>

#include <Eigen/LU>

#include <cmath>
#include <optional>

namespace CGAL::Ordered_upwind::internal {

/// At a kink F has many slopes. Where a step ends inside a facet, the gradient of the value is the
/// one that has the facet's own `slopes` along it. Nothing if the step only grazes the facet.
template <int K>
std::optional<Vector<K>> balanced_gradient(const Tuple<Vector<K>, K>& points,
                                           const Numbers<K>& slopes, const Vector<K>& step,
                                           double cost) {
  Matrix<K> directions;
  Vector<K> rises;
  for (int j = 1; j < K; ++j) {
    directions.row(j - 1) = points[j] - points[0];
    rises[j - 1] = slopes[j] - slopes[0];
  }
  directions.row(K - 1) = step;
  rises[K - 1] = -cost;
  if (std::abs(directions.determinant()) >
      threshold::grazing_step * directions.rowwise().norm().prod())
    return directions.inverse() * rises;
  return std::nullopt;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
