// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_MINIMUM_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_MINIMUM_H

#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>
#include <CGAL/Ordered_upwind/internal/update/Interpolant.h>
#include <CGAL/Ordered_upwind/internal/update/balanced_gradient.h>

#include <Eigen/LU>

#include <algorithm>
#include <cmath>

namespace CGAL::Ordered_upwind::internal {

/// Minimises the update over one facet: the interpolant at y, plus the cost of the step to y.
///
/// Each round replaces the interpolant by a tangent plane and takes the profile's own facet
/// minimum, so a profile needs no second derivative, and polygons are no special case.
template <int K, class Profile>
class Minimum {
public:
  Numbers<K> coordinates;
  Vector<K> step;   ///< to the minimiser, from the origin of the chart
  double cost = 0;  ///< of that step
  double moved = 0; ///< the largest change of a coordinate from the start
  bool is_cut_short = false;
  /// If the minimiser is held back by the facet's rim: the step that it would rather take.
  Vector<K> beyond = Vector<K>::Zero();

  /// \param pull how the cost changes with the step's end, through the weight's change in space
  /// \param usable the corners that the minimiser may use; `start` is on them
  /// \param span those that extend the facet, usable or not
  Minimum(const Interpolant<K, Profile>& model, const Vector<K>& pull, const Numbers<K>& start,
          Mask usable, Mask span)
      : model_(model), pull_(pull), start_(combine(model.points(), start)), span_(span) {
    at_ = evaluate(start);
    noise_ = 8 * rounding * std::abs(model.base());
    if (const auto straight = model.toward_apex(usable); straight && !is_stationary(usable))
      if (const Trial trial = evaluate(*straight); trial.total() < at_.total()) {
        at_ = trial;
        moved = distance(at_.z, start);
      }
    for (int round = 0; !is_stationary(usable); ++round) {
      is_cut_short = round == threshold::rounds_per_facet;
      const Numbers<K> from = at_.z;
      if (is_cut_short || !improve(usable))
        break;
      moved = distance(at_.z, start);
      if (model.is_linear() || distance(at_.z, from) < threshold::settled_move)
        break;
    }
    coordinates = at_.z;
    step = at_.y;
    cost = at_.cost;
    if (support(at_.z) != span && !is_stationary(span))
      look_beyond();
  }

  bool is_held_back() const { return !beyond.isZero(0); }

  /// The interpolant at the minimiser.
  double foot_value() const { return model_.base() + at_.tangent.value; }
  double value() const { return foot_value() + cost; }

  /// The gradient of the value at the origin: minus F's, plus the pull.
  Vector<K> gradient() const {
    if constexpr (!is_smooth<Profile>)
      if (span_ == first_bits(K) && !is_held_back())
        if (const auto balanced =
                balanced_gradient(model_.points(), at_.tangent.slopes, step, at_.slope.dot(step)))
          return *balanced + pull_;
    return pull_ - at_.slope;
  }

private:
  struct Trial {
    Numbers<K> z;
    Vector<K> y, slope;                                // the step, and F's gradient there
    typename Interpolant<K, Profile>::Tangent tangent; // its slopes include the pull
    double cost;

    double total() const { return tangent.value + cost; }
  };

  static double distance(const Numbers<K>& a, const Numbers<K>& b) {
    double most = 0;
    for (int j = 0; j < K; ++j)
      most = std::max(most, std::abs(a[j] - b[j]));
    return most;
  }

  Trial evaluate(const Numbers<K>& z) const {
    const Vector<K> y = combine(model_.points(), z);
    Trial trial{z, y, profile_gradient(model_.profile(), y), model_.at(z, y), 0};
    trial.cost = trial.slope.dot(y) + pull_.dot(y - start_);
    for (int j = 0; j < K; ++j)
      trial.tangent.slopes[j] += pull_.dot(model_.points()[j]);
    return trial;
  }

  bool is_stationary(Mask mask) const {
    double low = infinity, high = -infinity;
    for (int j = 0; j < K; ++j)
      if (has(mask, j)) {
        const double slope = at_.tangent.slopes[j] + at_.slope.dot(model_.points()[j]);
        low = std::min(low, slope);
        high = std::max(high, slope);
      }
    return high - low <= tolerance::slope * at_.cost + noise_;
  }

  /// The corner values of a plane that, with F alone, moves the minimiser as far as it should.
  Numbers<K> plane() const {
    const double damping = is_possible(at_.cost) ? model_.damping(at_.y) : 1;
    Numbers<K> values;
    for (int j = 0; j < K; ++j)
      values[j] =
          damping * at_.tangent.slopes[j] - (1 - damping) * at_.slope.dot(model_.points()[j]);
    return values;
  }

  /// A tie keeps the old point. A polygon has many minimisers, and the aim is the straightest.
  bool improve(Mask usable) {
    Numbers<K> z = snapped(facet_minimum(model_.profile(), model_.points(), plane(), usable),
                           tolerance::position);
    const double gain = tolerance::chain * at_.cost + (is_smooth<Profile> ? 0 : noise_);
    for (int halvings = 0; halvings < threshold::halvings_per_round;
         ++halvings, z = blend(at_.z, z, 0.5)) {
      const Trial trial = evaluate(z);
      if (trial.total() < at_.total() - gain) {
        at_ = trial;
        return true;
      }
      if (model_.is_linear() || trial.total() < at_.total() + gain)
        break;
    }
    return false;
  }

  /// Minimises on a much larger copy of the facet.
  void look_beyond() {
    constexpr double growth = threshold::facet_growth;
    const Numbers<K> values = plane();
    const Numbers<K> centre = at_centre<K>(span_);
    Tuple<Vector<K>, K> wide_points;
    Numbers<K> wide_values;
    for (int j = 0; j < K; ++j) {
      const Numbers<K> corner = blend(centre, at_corner<K>(j), growth);
      wide_points[j] = combine(model_.points(), corner);
      wide_values[j] = combine(values, corner);
    }
    const Numbers<K> z = facet_minimum(model_.profile(), wide_points, wide_values, span_);
    const Vector<K> y = combine(wide_points, z);
    const double gain = combine(values, at_.z) + at_.slope.dot(at_.y) - combine(wide_values, z) -
                        model_.profile()(y);
    if (gain > growth * (tolerance::chain * at_.cost + noise_))
      beyond = y;
  }

  const Interpolant<K, Profile>& model_;
  Vector<K> pull_, start_;
  Mask span_;
  double noise_ = 0;
  Trial at_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
