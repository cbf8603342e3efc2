// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PATHS_ROUTE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PATHS_ROUTE_H

#include <CGAL/Ordered_upwind/internal/mesh/Spot.h>

#include <optional>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// What is done to a route once it is traced.
struct Finish {
  bool is_optimised = true;
  std::optional<double> tack_width = {};
};

/// A way from some point to the set.
template <int K>
struct Route {
  struct Leg {
    Index cell;
    Spot<K> from, to;
    double cost;
  };

  std::vector<Leg> legs;
  Index part = none; ///< of the set, where it ends
  double exit_cost = 0;

  double cost() const {
    double sum = 0;
    for (const Leg& leg : legs)
      sum += leg.cost;
    return sum + exit_cost;
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
