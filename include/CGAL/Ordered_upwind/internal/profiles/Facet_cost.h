// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_FACET_COST_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_FACET_COST_H

#include <CGAL/Ordered_upwind/internal/profiles/Ellipsoid_profile.h>
#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>
#include <CGAL/Ordered_upwind/internal/support/branchless.h>
#include <CGAL/Ordered_upwind/internal/support/inlining.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <algorithm>
#include <cmath>
#include <type_traits>

namespace CGAL::Ordered_upwind::internal {

/// The cost of the steps to one facet, by the barycentric coordinates of their ends.
template <int K, class Profile, class = void>
class Facet_cost {
public:
  /// \param usable the corners that a minimiser may use
  Facet_cost(const Profile& profile, const Tuple<Vector<K>, K>& points, Mask usable)
      : profile_(profile), points_(points), usable_(usable) {}

  double operator()(const Numbers<K>& z) const { return profile_(combine(points_, z)); }

  /// The linear function that touches the cost at `z`, by its values at the corners.
  Numbers<K> tangent(const Numbers<K>& z) const {
    const Vector<K> step = combine(points_, z);
    Numbers<K> result{};
    if (step.squaredNorm() > 0) {
      const Vector<K> slope = profile_gradient(profile_, step);
      for (int j = 0; j < K; ++j)
        result[j] = slope.dot(points_[j]);
    }
    return result;
  }

  /// Where the cost plus z.values is least.
  CGAL_ORDERED_UPWIND_OUT_OF_LINE Numbers<K> minimum(const Numbers<K>& values) const {
    return facet_minimum(profile_, points_, values, usable_);
  }

private:
  const Profile& profile_;
  const Tuple<Vector<K>, K>& points_;
  Mask usable_;
};

/// For an ellipsoid, all of that follows from the inner products of the corners. This takes a third
/// of the time, and loses digits only on a facet that is far smaller than its distance.
template <int K>
class Facet_cost<K, Ellipsoid_profile<K>, std::enable_if_t<K <= 3>> {
public:
  Facet_cost(const Ellipsoid_profile<K>& profile, const Tuple<Vector<K>, K>& points, Mask usable)
      : usable_(usable) {
    for (int j = 0; j < K; ++j) {
      const Vector<K> lowered = profile.metric.lazyProduct(points[j]);
      tilts_[j] = profile.tilt.dot(points[j]);
      for (int k = 0; k <= j; ++k)
        products_[j][k] = products_[k][j] = lowered.dot(points[k]);
    }
  }

  double operator()(const Numbers<K>& z) const {
    return root(combine(lowered(z), z)) + combine(tilts_, z);
  }

  Numbers<K> tangent(const Numbers<K>& z) const {
    Numbers<K> result = lowered(z);
    const double square = combine(result, z), inverse = square > 0 ? 1 / root(square) : 0;
    for (int j = 0; j < K; ++j)
      result[j] = result[j] * inverse + tilts_[j];
    return result;
  }

  Numbers<K> minimum(Numbers<K> values) const {
    for (int j = 0; j < K; ++j)
      values[j] += tilts_[j];
    if constexpr (K == 2)
      return on_edge(values, 0, 1);
    else
      return usable_ == first_bits(K) ? on_triangle(values)
                                      : on_edge(values, 0, has(usable_, 1) ? 1 : 2);
  }

private:
  Numbers<K> lowered(const Numbers<K>& z) const {
    Numbers<K> result;
    for (int j = 0; j < K; ++j)
      result[j] = combine(products_[j], z);
    return result;
  }

  Numbers<K> on_edge(const Numbers<K>& values, int from, int to) const {
    const double start = products_[from][from], along = products_[from][to] - start;
    const double square = products_[to][to] - products_[from][to] - along;
    const double rise = values[to] - values[from], slack = square - rise * rise;
    const double gap = start * square - along * along;
    const double share = slack > 0
                             ? lesser(1, greater(0, -(along + rise * root(gap / slack)) / square))
                         : rise < 0 ? 1
                                    : 0;
    Numbers<K> z;
    for (int j = 0; j < K; ++j)
      z[j] = j == from ? 1 - share : j == to ? share : 0;
    return z;
  }

  /// As in `quadratic_minimum()`, with the edges from corner 0.
  Numbers<K> on_triangle(const Numbers<K>& values) const {
    const double start = products_[0][0];
    const double b1 = products_[0][1] - start, b2 = products_[0][2] - start;
    const double g11 = products_[1][1] - products_[0][1] - b1;
    const double g22 = products_[2][2] - products_[0][2] - b2;
    const double g12 = products_[1][2] - products_[0][1] - b2;
    const double r1 = values[1] - values[0], r2 = values[2] - values[0];
    Mask rims = first_bits(K);
    if (const double area = g11 * g22 - g12 * g12; area > tolerance::position * g11 * g22) {
      const double inverse = 1 / area;
      const double n1 = (g12 * b2 - g22 * b1) * inverse, n2 = (g12 * b1 - g11 * b2) * inverse;
      const double d1 = (g12 * r2 - g22 * r1) * inverse, d2 = (g12 * r1 - g11 * r2) * inverse;
      if (const double slack = 1 + d1 * r1 + d2 * r2; slack > 0) {
        const double length = root((start + n1 * b1 + n2 * b2) / slack);
        const double z1 = n1 + length * d1, z2 = n2 + length * d2, z0 = 1 - z1 - z2;
        rims = (z0 < 0 ? bit(0) : 0) | (z1 < 0 ? bit(1) : 0) | (z2 < 0 ? bit(2) : 0);
        if (rims == 0)
          return {{z0, z1, z2}};
      }
    }
    Numbers<K> best = at_corner<K>(0);
    double least = infinity;
    for (int skipped = 0; skipped < K; ++skipped)
      if (has(rims, skipped)) {
        const Numbers<K> z = on_edge(values, skipped == 0 ? 1 : 0, skipped == 2 ? 1 : 2);
        if (!has_several(rims))
          return z;
        if (const double value = combine(values, z) + root(combine(lowered(z), z)); value < least) {
          least = value;
          best = z;
        }
      }
    return best;
  }

  Tuple<Numbers<K>, K> products_;
  Numbers<K> tilts_;
  Mask usable_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
