// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_STAR_HULL_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_STAR_HULL_H

#include <CGAL/Ordered_upwind/internal/geometry/cross.h>

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace CGAL::Ordered_upwind::internal {

/// It grows with the angle of a vector, from -2 to 2, and needs no arctangent.
inline double bearing(const Vector_2& v) {
  const double size = std::abs(v.x()) + std::abs(v.y());
  return size > 0 ? std::copysign(1 - v.x() / size, v.y()) : 0;
}

/// Keeps the corners of the convex hull of velocities that run counterclockwise about the origin.
/// This is Graham's scan, from the fastest, which is one of them.
/// \param velocity_of gives the velocity of an item
template <class Items, class Velocity_of>
void keep_star_hull(Items& items, const Velocity_of& velocity_of) {
  using Item = typename Items::value_type;
  auto fastest = items.begin();
  double most = 0;
  for (auto item = items.begin(); item != items.end(); ++item) {
    const double square = velocity_of(*item).squaredNorm();
    fastest = square > most ? item : fastest;
    most = std::max(most, square);
  }
  std::rotate(items.begin(), fastest, items.end());
  items.push_back(Item(items.front()));
  std::size_t kept = 0;
  for (const Item& next : items) {
    while (kept > 1 && cross(velocity_of(items[kept - 1]) - velocity_of(items[kept - 2]),
                             velocity_of(next) - velocity_of(items[kept - 1])) <= 0)
      --kept;
    items[kept++] = next;
  }
  items.resize(kept - 1);
}

} // namespace CGAL::Ordered_upwind::internal

#endif
