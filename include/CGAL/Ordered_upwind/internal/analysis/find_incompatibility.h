// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ANALYSIS_FIND_INCOMPATIBILITY_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ANALYSIS_FIND_INCOMPATIBILITY_H

#include <CGAL/Ordered_upwind/internal/analysis/mesh_shape.h>
#include <CGAL/Ordered_upwind/internal/support/Access.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>

namespace CGAL::Ordered_upwind::internal {

/// (P1) The exit cost is compatible if no point of the set is better off going to another. A scheme
/// may hold the set's vertices at q, so a step to each corner of the cell is tried as well.
template <int N, class Solver, class Goal>
std::optional<Failure<N>> find_incompatibility(const Solver& solver, const Goal& goal) {
  const auto& domain = solver.domain();
  const auto solution = solver.solve(goal);
  std::optional<Failure<N>> worst;
  double worst_gain = 0;
  goal.where.for_each_corner([&](const auto& location, double q) {
    if (Access::data(domain).complex.is_flat[location.index])
      return;
    const Vector<N> here = domain.point(location);
    const auto corners = domain.corners(location.index);
    double least = solution.value(location), dearest_step = 0;
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const Vector<N> step = domain.point(corners[i]) - here;
      if (location.coordinates[i] > 1 - 1e-6 || step.isZero(0))
        continue;
      auto middle = location;
      for (std::size_t j = 0; j < corners.size(); ++j)
        middle.coordinates[j] = (location.coordinates[j] + (i == j ? 1 : 0)) / 2;
      const double cost = step.norm() * solver.weight(middle, (goal.is_from ? -1 : 1) * step);
      least = std::min(least, cost + solution.value_at(corners[i]));
      if (cost < infinity)
        dearest_step = std::max(dearest_step, cost);
    }
    // The margin is for the scheme's own error, where q is just as steep as it may be.
    if (q - least > std::max(worst_gain, 0.01 * dearest_step + 4 * rounding * std::abs(q))) {
      worst_gain = q - least;
      worst = {here, "the exit cost is " + text(q) + ", but by another point of the set it is " +
                         text(least)};
    }
  });
  return worst;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
