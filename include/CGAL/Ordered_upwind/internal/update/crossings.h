// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_CROSSINGS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_CROSSINGS_H

#include <CGAL/Ordered_upwind/internal/mesh/Node_pattern.h>
#include <CGAL/Ordered_upwind/internal/profiles/Facet_cost.h>
#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>
#include <CGAL/Ordered_upwind/internal/support/branchless.h>
#include <CGAL/Ordered_upwind/internal/support/inlining.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>
#include <CGAL/Ordered_upwind/internal/update/Cubic.h>
#include <CGAL/Ordered_upwind/internal/update/Patch_model.h>
#include <CGAL/Ordered_upwind/internal/update/Rough_cell.h>
#include <CGAL/Ordered_upwind/internal/update/balanced_gradient.h>

#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <cmath>
#include <optional>

// The update formula within one rough cell.

namespace CGAL::Ordered_upwind::internal {

/// The gradient of F, or zero between nodes that coincide.
template <int K, class Profile>
Vector<K> slope_of(const Profile& profile, const Vector<K>& step) {
  return step.squaredNorm() > 0 ? profile_gradient(profile, step) : step;
}

/// The same with no branch.
template <int K>
Vector<K> slope_of(const Ellipsoid_profile<K>& profile, const Vector<K>& step) {
  const Vector<K> lowered = profile.metric.lazyProduct(step);
  return lowered / root(step.dot(lowered) + tolerance::tiny) + profile.tilt;
}

/// The step to a node that has the value `base`.
template <int K>
Crossing<K> cross_to_node(Slot slot, double base, const Vector<K>& step, const Vector<K>& slope) {
  Crossing<K> result{base + slope.dot(step), slope.dot(step), step, slope, {}, at_corner<K>(0)};
  result.slots.fill(slot);
  return result;
}

/// The least that a patch can offer, from the value of the `direct` step to one of its nodes and
/// the update's `slope` there towards the next. The update is convex, and each node answers for the
/// nearer half of the patch.
inline double least_nearby(double direct, double slope) {
  return direct + slope / 2;
}

/// The step to a point of a patch, where the value is `foot` above the patch's base.
template <int K>
Crossing<K> cross_to_point(const Patch_model<K>& patch, const Numbers<K>& z, double foot,
                           const Vector<K>& step, const Vector<K>& slope) {
  Crossing<K> result = cross_to_node(0, patch.base + foot, step, slope);
  result.slots = patch.slots;
  result.coordinates = z;
  return result;
}

/// The best step to a segment with a cone. That is too sharp for its tangents to find the way.
template <class Profile>
CGAL_ORDERED_UPWIND_OUT_OF_LINE std::optional<Crossing<2>>
cross_to_cone(const Profile& profile, const Patch_model<2>& patch, const Vector<2>& to_first,
              double bound) {
  const auto update = [&](double share) {
    return patch.at({{1 - share, share}}) + profile(Vector<2>(to_first + share * patch.points[1]));
  };
  const double share =
      boost::math::tools::brent_find_minima(update, 0.0, 1.0, tolerance::cone_bits).first;
  const Numbers<2> z = snapped(Numbers<2>{{1 - share, share}}, tolerance::cone_snap);
  const Vector<2> step = to_first + z[1] * patch.points[1];
  const Crossing<2> result = cross_to_point(patch, z, patch.at(z), step, slope_of(profile, step));
  return result.value < bound ? std::optional(result) : std::nullopt;
}

/// The best step to a patch, if it beats `bound`.
///
/// The profile's own minimum is taken for the plane through the nodes, and again for the cubic's
/// tangent plane there. The true minimiser lies between the two, where a parabola finds it.
///
/// \param to_first the step to the patch's first node
template <int K, class Profile>
CGAL_ORDERED_UPWIND_INNER_LOOP std::optional<Crossing<K>>
cross_to_patch(const Profile& profile, const Patch_model<K>& patch, const Vector<K>& to_first,
               double bound) {
  if constexpr (may_have_cone<K, Profile>)
    if (patch.has_cone())
      return cross_to_cone(profile, patch, to_first, bound);
  Tuple<Vector<K>, K> points;
  for (int j = 0; j < K; ++j)
    points[j] = to_first + patch.points[j];
  const Facet_cost<K, Profile> cost(profile, points, patch.known);
  bound -= patch.base;

  Numbers<K> z = cost.minimum(patch.cubic.values);
  typename Cubic<K>::Tangent foot = patch.cubic.at(z);
  Numbers<K> slopes = cost.tangent(z);
  const double first_cost = combine(slopes, z);
  double total = foot.value + first_cost, steepest = infinity;
  for (int j = 0; j < K; ++j) {
    slopes[j] += foot.slopes[j];
    steepest = has(patch.known, j) ? std::min(steepest, slopes[j]) : steepest;
  }
  const double level = combine(slopes, z), most_gain = level - steepest;
  if (!(total - most_gain < bound))
    return std::nullopt;
  if (most_gain > tolerance::slope * first_cost) {
    const Numbers<K> second = cost.minimum(foot.slopes);
    if (const double fall = level - combine(slopes, second); fall > 0) {
      const double curve = patch.cubic.at(second).value + cost(second) - total + fall;
      const Numbers<K> between = blend(z, second, fall / std::max(fall, 2 * curve));
      const auto there = patch.cubic.at(between);
      if (const double next = there.value + cost(between); next < total) {
        total = next;
        z = between;
        foot = there;
      }
    }
  }
  if (!(total < bound))
    return std::nullopt;

  const Vector<K> step = combine(points, z);
  Crossing<K> result = cross_to_point(patch, z, foot.value, step, slope_of(profile, step));
  if constexpr (!is_smooth<Profile>)
    if (support(z) == first_bits(K))
      if (const auto gradient = balanced_gradient(points, foot.slopes, result.step, result.cost))
        result.slope = -*gradient;
  return result;
}

/// The same from a node on the patch's own line, which is the far node or lies beyond it. This is a
/// head wave: it leaves the value on the edge where that climbs faster than travel along it costs.
///
/// \param slope the gradient of the cost, which is the same for all steps along the line
inline std::optional<Crossing<2>> run_to_patch(const Patch_model<2>& patch,
                                               const Vector<2>& to_first, const Vector<2>& slope,
                                               double bound) {
  const double along = slope.dot(patch.points[1]);
  const double fall = -(patch.slope_toward(1) + along), rise = patch.slope_at(1) + along;
  if (!(fall > 0 && rise > tolerance::slope * slope.dot(to_first)))
    return std::nullopt;
  const Numbers<2> z{{rise / (fall + rise), fall / (fall + rise)}};
  const Crossing<2> result =
      cross_to_point<2>(patch, z, patch.at(z), to_first + z[1] * patch.points[1], slope);
  return result.value < bound ? std::optional(result) : std::nullopt;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
