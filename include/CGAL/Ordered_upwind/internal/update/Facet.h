// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_FACET_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_FACET_H

#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Ordered_upwind::internal {

/// A vertex's `Record`, in a chart.
template <int K>
struct Sample {
  double value;
  Vector<K> gradient;
  Vector<K> apex; ///< of its cone, if it has an `anchor`
  Index anchor;
  int label;
  bool is_native; ///< its gradient holds in this chart: travel does not bend at the vertex
};

/// A facet of the front, in a chart, with what its corners know.
template <int K>
struct Facet {
  Tuple<Vector<K>, K> points;
  Tuple<Sample<K>, K> samples;
  Mask known; ///< the other samples are guesses

  /// How far the tangent plane at corner `j` passes above corner `k`.
  double tangent_excess(int j, int k) const {
    return samples[j].value - samples[k].value + samples[j].gradient.dot(points[k] - points[j]);
  }

  /// The front that reached corner `j`, carried on to corner `k`: its tangent plane, bent like the
  /// cone that it is in.
  template <class Profile>
  Sample<K> extend(const Profile& profile, int j, int k) const {
    Sample<K> result = samples[j];
    const Vector<K> edge = points[k] - points[j];
    result.value += result.gradient.dot(edge);
    const Vector<K> from = result.apex - points[j], to = result.apex - points[k];
    if (result.anchor != none && !from.isZero(0) && !to.isZero(0)) {
      const Vector<K> turn = profile_gradient(profile, to) - profile_gradient(profile, from);
      if (is_possible(turn.cwiseAbs().sum())) {
        result.value += turn.dot(to);
        result.gradient -= turn;
      }
    }
    return result;
  }

  /// Whether two fronts meet between two corners. The value there is the lesser of the two, and
  /// any blend of them would fall below both.
  template <class Profile>
  bool has_ridge(const Profile& profile, int j, int k) const {
    const Sample<K>&a = samples[j], &b = samples[k];
    if (!a.is_native || !b.is_native) {
      const int own = a.is_native ? j : k, other = j + k - own;
      return samples[own].is_native &&
             tangent_excess(own, other) >
                 threshold::ridge_height * profile(Vector<K>(points[own] - points[other]));
    }
    // Smooth fronts turn less from corner to corner as the mesh is refined. Ridges do not.
    const bool is_one_source = a.anchor == b.anchor && a.label == b.label;
    constexpr double turn = threshold::turn_within_front;
    if (is_one_source &&
        (tangent_excess(j, k) + tangent_excess(k, j) <= 0 ||
         (a.gradient - b.gradient).squaredNorm() < turn * turn * a.gradient.squaredNorm()))
      return false;
    const double over_b = extend(profile, j, k).value - b.value;
    const double over_a = extend(profile, k, j).value - a.value;
    return std::min(over_a, over_b) > -threshold::ridge_slack * (over_a + over_b) &&
           over_a + over_b > 0;
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
