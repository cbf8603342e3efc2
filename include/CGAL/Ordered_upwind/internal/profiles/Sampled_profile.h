// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_SAMPLED_PROFILE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_SAMPLED_PROFILE_H

#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>
#include <CGAL/Ordered_upwind/internal/profiles/star_hull.h>
#include <CGAL/Ordered_upwind/internal/support/memory.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The convex polygon that a `Profile_sampler` has fitted to a planar profile. With it, a step
/// takes no call of the weight.
class Sampled_profile {
public:
  /// \param corners counterclockwise, round the origin
  void assign(const std::vector<Vector<2>>& corners) {
    one_sided_ = nullptr;
    const std::size_t size = corners.size();
    std::size_t at = 0; // where the bearing is least: the first corner below the axis
    for (std::size_t i = 1; i < size; ++i)
      at = std::signbit(corners[i].y()) && !std::signbit(corners[i - 1].y()) ? i : at;
    corners_.resize(size);
    normals_.resize(size);
    bearings_.resize(size + 1);
    passed_.fill(0);
    for (std::size_t i = 0; i < size; ++i) {
      const Vector<2>& corner = corners[at];
      at = after(at);
      const Vector<2> along = corners[at] - corner;
      corners_[i] = corner;
      normals_[i] = Vector<2>(along.y(), -along.x()) / cross(corner, along);
      bearings_[i] = bearing(corner);
      ++passed_[bucket(bearings_[i]) + 1];
    }
    bearings_[size] = infinity;
    std::partial_sum(passed_.begin(), passed_.end(), passed_.begin());
  }

  /// A profile with impossible directions is kept as it is.
  void assign_one_sided(std::function<double(const Vector<2>&)> profile) {
    one_sided_ = std::move(profile);
  }

  /// A front holds thousands of polygons, so one that it comes back to has left the cache.
  void prefetch() const {
    internal::prefetch(passed_.data(), passed_.size());
    internal::prefetch(bearings_.data(), bearings_.size());
    internal::prefetch(normals_.data(), normals_.size());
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
    if (!rises(side(points[1])))
      return at_corner<2>(1);
    const bool is_forward = cross(points[0], edge) > 0;
    while (!rises(at))
      at = is_forward ? after(at) : before(at);
    const Vector<2>& corner = corners_[is_forward ? at : after(at)];
    const double share = cross(points[0], corner) / cross(corner, edge);
    return share > 0 ? blend(at_corner<2>(0), at_corner<2>(1), std::min(share, 1.0))
                     : at_corner<2>(0);
  }

private:
  static constexpr std::size_t buckets = 64;

  static std::size_t bucket(double bearing) {
    return static_cast<std::size_t>(static_cast<int>((bearing + 2) * (buckets / 4.0)));
  }

  std::size_t after(std::size_t i) const { return i + 1 == corners_.size() ? 0 : i + 1; }
  std::size_t before(std::size_t i) const { return (i == 0 ? corners_.size() : i) - 1; }

  /// The side that `v` points at. Most buckets hold at most two corners, which take no branch.
  std::size_t side(const Vector<2>& v) const {
    const double wanted = bearing(v);
    std::size_t passed = passed_[bucket(wanted)];
    passed += bearings_[passed] <= wanted;
    passed += bearings_[passed] <= wanted;
    while (bearings_[passed] <= wanted)
      ++passed;
    return before(passed);
  }

  std::function<double(const Vector<2>&)> one_sided_;
  std::vector<Vector<2>> corners_, normals_; // by rising bearing; a side starts at its corner
  // Those of the corners, and then infinity. On a cliff the polygon is a needle, whose corners
  // single precision could not tell apart.
  std::vector<double> bearings_;
  std::array<std::uint16_t, buckets + 2> passed_{}; // the corners before each bucket of bearings
};

} // namespace CGAL::Ordered_upwind::internal

#endif
