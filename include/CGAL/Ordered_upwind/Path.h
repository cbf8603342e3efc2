// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_PATH_H
#define CGAL_ORDERED_UPWIND_PATH_H

#include <CGAL/Ordered_upwind/internal/adaptors/traits_concept.h>

#include <limits>
#include <vector>

namespace CGAL::Ordered_upwind {

/// Whether there is a path, and if not, why.
enum class Path_status {
  arrived,      ///< It joins the point and the set.
  outside,      ///< The point is not in the domain.
  in_obstacle,  ///< The speed at the point is 0.
  unreachable,  ///< No way joins them: the point is in another component, or shut in,
                ///< or every way would need an impossible direction.
  beyond_limit, ///< The march was stopped before it reached the point.
  lost          ///< The point has a value, but the search for its path gave up.
};

/// A polyline between a point and the set, in the order of travel. Unless it has arrived, it has no
/// points and its numbers are infinite.
template <class Domain>
struct Path {
  /// A straight piece within one cell.
  struct Segment {
    typename Domain::Cell cell;          ///< The cell.
    typename Domain::Coordinates source; ///< Where it starts there.
    typename Domain::Coordinates target; ///< Where it ends.
  };

  Path_status status = Path_status::unreachable; ///< Check this first.
  std::vector<typename Domain::Point> points;    ///< Just one if the point is on the set.
  std::vector<Segment> segments;                 ///< Segment i joins the points i and i + 1.
  std::vector<double> costs;                     ///< The cost up to each point, from 0, without q.

  /// The solution's value at the point.
  double value = std::numeric_limits<double>::infinity();
  /// The weight integrated along the polyline, plus q. It is no less than the true value, unless
  /// the weight hides something between its samples. Its agreement with `value` is no test of
  /// accuracy, since the two can be too high together: see `estimate_error()`.
  double cost = std::numeric_limits<double>::infinity();
  double length = std::numeric_limits<double>::infinity(); ///< Of the polyline.
  int label = -1;                                          ///< Of the part of the set reached.

  /// Writes `points` to an output iterator as points of the mesh's kernel, or as they are if its
  /// `Domain_traits` have no `make_point()`.
  /// \returns The iterator after the last point.
  template <class OutputIterator>
  OutputIterator write_points(OutputIterator out) const {
    using Traits = typename Domain::Traits;
    for (const auto& point : points)
      if constexpr (internal::is_detected<internal::Point_member, Traits, typename Domain::Point>)
        *out++ = Traits::make_point(point);
      else
        *out++ = point;
    return out;
  }
};

} // namespace CGAL::Ordered_upwind

#endif
