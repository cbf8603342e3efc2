// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_VELOCITY_HULL_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_VELOCITY_HULL_H

#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/profiles/Polytope_shape.h>
#include <CGAL/Ordered_upwind/internal/support/text.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <Eigen/Geometry>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <random>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The convex hull of some velocities.
template <int K>
struct Velocity_hull {
  Polytope_shape<K> shape;
  std::vector<std::string> warnings;
};

// A kernel's convex hull would make every user of the core compile that kernel, so both hulls are
// found here. Each has no normals unless it holds the origin by more than rounding.

/// The hull in the plane, by Andrew's monotone chain.
class Polygon_hull : public Polytope_shape<2> {
public:
  Polygon_hull(const std::vector<Vector_2>& velocities, double size) {
    const double noise = tolerance::chain * size;
    std::vector<Vector_2> ring = ring_around(velocities);
    std::rotate(ring.begin(), std::min_element(ring.begin(), ring.end(), is_before), ring.end());
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Vector_2 edge = ring[(i + 1) % ring.size()] - ring[i];
      if (edge.norm() <= noise)
        continue;
      Vector_2 normal = Vector_2(edge.y(), -edge.x()).normalized();
      if (normal.dot(ring[i]) <= noise) {
        normals.clear();
        return;
      }
      normal /= normal.dot(ring[i]);
      if (normals.empty() || !normals.back().isApprox(normal, tolerance::tie)) {
        normals.push_back(normal);
        corners.push_back(ring[i]);
      }
    }
    if (normals.size() > 1 && normals.back().isApprox(normals.front(), tolerance::tie)) {
      normals.erase(normals.begin());
      corners.erase(corners.begin());
    }
  }

  /// 1 on the hull, and less inside.
  double reach(const Vector_2& velocity) const {
    const auto after = std::upper_bound(corners.begin(), corners.end(), velocity, is_before);
    const auto side = static_cast<std::size_t>(after - corners.begin()) + normals.size() - 1;
    return normals[side % normals.size()].dot(velocity);
  }

private:
  static bool is_before(const Vector_2& a, const Vector_2& b) {
    return std::atan2(a.y(), a.x()) < std::atan2(b.y(), b.x());
  }

  /// Counterclockwise: the lower chain from left to right, then the upper one back.
  static std::vector<Vector_2> ring_around(std::vector<Vector_2> points) {
    std::sort(points.begin(), points.end(), [](const Vector_2& a, const Vector_2& b) {
      return std::pair(a.x(), a.y()) < std::pair(b.x(), b.y());
    });
    std::vector<Vector_2> ring;
    for (int chain = 0; chain < 2 && !points.empty(); ++chain) {
      const std::size_t kept = ring.size() + 1;
      for (const Vector_2& point : points) {
        // The test has no tolerance: on a side that is nearly upright, one would drop a true
        // corner.
        for (; ring.size() > kept; ring.pop_back()) {
          const Vector_2 in = ring.back() - ring[ring.size() - 2], out = point - ring.back();
          if (in.x() * out.y() > in.y() * out.x())
            break;
        }
        ring.push_back(point);
      }
      ring.pop_back();
      std::reverse(points.begin(), points.end());
    }
    return ring;
  }
};

/// The hull in space, by trying the plane through every three velocities. Profiles have few
/// corners, and in a shuffled order most planes fail at the first few.
class Polytope_hull : public Polytope_shape<3> {
public:
  Polytope_hull(const std::vector<Vector_3>& velocities, double size)
      : mixed_(velocities), size_(size) {
    constexpr std::size_t limit = 1000;
    if (velocities.size() > limit)
      throw Weight_error("the speed profile has " + std::to_string(velocities.size()) +
                         " corners; the limit is " + std::to_string(limit));
    std::shuffle(mixed_.begin(), mixed_.end(), std::minstd_rand());
    for (std::size_t i = 0; i < velocities.size(); ++i)
      for (std::size_t j = 0; j < i; ++j)
        for (std::size_t k = 0; k < j; ++k)
          try_plane((velocities[j] - velocities[i]).cross(velocities[k] - velocities[i]),
                    velocities[i]);
    if (!holds_origin_)
      normals.clear();
  }

  /// 1 on the hull, and less inside.
  double reach(const Vector_3& velocity) const {
    double most = 0;
    for (const Vector_3& normal : normals)
      most = std::max(most, normal.dot(velocity));
    return most;
  }

private:
  void try_plane(Vector_3 normal, const Vector_3& point) {
    const double noise = tolerance::chain * size_;
    if (normal.norm() <= noise * size_)
      return;
    normal.normalize();
    bool is_below = false, is_above = false;
    for (const Vector_3& other : mixed_) {
      is_below |= normal.dot(other - point) < -noise;
      is_above |= normal.dot(other - point) > noise;
      if (is_below && is_above)
        return;
    }
    holds_origin_ &= is_below != is_above && (is_below ? 1 : -1) * normal.dot(point) > noise;
    normal /= normal.dot(point);
    const auto is_same = [&](const Vector_3& known) {
      return known.isApprox(normal, tolerance::tie);
    };
    if (holds_origin_ && std::none_of(normals.begin(), normals.end(), is_same))
      normals.push_back(normal);
  }

  std::vector<Vector_3> mixed_;
  double size_;
  bool holds_origin_ = true;
};

/// A velocity of zero has lost its heading. That is taken to lie between those of its neighbours.
template <int K>
Vector<K> heading_of(const std::vector<Vector<K>>& velocities, std::size_t i) {
  if (!velocities[i].isZero(0))
    return velocities[i];
  Vector<K> sum = Vector<K>::Zero();
  for (const std::size_t stride : {std::size_t{1}, velocities.size() - 1}) {
    std::size_t next = i;
    while (velocities[next].isZero(0))
      next = (next + stride) % velocities.size();
    sum += velocities[next].normalized();
  }
  return sum;
}

template <int K>
Velocity_hull<K> velocity_hull(const std::vector<Vector<K>>& velocities) {
  static_assert(K == 2 || K == 3, "A profile by its corners needs two or three dimensions.");
  double size = 0;
  for (const Vector<K>& velocity : velocities) {
    if (!velocity.allFinite())
      throw Weight_error("the speed profile's corner " + text(velocity) + " is not finite");
    size = std::max(size, velocity.norm());
  }
  const std::conditional_t<K == 2, Polygon_hull, Polytope_hull> hull(velocities, size);
  if (hull.normals.empty())
    throw Weight_error("the speed profile does not surround the origin, so some direction of "
                       "travel is impossible even by tacking");
  Velocity_hull<K> result{{hull.normals, hull.corners}, {}};
  for (std::size_t i = 0; i < velocities.size(); ++i) {
    const double reach = hull.reach(velocities[i]);
    if (reach < 1 - threshold::least_dent && result.warnings.empty())
      result.warnings.push_back("the speed profile is not convex at the velocity " +
                                text(velocities[i]) +
                                "; its convex hull is used, which assumes tacking at no cost");
    if (const Vector<K> heading = heading_of(velocities, i);
        reach < 1 - threshold::shallow_dent && !heading.isZero(0))
      result.shape.dents.push_back(heading);
  }
  if (!result.shape.dents.empty() && hull.corners.empty())
    result.shape.velocities = velocities;
  return result;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
