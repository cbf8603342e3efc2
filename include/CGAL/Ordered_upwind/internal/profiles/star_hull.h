// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_STAR_HULL_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_STAR_HULL_H

#include <CGAL/Ordered_upwind/Vector.h>

#include <algorithm>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

inline double cross(const Vector_2& a, const Vector_2& b) {
  return a.x() * b.y() - a.y() * b.x();
}

/// Keeps the corners of the convex hull of velocities that run counterclockwise about the origin.
/// This is Graham's scan, from the fastest, which is one of them.
/// \param velocity_of gives the velocity of an item
template <class Item, class Velocity_of>
void keep_star_hull(std::vector<Item>& items, const Velocity_of& velocity_of) {
  const auto is_slower = [&](const Item& a, const Item& b) {
    return velocity_of(a).squaredNorm() < velocity_of(b).squaredNorm();
  };
  std::rotate(items.begin(), std::max_element(items.begin(), items.end(), is_slower), items.end());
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
