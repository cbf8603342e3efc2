// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PATHS_POLYLINE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PATHS_POLYLINE_H

#include <CGAL/Ordered_upwind/internal/mesh/Spot.h>
#include <CGAL/Ordered_upwind/internal/paths/Route.h>
#include <CGAL/Ordered_upwind/internal/support/barycentric.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// A corner of a path, with the leg that leaves it.
template <int K>
struct Joint {
  Spot<K> spot;
  Index cell = none;    ///< of the leg; `none` at the last joint
  double cost = 0;      ///< of the leg; at the last joint, the exit cost if there is a `Landing`
  bool is_taut = false; ///< no slide of the joints has helped since the leg last changed
  bool is_held = false; ///< nor has a way round a `Hinge`
};

/// Where a path meets the set: a point of a simplex, on which it may slide.
template <int K>
struct Landing {
  Index part;
  Tuple<Spot<K>, K> corners;
  int size;
  Numbers<K> coordinates; ///< the first `size` are positive

  /// Barycentric, in a cell that holds it.
  Numbers<K + 1> in(const Tuple<Index, K + 1>& vertices) const {
    Numbers<K + 1> sum{};
    for (int j = 0; j < size; ++j) {
      const Numbers<K + 1> corner = corners[j].in(vertices);
      for (int i = 0; i <= K; ++i)
        sum[i] += coordinates[j] * corner[i];
    }
    return sum;
  }

  /// Forgets the corners whose coordinates are 0.
  void shrink() {
    int kept = 0;
    for (int j = 0; j < std::min(size, K); ++j)
      if (const double coordinate = std::exchange(coordinates[j], 0); coordinate > 0) {
        corners[kept] = corners[j];
        coordinates[kept++] = coordinate;
      }
    size = kept;
  }
};

/// A path, or a stretch of one, while it is improved. Its first joint is fixed, and so is its last
/// unless it has a landing. Each other joint may slide on its own face.
template <int K>
struct Polyline {
  std::vector<Joint<K>> joints;
  std::optional<Landing<K>> landing;

  std::size_t last() const { return joints.size() - 1; }

  double cost() const {
    double sum = 0;
    for (const Joint<K>& joint : joints)
      sum += joint.cost;
    return sum;
  }

  /// The joints from `first` to `end`, both included.
  Polyline stretch(std::size_t first, std::size_t end) const {
    Polyline result{{joints.data() + first, joints.data() + end + 1}, {}};
    if (end == last())
      result.landing = landing;
    else
      result.joints.back() = {joints[end].spot};
    return result;
  }

  /// Goes on with a stretch that starts where this one ends.
  void extend(const Polyline& next) {
    if (!joints.empty())
      joints.pop_back();
    joints.insert(joints.end(), next.joints.begin(), next.joints.end());
    landing = next.landing;
  }

  /// Puts another way in place of `stretch(first, end)`.
  void replace(std::size_t first, std::size_t end, const Polyline& way) {
    const bool is_tail = end == last();
    if (is_tail)
      landing = way.landing;
    const auto at = joints.begin() + static_cast<std::ptrdiff_t>(first);
    const auto gap = joints.erase(at, at + static_cast<std::ptrdiff_t>(end - first + is_tail));
    joints.insert(gap, way.joints.begin(), way.joints.end() - !is_tail);
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
