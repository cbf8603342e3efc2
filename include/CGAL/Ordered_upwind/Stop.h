// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_STOP_H
#define CGAL_ORDERED_UPWIND_STOP_H

#include <limits>
#include <vector>

namespace CGAL::Ordered_upwind {

/// When to stop the march early: as soon as one of these conditions holds. The vertices reached
/// by then have exactly the values of a whole march.
template <class Domain>
struct Stop {
  /// Every vertex up to this value is reached, and none above it.
  double max_value = std::numeric_limits<double>::infinity();
  /// Stop when one of these is reached.
  std::vector<typename Domain::Site> at_any = {};
  /// Stop when all of these are reached. An empty list is no condition.
  std::vector<typename Domain::Site> at_all = {};
};

} // namespace CGAL::Ordered_upwind

#endif
