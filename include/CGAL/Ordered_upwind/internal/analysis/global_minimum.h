// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ANALYSIS_GLOBAL_MINIMUM_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ANALYSIS_GLOBAL_MINIMUM_H

#include <CGAL/Ordered_upwind/internal/support/indices.h>

#include <algorithm>
#include <utility>

namespace CGAL::Ordered_upwind::internal {

/// The least value of `function` on [0, 1]: a scan, then a golden-section search in each valley.
/// Brent's method stops at the square root of the rounding error, too early for a kink.
template <class Function>
double interval_minimum(const Function& function) {
  constexpr int steps = 16;
  constexpr double golden = 0.3819660112501051;
  Numbers<steps + 1> scan;
  for (int i = 0; i <= steps; ++i)
    scan[i] = function(static_cast<double>(i) / steps);
  double least = *std::min_element(scan.begin(), scan.end());
  for (int i = 0; i <= steps; ++i) {
    if ((i > 0 && scan[i - 1] <= scan[i]) || (i < steps && scan[i + 1] < scan[i]))
      continue;
    // `inner` parts the bracket in the golden ratio, and is nearer to `short_end`.
    double short_end = std::max(i - 1.0, 0.0) / steps,
           long_end = std::min(i + 1.0, 1.0 * steps) / steps;
    double inner = short_end + golden * (long_end - short_end), value = function(inner);
    for (int round = 0; round < 64; ++round) {
      const double probe = inner + golden * (long_end - inner), probed = function(probe);
      if (probed < value) {
        short_end = std::exchange(inner, probe);
        value = probed;
      } else {
        long_end = std::exchange(short_end, probe);
      }
    }
    least = std::min(least, value);
  }
  return least;
}

/// The least value of `function`, which need not be convex, over the first `size` coordinates, when
/// they are not negative and sum to `rest`.
template <int Size, class Function>
double global_minimum(int size, const Function& function, Numbers<Size> coordinates = {},
                      double rest = 1) {
  if (size == 1) {
    coordinates[0] = rest;
    return function(coordinates);
  }
  return interval_minimum([&](double share) {
    coordinates[size - 1] = share * rest;
    return global_minimum(size - 1, function, coordinates, (1 - share) * rest);
  });
}

} // namespace CGAL::Ordered_upwind::internal

#endif
