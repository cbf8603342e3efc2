// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_POLYTOPE_SHAPE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_POLYTOPE_SHAPE_H

#include <CGAL/Ordered_upwind/internal/profiles/star_hull.h>
#include <CGAL/Ordered_upwind/internal/support/barycentric.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The velocities {v : n.v <= 1 for each normal n}.
template <int K>
struct Polytope_shape {
  std::vector<Vector<K>> normals;
  /// Of a polygon whose normals run counterclockwise: where each side begins. Otherwise empty.
  std::vector<Vector<K>> corners = {};
  /// A direction towards each side that only tacking attains.
  std::vector<Vector<K>> dents = {};
  /// The velocities to tack between, if there are dents and no `corners`.
  std::vector<Vector<K>> velocities = {};

  /// Up to about this many sides, trying them all is as fast as bisection.
  static constexpr std::size_t few_sides = 12;

  bool is_worth_bisecting() const { return corners.size() > few_sides; }
};

/// A polygon moved by a drift, whose sides are found by bisection. It costs nothing to make.
class Polygon_search {
public:
  Polygon_search(const Polytope_shape<2>& shape, const Vector_2& drift)
      : shape_(shape), drift_(drift), first_bearing_(bearing(corner(0))) {}

  Vector_2 gradient(const Vector_2& v) const { return normal(side(v)); }

  /// The update is convex, and linear between the directions of the corners. So along a segment its
  /// slope rises from side to side, and on a triangle it is least at the origin or on an edge.
  template <int M>
  Numbers<M> facet_minimum(const Tuple<Vector_2, M>& points, const Numbers<M>& values) const {
    static_assert(M <= 3);
    Numbers<M> best = at_corner<M>(0);
    double least = infinity;
    const auto offer = [&](const Numbers<M>& z) {
      const Vector_2 step = combine(points, z);
      if (const double update = combine(values, z) + gradient(step).dot(step); update < least) {
        least = update;
        best = z;
      }
    };
    for (int i = 0; i < M; ++i)
      for (int j = i + 1; j < M; ++j) {
        const Numbers<M> z = blend(at_corner<M>(i), at_corner<M>(j),
                                   share_of_minimum(points[i], points[j], values[j] - values[i]));
        if constexpr (M == 2)
          return z;
        else
          offer(z);
      }
    if constexpr (M == 3) {
      Numbers<3> z{
          {cross(points[1], points[2]), cross(points[2], points[0]), cross(points[0], points[1])}};
      const double area = z[0] + z[1] + z[2];
      for (double& coordinate : z)
        coordinate /= area;
      if (z[0] > 0 && z[1] > 0 && z[2] > 0)
        offer(z);
    }
    return best;
  }

private:
  Vector_2 corner(std::size_t i) const { return shape_.corners[i] + drift_; }

  Vector_2 normal(std::size_t i) const {
    return shape_.normals[i] / (1 + shape_.normals[i].dot(drift_));
  }

  /// The side that `v` points at; any if `v` is zero.
  std::size_t side(const Vector_2& v) const {
    const auto turn = [&](const Vector_2& to) {
      const double difference = bearing(to) - first_bearing_;
      return difference < 0 ? difference + 4 : difference;
    };
    const double wanted = turn(v);
    std::size_t first = 0;
    for (std::size_t size = shape_.corners.size(); size > 1; size -= size / 2)
      first += turn(corner(first + size / 2)) <= wanted ? size / 2 : 0;
    return first;
  }

  /// How far from `from` to `to` the update is least, if the value rises by `rise` on the way.
  double share_of_minimum(const Vector_2& from, const Vector_2& to, double rise) const {
    const Vector_2 edge = to - from;
    const auto rises = [&](std::size_t i) { return rise + normal(i).dot(edge) >= 0; };
    const std::size_t first = side(from);
    if (rises(first))
      return 0;
    const std::size_t last = side(to), size = shape_.corners.size();
    if (!rises(last))
      return 1;
    const bool is_forward = cross(from, edge) > 0;
    const auto after = [&](std::size_t steps) {
      return (is_forward ? first + steps : first + size - steps) % size;
    };
    std::size_t falling = 0,
                rising = (is_forward ? last + size - first : first + size - last) % size;
    while (rising - falling > 1) {
      const std::size_t middle = (falling + rising) / 2;
      (rises(after(middle)) ? rising : falling) = middle;
    }
    const Vector_2 kink = corner(after(is_forward ? rising : falling));
    const double share = cross(from, kink) / cross(kink, edge);
    return share > 0 ? std::min(share, 1.0) : 0;
  }

  const Polytope_shape<2>& shape_;
  Vector_2 drift_;
  double first_bearing_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
