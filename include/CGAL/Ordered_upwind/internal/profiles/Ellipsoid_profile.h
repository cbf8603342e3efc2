// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_ELLIPSOID_PROFILE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_ELLIPSOID_PROFILE_H

#include <CGAL/Ordered_upwind/internal/profiles/Swept_ellipsoid.h>
#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>
#include <CGAL/Ordered_upwind/internal/support/branchless.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <Eigen/LU>

#include <cmath>
#include <optional>

namespace CGAL::Ordered_upwind::internal {

/// An ellipsoid that need not be centred: F(v) = sqrt(v' metric v) + tilt.v, a Randers norm.
template <int K>
struct Ellipsoid_profile {
  static constexpr bool is_smooth = true;

  Matrix<K> metric;
  Vector<K> tilt = Vector<K>::Zero();

  double operator()(const Vector<K>& v) const {
    return root(v.dot(metric.lazyProduct(v))) + tilt.dot(v);
  }

  Vector<K> gradient(const Vector<K>& v) const {
    const Vector<K> lowered = metric.lazyProduct(v);
    return lowered / root(v.dot(lowered)) + tilt;
  }

  template <int M>
  Numbers<M> facet_minimum(const Tuple<Vector<K>, M>& points, Numbers<M> values) const {
    for (int i = 0; i < M; ++i)
      values[i] += tilt.dot(points[i]);
    return quadratic_minimum(metric, points, values);
  }

  bool operator==(const Ellipsoid_profile& other) const {
    return metric == other.metric && tilt == other.tilt;
  }

  /// The square of the share by which costs differ from those of `other`, in the mean over the
  /// axes. No direction is special to this measure.
  double squared_gap(const Ellipsoid_profile& other) const {
    if (*this == other)
      return 0;
    const Matrix<K> inverse = (metric + other.metric).inverse();
    const Matrix<K> change = inverse * (other.metric - metric);
    const Vector<K> shift = other.tilt - tilt;
    return change.cwiseProduct(change.transpose()).sum() / K + 2 * shift.dot(inverse * shift);
  }

  /// The profile of v, where this is that of `turn * v`.
  Ellipsoid_profile turned(const Matrix<K>& turn) const {
    return {turn.transpose() * metric * turn, turn.transpose() * tilt};
  }

  /// The same shape, moved by a `drift` of any strength.
  Swept_ellipsoid<K> carried(const Vector<K>& drift) const {
    if (tilt.isZero(0))
      return {metric, drift};
    const double slack = 1 - tilt.dot(metric.inverse() * tilt);
    const Matrix<K> shape = slack * (metric - tilt * tilt.transpose());
    return {shape, drift - slack * (shape.inverse() * tilt)};
  }

  /// The same shape, moved by `drift`; nothing if it then leaves the origin.
  std::optional<Ellipsoid_profile> drifted(const Vector<K>& drift) const {
    const auto [shape, centre] = carried(drift);
    const Vector<K> lowered = shape * centre;
    const double slack = 1 - centre.dot(lowered);
    if (!(slack > tolerance::chain))
      return std::nullopt;
    const Vector<K> new_tilt = lowered / -slack;
    return Ellipsoid_profile{shape / slack + new_tilt * new_tilt.transpose(), new_tilt};
  }
};

/// Whether a profile of this type can have impossible directions.
template <int K, class Profile>
constexpr bool may_forbid_directions = !std::is_same_v<Profile, Ellipsoid_profile<K>>;

template <int K, class Profile>
constexpr bool is_ellipsoid =
    std::is_same_v<Profile, Ellipsoid_profile<K>> || std::is_same_v<Profile, Swept_ellipsoid<K>>;

} // namespace CGAL::Ordered_upwind::internal

#endif
