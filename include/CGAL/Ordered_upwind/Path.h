// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_PATH_H
#define CGAL_ORDERED_UPWIND_PATH_H

#include <limits>
#include <vector>

namespace CGAL::Ordered_upwind {

/// Whether there is a path, and if not, why.
enum class Path_status {
  arrived,     ///< It joins the point and the set.
  outside,     ///< The point is not in the domain.
  in_obstacle, ///< The speed at the point is 0.
  unreachable, ///< No way joins them: the point is in another component, or shut in.
  beyond_limit ///< The march was stopped before it reached the point.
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
  /// The weight integrated along the polyline, plus q: an upper bound on the true value. If it is
  /// far from `value`, the mesh is too coarse.
  double cost = std::numeric_limits<double>::infinity();
  double length = std::numeric_limits<double>::infinity(); ///< Of the polyline.
  int label = -1;                                          ///< Of the part of the set reached.
};

} // namespace CGAL::Ordered_upwind

#endif
