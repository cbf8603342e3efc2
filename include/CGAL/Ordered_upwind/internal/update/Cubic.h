// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_CUBIC_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_CUBIC_H

#include <CGAL/Ordered_upwind/internal/support/barycentric.h>

#include <cmath>

namespace CGAL::Ordered_upwind::internal {

/// A Hermite cubic on a simplex with `K` corners, in barycentric coordinates z:
///
///     sum_j z_j r_j  +  sum_{j<k} z_j z_k (S_jk + (z_j - z_k) D_jk).
///
/// With a_jk the excess of the tangent plane at j over corner k, S and D are (a_jk +- a_kj) / 2.
template <int K>
struct Cubic {
  /// A value, and a linear function with the same slope, by its values at the corners.
  struct Tangent {
    double value;
    Numbers<K> slopes;
  };

  Numbers<K> values;
  Tuple<Numbers<K>, K> excess;

  Tangent at(const Numbers<K>& z) const {
    Tangent result{combine(values, z), values};
    for (int j = 0; j < K; ++j)
      for (int k = 0; k < j; ++k) {
        const double mean = (excess[j][k] + excess[k][j]) / 2, skew = excess[j][k] - mean;
        const double bulge = mean + (z[j] - z[k]) * skew;
        result.value += z[j] * z[k] * bulge;
        result.slopes[j] += z[k] * (bulge + z[j] * skew);
        result.slopes[k] += z[j] * (bulge - z[k] * skew);
      }
    return result;
  }

  /// Keeps it convex or concave along an edge, so that it cannot overshoot at a kink: that needs
  /// excesses of one sign, within a factor of two.
  void limit(int j, int k) {
    double &a = excess[j][k], &b = excess[k][j];
    // In arithmetic alone: where the data are flat the signs are noise, and branches guesses.
    const double sign = std::copysign(0.5, a) + std::copysign(0.5, b);
    const Eigen::Array2d sizes = Eigen::Array2d(a, b).abs();
    const Eigen::Array2d limited = sign * sizes.min(2 * sizes.reverse());
    a = limited[0];
    b = limited[1];
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
