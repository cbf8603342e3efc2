// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_GEOMETRY_CLOCK_H
#define CGAL_ORDERED_UPWIND_INTERNAL_GEOMETRY_CLOCK_H

#include <CGAL/Ordered_upwind/Vector.h>
#include <CGAL/Ordered_upwind/internal/support/indices.h>

#include <algorithm>

namespace CGAL::Ordered_upwind::internal {

/// When travel passes the points near some place: a tangent plane of the value. With it, a weight
/// that changes in time is a static one.
template <int N>
struct Clock {
  double time = infinity;
  Vector<N> place = Vector<N>::Zero(), gradient = Vector<N>::Zero();
  double earliest = -infinity; ///< nothing is asked of a time before the departure

  bool is_set() const { return time < infinity; }

  double at(const Vector<N>& point) const {
    return std::max(earliest, time + gradient.dot(point - place));
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
