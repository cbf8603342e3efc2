// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_BRANCHLESS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_BRANCHLESS_H

#include <Eigen/Core>

#include <cmath>

// For the innermost loops. Compilers often turn the standard forms of these into branches, which
// rough data make the processor guess wrong.

namespace CGAL::Ordered_upwind::internal {

inline double lesser(double a, double b) {
  return Eigen::Array2d(a, a).min(b).eval()[0];
}

inline double greater(double a, double b) {
  return Eigen::Array2d(a, a).max(b).eval()[0];
}

/// The root of a square that may have been rounded below 0. It does not set `errno`.
inline double root(double square) {
  return Eigen::numext::sqrt(std::abs(square));
}

} // namespace CGAL::Ordered_upwind::internal

#endif
