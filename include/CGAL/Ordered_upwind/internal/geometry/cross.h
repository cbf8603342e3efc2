// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_GEOMETRY_CROSS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_GEOMETRY_CROSS_H

#include <CGAL/Ordered_upwind/Vector.h>

namespace CGAL::Ordered_upwind::internal {

/// Positive if `b` points to the left of `a`.
inline double cross(const Vector<2>& a, const Vector<2>& b) {
  return a.x() * b.y() - a.y() * b.x();
}

} // namespace CGAL::Ordered_upwind::internal

#endif
