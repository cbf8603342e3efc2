// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_INTERPOLANT_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_INTERPOLANT_H

#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>
#include <CGAL/Ordered_upwind/internal/update/Cubic.h>
#include <CGAL/Ordered_upwind/internal/update/Facet.h>

#include <Eigen/LU>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

namespace CGAL::Ordered_upwind::internal {

/// The value function on one facet: F(apex - y) plus a `Cubic`.
///
/// The first term is the cone around a point of the set or a corner, which no polynomial fits. The
/// cubic goes through what the cone leaves of the corners' values and gradients.
template <int K, class Profile>
class Interpolant {
public:
  /// Its value above `base()`, and a linear function with the same slope, by its corner values.
  using Tangent = typename Cubic<K>::Tangent;

  /// The paper's: linear.
  Interpolant(const Profile& profile, const Tuple<Vector<K>, K>& points, const Numbers<K>& values)
      : profile_(profile), points_(points), base_(values[0]) {
    for (int j = 0; j < K; ++j)
      cubic_.values[j] = values[j] - base_;
  }

  /// \param lead the corner whose cone is tried
  /// \param order at 1 the cubic is left out, and the cone too, save close to its apex
  /// \param is_straight whether rays are; if not, the cubic alone does as well far from the apex
  Interpolant(const Profile& profile, const Facet<K>& facet, int lead, int order, bool is_straight)
      : profile_(profile), points_(facet.points), base_(facet.samples[0].value) {
    Tuple<Vector<K>, K> gradients;
    for (int j = 0; j < K; ++j) {
      cubic_.values[j] = facet.samples[j].value - base_;
      gradients[j] = facet.samples[j].gradient;
    }
    const double misfit = find_excesses(facet, cubic_.values, gradients, cubic_.excess);
    const Sample<K>& sample = facet.samples[lead];
    bool is_native = true;
    for (const Sample<K>& corner : facet.samples)
      is_native &= corner.is_native;
    if (sample.anchor != none && is_native &&
        (order > 1
             ? is_straight || !is_smooth<Profile> || is_within(sample.apex, threshold::cone_reach)
             : is_within(sample.apex, threshold::first_order_cone_reach)))
      try_cone(facet, sample, gradients, misfit);
    is_cubic_ = order > 1;
    for (int j = 0; j < K; ++j)
      for (int k = 0; k < j; ++k)
        cubic_.limit(j, k);
  }

  const Profile& profile() const { return profile_; }
  const Tuple<Vector<K>, K>& points() const { return points_; }
  double base() const { return base_; }
  bool has_cone() const { return has_cone_; }
  bool is_linear() const { return !has_cone_ && !is_cubic_; }

  Tangent at(const Numbers<K>& z, const Vector<K>& y) const {
    Tangent result = is_cubic_ ? cubic_.at(z) : Tangent{combine(cubic_.values, z), cubic_.values};
    if (has_cone_) {
      const Vector<K> ray = apex_ - y, slope = cone_slope(ray);
      result.value += slope.dot(ray);
      for (int j = 0; j < K; ++j)
        result.slopes[j] -= slope.dot(points_[j]);
    }
    return result;
  }

  /// Where the line to the apex meets the facet, if the cone is so sharp that descent would only
  /// creep towards that point, or may have kinks to stick at.
  std::optional<Numbers<K>> toward_apex(Mask usable) const {
    if (!has_cone_ || (is_smooth<Profile> && !is_within(apex_, threshold::sharp_cone_reach)))
      return std::nullopt;
    Matrix<K> corners;
    for (int j = 0; j < K; ++j)
      corners.col(j) = points_[j];
    const Vector<K> mix = corners.inverse() * apex_;
    Numbers<K> z;
    for (int j = 0; j < K; ++j)
      z[j] = has(usable, j) && mix[j] > tolerance::position * mix.sum() ? mix[j] : 0;
    const double sum = std::accumulate(z.begin(), z.end(), 0.0);
    if (!(mix.sum() > 0 && sum > 0 && sum < infinity))
      return std::nullopt;
    for (double& coordinate : z)
      coordinate /= sum;
    return z;
  }

  /// The share of the update's curvature at `y` that is due to the step, and not to the cone. Both
  /// are F's curvature over a distance.
  double damping(const Vector<K>& y) const {
    if (!has_cone_)
      return 1;
    const double reach = (apex_ - y).norm();
    return reach / (reach + y.norm());
  }

private:
  using Excesses = Tuple<Numbers<K>, K>;

  bool is_within(const Vector<K>& apex, double edges) const {
    return (apex - points_[0]).squaredNorm() <
           edges * edges * (points_[1] - points_[0]).squaredNorm();
  }

  Vector<K> cone_slope(const Vector<K>& ray) const {
    return ray.isZero(0) ? ray : profile_gradient(profile_, ray);
  }

  /// \returns how far the data are from a plane
  double find_excesses(const Facet<K>& facet, const Numbers<K>& values,
                       const Tuple<Vector<K>, K>& gradients, Excesses& excess) const {
    double misfit = 0;
    for (int j = 0; j < K; ++j)
      for (int k = 0; k < K; ++k) {
        excess[j][k] = j == k || !facet.samples[j].is_native
                           ? 0
                           : values[j] - values[k] + gradients[j].dot(points_[k] - points_[j]);
        misfit += has(facet.known, j) && has(facet.known, k) ? std::abs(excess[j][k]) : 0;
      }
    return misfit;
  }

  /// Keeps the cone only if it explains most of the data. Far from its apex, rays have bent away
  /// from it. A poor fit dips below the tangent planes, and in a fan of slivers such dips add up.
  void try_cone(const Facet<K>& facet, const Sample<K>& lead, Tuple<Vector<K>, K> gradients,
                double misfit) {
    const Vector<K>& apex = lead.apex;
    Numbers<K> rest;
    for (int j = 0; j < K; ++j) {
      const Vector<K> ray = apex - points_[j], slope = cone_slope(ray);
      if (!is_possible(slope.dot(ray)))
        return;
      rest[j] = cubic_.values[j] - slope.dot(ray);
      gradients[j] += slope;
    }
    Excesses excess;
    // A cone with kinks must fit closely: one that is slightly out of place would dent every facet
    // along it, and the dents would add up.
    const bool may_kink = is_polytope<Profile> ||
                          (!is_smooth<Profile> && !is_within(apex, threshold::kinked_cone_reach));
    const double share = may_kink ? 0 : threshold::cone_misfit;
    const double noise =
        tolerance::slope * lead.gradient.cwiseAbs().dot((points_[1] - points_[0]).cwiseAbs());
    if (find_excesses(facet, rest, gradients, excess) > share * misfit + noise)
      return;
    has_cone_ = true;
    apex_ = apex;
    cubic_.values = rest;
    cubic_.excess = excess;
  }

  const Profile& profile_;
  const Tuple<Vector<K>, K>& points_;
  double base_;
  Cubic<K> cubic_{};
  Vector<K> apex_ = Vector<K>::Zero();
  bool has_cone_ = false, is_cubic_ = false;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
