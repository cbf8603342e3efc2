// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_SAMPLED_PROFILE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_SAMPLED_PROFILE_H

#include <CGAL/Ordered_upwind/internal/profiles/Callable_profile.h>
#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>
#include <CGAL/Ordered_upwind/internal/profiles/star_hull.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <numeric>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// A convex polygon inside a planar profile that is known only by its costs. Its corners are found
/// once, more densely where the profile bends; after that a step takes no call of the weight.
class Sampled_profile {
public:
  /// \param edges of a triangle with area. Travel along them is costed exactly.
  template <class Profile>
  void sample(const Profile& profile, const Tuple<Vector<2>, 3>& edges) {
    seeds_.clear();
    for (const Vector<2>& edge : edges)
      seeds_.insert(seeds_.end(), {edge, -edge});
    if constexpr (is_mendable<Profile>)
      profile.still.for_each_bridge_end(
          [&](const Vector<2>& end) { seeds_.push_back(end + profile.drift); });
    std::sort(seeds_.begin(), seeds_.end(),
              [](const Vector<2>& a, const Vector<2>& b) { return bearing(a) < bearing(b); });

    // The possible directions of a one-sided profile lie within half a turn, so a seed shows it.
    one_sided_ = nullptr;
    for (Vector<2>& seed : seeds_) {
      const double cost = profile(seed);
      if (!is_possible(cost) || cost == 0) {
        one_sided_ = profile;
        return;
      }
      seed /= cost;
    }

    corners_.clear();
    for (std::size_t i = 0; i < seeds_.size(); ++i) {
      corners_.push_back(seeds_[i]);
      bisect(profile, seeds_[i], seeds_[(i + 1) % seeds_.size()], threshold::sampling_depth);
    }
    keep_star_hull(corners_, [](const Vector<2>& corner) -> const Vector<2>& { return corner; });
    find_sides();
  }

  double operator()(const Vector<2>& v) const { return gradient(v).dot(v); }
  Vector<2> gradient(const Vector<2>& v) const {
    return one_sided_ ? profile_gradient(one_sided_, v) : normals_[side(v)];
  }

  /// Along a segment the update is linear from one corner's direction to the next.
  Numbers<2> facet_minimum(const Tuple<Vector<2>, 2>& points, const Numbers<2>& values) const {
    if (one_sided_)
      return searched_minimum(one_sided_, points, values).first;
    const Vector<2> edge = points[1] - points[0];
    const auto rises = [&](std::size_t i) {
      return normals_[i].dot(edge) >= values[0] - values[1];
    };
    std::size_t at = side(points[0]);
    if (rises(at))
      return at_corner<2>(0);
    const std::size_t last = side(points[1]), size = corners_.size();
    if (!rises(last))
      return at_corner<2>(1);
    const bool is_forward = cross(points[0], edge) > 0;
    const auto after = [&](std::size_t i) { return i + 1 == size ? 0 : i + 1; };
    while (!rises(at))
      at = is_forward ? after(at) : (at == 0 ? size : at) - 1;
    const Vector<2>& corner = corners_[is_forward ? at : after(at)];
    const double share = cross(points[0], corner) / cross(corner, edge);
    return share > 0 ? blend(at_corner<2>(0), at_corner<2>(1), std::min(share, 1.0))
                     : at_corner<2>(0);
  }

private:
  static constexpr std::size_t buckets = 128;

  /// It grows with the angle, from -2 to 2, and needs no arctangent.
  static double bearing(const Vector<2>& v) {
    const double size = std::abs(v.x()) + std::abs(v.y());
    return size > 0 ? std::copysign(1 - v.x() / size, v.y()) : 0;
  }

  /// The side that `v` points at, which starts at the corner of the same number.
  std::size_t side(const Vector<2>& v) const {
    const double wanted = bearing(v);
    std::size_t passed = passed_[bucket(wanted)];
    while (bearings_[passed] <= wanted)
      ++passed;
    return (passed == 0 ? corners_.size() : passed) - 1;
  }

  static std::size_t bucket(double bearing) {
    return static_cast<std::size_t>(static_cast<int>((bearing + 2) * (buckets / 4.0)));
  }

  /// Adds the velocities between two, until the middle of each chord is close to the profile.
  template <class Profile>
  void bisect(const Profile& profile, const Vector<2>& from, const Vector<2>& to, int depth) {
    const Vector<2> chord = 0.5 * (from + to);
    const double cost = profile(chord);
    const Vector<2> middle = chord / cost;
    const bool goes_on = depth > 0 && std::abs(1 - cost) > threshold::sampling_gap;
    if (goes_on)
      bisect(profile, from, middle, depth - 1);
    corners_.push_back(middle);
    if (goes_on)
      bisect(profile, middle, to, depth - 1);
  }

  void find_sides() {
    bearings_.resize(corners_.size());
    std::transform(corners_.begin(), corners_.end(), bearings_.begin(), bearing);
    const auto first = std::min_element(bearings_.begin(), bearings_.end()) - bearings_.begin();
    std::rotate(bearings_.begin(), bearings_.begin() + first, bearings_.end());
    std::rotate(corners_.begin(), corners_.begin() + first, corners_.end());
    passed_.fill(0);
    for (const double angle : bearings_)
      ++passed_[bucket(angle) + 1];
    std::partial_sum(passed_.begin(), passed_.end(), passed_.begin());
    bearings_.push_back(infinity);
    normals_.resize(corners_.size());
    for (std::size_t i = corners_.size() - 1, next = 0; next < corners_.size(); i = next++) {
      const Vector<2> along = corners_[next] - corners_[i];
      normals_[i] = Vector<2>(along.y(), -along.x()) / cross(corners_[i], along);
    }
  }

  std::function<double(const Vector<2>&)> one_sided_; // such a profile is not sampled
  std::vector<Vector<2>> seeds_, corners_, normals_;  // counterclockwise
  std::vector<double> bearings_;                      // of the corners, and then infinity
  std::array<unsigned, buckets + 2> passed_{};        // the corners before each bucket of bearings
};

} // namespace CGAL::Ordered_upwind::internal

#endif
