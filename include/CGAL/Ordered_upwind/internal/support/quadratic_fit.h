// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_QUADRATIC_FIT_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_QUADRATIC_FIT_H

#include <CGAL/Ordered_upwind/Vector.h>
#include <CGAL/Ordered_upwind/internal/support/indices.h>

#include <algorithm>

namespace CGAL::Ordered_upwind::internal {

/// The derivatives of a function of `D` numbers at one point.
template <int D>
struct Quadratic {
  Vector<D> slope = Vector<D>::Zero();
  Matrix<D> curvature = Matrix<D>::Zero();

  bool is_finite() const { return slope.allFinite() && curvature.allFinite(); }

  /// The same in other variables, of which these are `map` times.
  template <int M>
  Quadratic<M> pulled_back(const Matrix<D, M>& map) const {
    return {map.transpose() * slope, map.transpose() * curvature * map};
  }
};

/// Fits a function at the origin, by differences on one side alone, since the other may be outside
/// a cell.
/// \param once its rise along each of the first `count` axes
/// \param twice gives its rise along the sum of two axes
template <int D, class Twice>
Quadratic<D> one_sided_fit(int count, const Vector<D>& once, const Twice& twice) {
  Quadratic<D> fit;
  for (int i = 0; i < std::min(count, D); ++i) {
    for (int j = 0; j <= i; ++j)
      fit.curvature(i, j) = fit.curvature(j, i) = twice(i, j) - once[i] - once[j];
    fit.slope[i] = once[i] - fit.curvature(i, i) / 2;
  }
  return fit;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
