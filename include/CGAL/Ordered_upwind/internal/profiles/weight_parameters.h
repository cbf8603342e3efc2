// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_WEIGHT_PARAMETERS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_WEIGHT_PARAMETERS_H

#include <CGAL/Ordered_upwind/Place.h>
#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/geometry/frames.h>
#include <CGAL/Ordered_upwind/internal/support/indices.h>
#include <CGAL/Ordered_upwind/internal/support/text.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <Eigen/Geometry>
#include <Eigen/LU>

#include <cmath>
#include <string>

// Reads and checks the parameters of a weight at one place.

namespace CGAL::Ordered_upwind::internal {

template <int N, class Value>
[[noreturn]] void refuse(const char* name, const Value& value, const Place<N>& place,
                         const char* reason) {
  throw Weight_error(std::string(name) + " " + text(value) + " at " + text(place.point) + " " +
                     reason);
}

/// The range in which squares and determinants of speeds neither overflow nor vanish.
constexpr bool is_in_range(double number) {
  return number >= 1e-30 && number <= 1e30;
}

/// A speed of 0 passes: it marks an obstacle.
template <int N>
double checked_speed(double speed, const Place<N>& place) {
  if (!is_in_range(speed) && speed != 0)
    refuse("the speed", speed, place,
           speed < 0               ? "is negative"
           : !std::isfinite(speed) ? "is not finite"
                                   : "is outside the range from 1e-30 to 1e30");
  return speed;
}

template <int N>
double checked_weight(double weight, const Place<N>& place) {
  if (!is_in_range(weight))
    refuse("the weight", weight, place,
           weight <= 0              ? "is not positive"
           : !std::isfinite(weight) ? "is not finite"
                                    : "is outside the range from 1e-30 to 1e30");
  return weight;
}

/// The unit axis in `frame`, or zero where it is normal to a surface.
template <int N, int K>
Vector<K> checked_axis(const Vector<N>& axis, const Place<N>& place, const Matrix<N, K>& frame) {
  const double square = axis.squaredNorm();
  if (!(square > 0 && square < infinity))
    refuse("the axis", axis, place, "is zero or not finite");
  const Vector<K> projected = in_frame(frame, axis);
  const double rest = projected.squaredNorm();
  return rest > tolerance::squared(tolerance::position) * square
             ? Vector<K>(projected / std::sqrt(rest))
             : Vector<K>::Zero();
}

/// Right-handed orthonormal columns that follow `axis`, then `second`, then the coordinate axes.
template <int N, int K>
Matrix<K> oriented_axes(const Vector<N>& axis, const Vector<N>& second, const Place<N>& place,
                        const Matrix<N, K>& frame) {
  Matrix<K> axes = Matrix<K>::Zero();
  int count = 0;
  const auto extend = [&](const Vector<K>& wish, double least) {
    const Vector<K> rest = wish - axes * (axes.transpose() * wish);
    if (count == K || !(rest.squaredNorm() > least))
      return false;
    axes.col(count++) = rest.normalized();
    return true;
  };
  extend(checked_axis(axis, place, frame), 0);
  if (K > 2 && !second.isZero(0) &&
      !extend(checked_axis(second, place, frame), tolerance::squared(tolerance::position)))
    refuse("the second axis", second, place, "is parallel to the first");
  constexpr double clear_of_parallel = 0.01; // a squared sine, part of the weights' contract
  for (int i = 0; i < N && count < K; ++i)
    extend(in_frame<N, K>(frame, Vector<N>::Unit(i)), clear_of_parallel);
  double handedness = axes.determinant();
  if constexpr (K < N)
    handedness *= frame.col(0).cross(frame.col(1)).dot(place.normal);
  if (handedness < 0)
    axes.col(K - 1) *= -1;
  return axes;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
