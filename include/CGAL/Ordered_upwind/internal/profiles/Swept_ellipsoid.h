// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_SWEPT_ELLIPSOID_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_SWEPT_ELLIPSOID_H

#include <CGAL/Ordered_upwind/internal/profiles/impossible.h>
#include <CGAL/Ordered_upwind/internal/support/barycentric.h>
#include <CGAL/Ordered_upwind/internal/support/quadratic_fit.h>
#include <CGAL/Ordered_upwind/internal/support/quadratic_minimum.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <algorithm>
#include <cmath>
#include <optional>

namespace CGAL::Ordered_upwind::internal {

/// The velocities {v : (v - centre)' shape (v - centre) <= 1}, which may leave out the origin. F(v)
/// is the first time t at which v / t is one of them: a root of slack t^2 + 2 along t = square.
template <int K>
struct Swept_ellipsoid {
  static constexpr bool is_smooth = true;

  Matrix<K> shape;
  Vector<K> centre;

  double operator()(const Vector<K>& v) const {
    const Terms terms(*this, v);
    return terms.is_within ? terms.time : penalty * terms.excess();
  }

  Vector<K> gradient(const Vector<K>& v) const { return gradient(Terms(*this, v)); }

  /// The gradient and the Hessian of F at v != 0. An impossible direction has no Hessian.
  Quadratic<K> derivatives(const Vector<K>& v) const {
    const Terms terms(*this, v);
    const Vector<K> slope = gradient(terms);
    if (!terms.is_within)
      return {slope, Matrix<K>::Constant(infinity)};
    const Matrix<K> cross = terms.pull * slope.transpose();
    return {slope, (shape - cross - cross.transpose() - terms.slack * slope * slope.transpose()) /
                       terms.root};
  }

  /// The update is convex, so it is least where it is stationary, or else on the rim.
  template <int M>
  Numbers<M> facet_minimum(const Tuple<Vector<K>, M>& points, const Numbers<M>& values) const {
    if constexpr (M == 1) {
      return at_corner<1>(0);
    } else {
      if (const auto inside = stationary_point(points, values))
        return *inside;
      return least_on_rims(points, values, first_bits(M), *this,
                           [this](const auto& corners, const auto& heights) {
                             return this->facet_minimum(corners, heights);
                           });
    }
  }

  /// As for `Ellipsoid_profile`, but of speeds through the water, since costs have no bound.
  double squared_gap(const Swept_ellipsoid& other) const {
    const Matrix<K> change = (shape + other.shape).inverse() * (other.shape - shape);
    const Vector<K> shift = other.centre - centre;
    return change.cwiseProduct(change.transpose()).sum() / K + shift.dot(shape * shift);
  }

  Swept_ellipsoid turned(const Matrix<K>& turn) const {
    return {turn.transpose() * shape * turn, turn.transpose() * centre};
  }

  Swept_ellipsoid carried(const Vector<K>& drift) const { return {shape, centre + drift}; }

private:
  struct Terms {
    Vector<K> lowered, pull; ///< v and the centre, times the shape
    double square, along, slack, root = 0, time = 0;
    bool is_within; ///< the cone of possible directions

    Terms(const Swept_ellipsoid& profile, const Vector<K>& v)
        : lowered(profile.shape.lazyProduct(v)), pull(profile.shape.lazyProduct(profile.centre)),
          square(v.dot(lowered)), along(v.dot(pull)), slack(1 - profile.centre.dot(pull)) {
      const double discriminant = along * along + slack * square;
      is_within = square == 0 || slack > tolerance::chain ||
                  (along > 0 && discriminant > -tolerance::graze * along * along);
      if (!is_within || square == 0)
        return;
      // On the edge of the cone F has an infinite slope, which this keeps finite.
      root = std::sqrt(std::max(discriminant, tolerance::chain * along * along));
      time = along > 0 ? square / (along + root) : (root - along) / slack;
    }

    double spread() const { return std::sqrt(std::abs(slack)) + tolerance::graze; }
    double excess() const { return spread() * std::sqrt(square) - along; }
  };

  static Vector<K> gradient(const Terms& terms) {
    if (terms.is_within)
      return (terms.lowered - terms.time * terms.pull) / terms.root;
    return penalty * (terms.spread() / std::sqrt(terms.square) * terms.lowered - terms.pull);
  }

  /// Within the facet's plane, the gradient of F must cancel that of the values. Across it, the
  /// step must rise to the plane's height. Together those give a quadratic equation for the time.
  template <int M>
  std::optional<Numbers<M>> stationary_point(const Tuple<Vector<K>, M>& points,
                                             const Numbers<M>& values) const {
    Matrix<K, M - 1> edges;
    Vector<M - 1> slopes;
    for (int i = 1; i < M; ++i) {
      edges.col(i - 1) = points[i] - points[0];
      slopes[i - 1] = values[i] - values[0];
    }
    const Matrix<K, M - 1> lowered = shape * edges;
    const Matrix<M - 1> gram = edges.transpose() * lowered;
    if (!(gram.determinant() > tolerance::formula * gram.diagonal().prod()))
      return std::nullopt;
    const Matrix<M - 1> inverse = gram.inverse();
    const Vector<M - 1> nearest = -(inverse * (lowered.transpose() * points[0]));
    const Vector<M - 1> sideways = inverse * (lowered.transpose() * centre);
    const Vector<M - 1> downhill = -(inverse * slopes);
    const Vector<K> height = points[0] + edges * nearest, across = centre - edges * sideways;

    const double square = height.dot(shape * height), along = height.dot(shape * across);
    const double slack = 1 - across.dot(shape * across), steepness = -downhill.dot(slopes);
    const double lead = 1 + slopes.dot(sideways), room = lead * lead - steepness * slack;
    const double stretch = std::sqrt((along * along + slack * square) / room);
    const double root = lead * stretch;
    const double time = along > 0 && root >= 0
                            ? (steepness * stretch * stretch + square) / (root + along)
                            : (root - along) / slack;
    if (!(room > 0 && time >= 0 && (slack > 0 ? lead > 0 : along > 0)))
      return std::nullopt;

    Numbers<M> z;
    z[0] = 1;
    for (int i = 1; i < M; ++i)
      z[0] -= z[i] = nearest[i - 1] + time * sideways[i - 1] + stretch * downhill[i - 1];
    if (std::all_of(z.begin(), z.end(), [](double coordinate) { return coordinate >= 0; }))
      return z;
    return std::nullopt;
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
