// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_VELOCITY_HULL_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_VELOCITY_HULL_H

#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/support/text.h>

#include <Eigen/Geometry>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <random>
#include <string>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The convex hull of some velocities, as {v : n.v <= 1 for each normal n}.
template <int K>
struct Velocity_hull {
  std::vector<Vector<K>> normals;
  std::vector<std::string> warnings;
};

/// Tries the plane through every K velocities. Profiles have few corners, most planes fail at the
/// first few, and a kernel's convex hull would make every user of the core compile that kernel.
template <int K>
Velocity_hull<K> velocity_hull(const std::vector<Vector<K>>& velocities) {
  static_assert(K == 2 || K == 3, "A profile by its corners needs two or three dimensions.");
  constexpr std::size_t limit = K == 2 ? 10000 : 1000;
  if (velocities.size() > limit)
    throw Weight_error("the speed profile has " + std::to_string(velocities.size()) +
                       " corners; the limit is " + std::to_string(limit));
  double size = 0;
  for (const Vector<K>& velocity : velocities) {
    if (!velocity.allFinite())
      throw Weight_error("the speed profile's corner " + text(velocity) + " is not finite");
    size = std::max(size, velocity.norm());
  }
  std::vector<Vector<K>> mixed = velocities;
  std::shuffle(mixed.begin(), mixed.end(), std::minstd_rand());

  Velocity_hull<K> hull;
  const double tolerance = 1e-12 * size;
  bool holds_origin = true;
  const auto try_plane = [&](Vector<K> normal, const Vector<K>& point) {
    if (normal.norm() <= tolerance * (K == 2 ? 1 : size))
      return;
    normal.normalize();
    bool is_below = false, is_above = false;
    for (const Vector<K>& other : mixed) {
      is_below |= normal.dot(other - point) < -tolerance;
      is_above |= normal.dot(other - point) > tolerance;
      if (is_below && is_above)
        return;
    }
    holds_origin &= is_below != is_above && (is_below ? 1 : -1) * normal.dot(point) > tolerance;
    normal /= normal.dot(point);
    const auto is_same = [&](const Vector<K>& known) { return known.isApprox(normal, 1e-10); };
    if (holds_origin && std::none_of(hull.normals.begin(), hull.normals.end(), is_same))
      hull.normals.push_back(normal);
  };
  for (std::size_t i = 0; i < velocities.size(); ++i)
    for (std::size_t j = 0; j < i; ++j) {
      const Vector<K> edge = velocities[j] - velocities[i];
      if constexpr (K == 2)
        try_plane({edge.y(), -edge.x()}, velocities[i]);
      else
        for (std::size_t k = 0; k < j; ++k)
          try_plane(edge.cross(velocities[k] - velocities[i]), velocities[i]);
    }
  if (!holds_origin || hull.normals.empty())
    throw Weight_error("the speed profile does not surround the origin, so some direction of "
                       "travel is impossible even by tacking");

  for (const Vector<K>& velocity : velocities) {
    double reach = 0;
    for (const Vector<K>& normal : hull.normals)
      reach = std::max(reach, normal.dot(velocity));
    if (reach < 1 - 1e-6 && hull.warnings.empty())
      hull.warnings.push_back("the speed profile is not convex at the velocity " + text(velocity) +
                              "; its convex hull is used, which assumes tacking at no cost");
  }
  return hull;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
