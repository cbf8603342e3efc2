// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_ISOLINES_H
#define CGAL_ORDERED_UPWIND_ISOLINES_H

/// \file
/// The lines and surfaces on which a solution takes a given value.

#include <CGAL/Ordered_upwind/Solution.h>
#include <CGAL/Ordered_upwind/internal/analysis/Level_set.h>

#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind {

/// Returns the polylines on which the value, interpolated linearly, equals `level`, in the plane or
/// on a surface. A closed line repeats its first point at its end. An open one ends at a wall or at
/// a cell with an unreached corner.
/// \throws Option_error if `level` is not a number.
template <class Domain>
std::vector<std::vector<Vector<Domain::ambient_dimension>>>
isolines(const Solution<Domain>& solution, double level) {
  static_assert(Domain::dimension == 2, "isolines() is for triangles; see level_surface()");
  const internal::Level_set<Solution<Domain>, 2, Domain::ambient_dimension> set(solution, level);
  std::vector<std::vector<Vector<Domain::ambient_dimension>>> lines;
  for (const auto& chain : internal::join_segments(set.points.size(), set.simplices)) {
    auto& line = lines.emplace_back();
    for (const std::size_t point : chain)
      line.push_back(set.points[point]);
  }
  return lines;
}

/// Triangles that share their points, as `CGAL::IO::write_polygon_soup()` and the like list them.
struct Level_surface {
  std::vector<Vector<3>> points; ///< Each is used by a triangle.
  /// Point numbers, counterclockwise when seen from the side of the higher values.
  std::vector<std::array<std::size_t, 3>> triangles;
};

/// Returns the surface on which the value, interpolated linearly, equals `level`, in a volume.
/// Cells with an unreached corner are left out.
/// \throws Option_error if `level` is not a number.
template <class Domain>
Level_surface level_surface(const Solution<Domain>& solution, double level) {
  static_assert(Domain::dimension == 3, "level_surface() is for tetrahedra; see isolines()");
  internal::Level_set<Solution<Domain>, 3, 3> set(solution, level);
  return {std::move(set.points), std::move(set.simplices)};
}

} // namespace CGAL::Ordered_upwind

#endif
