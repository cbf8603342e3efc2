// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_PROFILE_DERIVATIVES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_PROFILE_DERIVATIVES_H

#include <CGAL/Ordered_upwind/internal/profiles/Ellipsoid_profile.h>
#include <CGAL/Ordered_upwind/internal/support/quadratic_fit.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Ordered_upwind::internal {

/// The gradient and the Hessian of F at v != 0, by differences over an angle of `blur`. That also
/// rounds off its kinks. Where F is straight or has a dent, the result curves a little all the
/// same.
template <int K, class Profile>
Quadratic<K> profile_derivatives(const Profile& profile, const Vector<K>& v, double blur) {
  // F is homogeneous, so it is enough to move all coordinates but the largest.
  Eigen::Index largest = 0;
  const double width = blur * v.cwiseAbs().maxCoeff(&largest), here = profile(v);
  const auto axis = [&](int i) -> Vector<K> { return Vector<K>::Unit(i + (i >= largest)); };
  const auto rise = [&](const Vector<K>& shift) {
    // The edge of the possible directions is a steep kink here.
    const double there = profile(Vector<K>(v + width * shift));
    return is_possible(there) ? there - here : here;
  };
  Quadratic<K - 1> fit;
  Matrix<K - 1, K> across;
  Vector<K - 1> bends;
  for (int i = 0; i < K - 1; ++i) {
    across.row(i) = (axis(i) - axis(i).dot(v) / v[largest] * Vector<K>::Unit(largest)) / width;
    const double ahead = rise(axis(i)), behind = rise(-axis(i));
    fit.slope[i] = (ahead - behind) / 2;
    bends[i] = ahead + behind;
    fit.curvature(i, i) = std::max(bends[i], blur * blur * blur * here);
    for (int j = 0; j < i; ++j) {
      const double both = rise(axis(i) + axis(j)) + rise(-axis(i) - axis(j));
      const double most = (1 - blur) * std::sqrt(fit.curvature(i, i) * fit.curvature(j, j));
      fit.curvature(i, j) = fit.curvature(j, i) =
          std::max(-most, std::min(most, (both - bends[i] - bends[j]) / 2));
    }
  }
  Quadratic<K> result = fit.pulled_back(across);
  result.slope[largest] += here / v[largest];
  return result;
}

/// Those of an ellipsoid are exact.
template <int K>
Quadratic<K> profile_derivatives(const Ellipsoid_profile<K>& profile, const Vector<K>& v, double) {
  Vector<K> lowered = profile.metric.lazyProduct(v);
  const double inverse = 1 / std::sqrt(v.dot(lowered));
  lowered *= inverse;
  return {lowered + profile.tilt, inverse * (profile.metric - lowered * lowered.transpose())};
}

template <int K>
Quadratic<K> profile_derivatives(const Swept_ellipsoid<K>& profile, const Vector<K>& v, double) {
  return profile.derivatives(v);
}

} // namespace CGAL::Ordered_upwind::internal

#endif
