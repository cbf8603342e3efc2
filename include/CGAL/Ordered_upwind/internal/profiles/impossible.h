// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_IMPOSSIBLE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_IMPOSSIBLE_H

#include <CGAL/Ordered_upwind/internal/support/indices.h>

namespace CGAL::Ordered_upwind::internal {

// A profile gives a direction that cannot be travelled a finite cost: `penalty` times a convex
// measure of how far it is from a possible one. So F stays convex, every search is led back to the
// possible directions, and no difference of two infinities arises. Such a step is never taken.

constexpr double penalty = 1e130;

/// Whether this is the cost of real travel. Weights and lengths are below 1e30 each.
constexpr bool is_possible(double cost) {
  return cost < 1e70;
}

/// The cost as users see it.
constexpr double or_infinity(double cost) {
  if (is_possible(cost))
    return cost;
  return infinity;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
