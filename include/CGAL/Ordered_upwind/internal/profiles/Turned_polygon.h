// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_TURNED_POLYGON_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_TURNED_POLYGON_H

#include <CGAL/Ordered_upwind/internal/geometry/cross.h>
#include <CGAL/Ordered_upwind/internal/profiles/Sampled_profile.h>
#include <CGAL/Ordered_upwind/internal/support/memory.h>

#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// A `Sampled_profile` as a cell sees it. Cells that face different ways can then share one.
struct Turned_polygon {
  const Sampled_profile* polygon = nullptr;
  Vector<2> axis = Vector<2>::UnitX(); ///< the polygon's first axis, in the cell's frame

  double operator()(const Vector<2>& v) const { return (*polygon)(into_polygon(v)); }

  Vector<2> gradient(const Vector<2>& v) const {
    const Vector<2> slope = polygon->gradient(into_polygon(v));
    return slope.x() * axis + slope.y() * Vector<2>(-axis.y(), axis.x());
  }

  Numbers<2> facet_minimum(const Tuple<Vector<2>, 2>& points, const Numbers<2>& values) const {
    return polygon->facet_minimum({{into_polygon(points[0]), into_polygon(points[1])}}, values);
  }

  Vector<2> into_polygon(const Vector<2>& v) const { return {axis.dot(v), cross(axis, v)}; }
};

/// Polygons that serve many cells each.
struct Shared_polygons {
  struct Use {
    Index polygon = none;
    Eigen::Vector2f axis = Eigen::Vector2f::UnitX();
  };

  std::vector<Sampled_profile> polygons;
  Array<Use> of_cell; ///< or empty

  /// Its polygon is null if the cell has none.
  /// \pre There are `polygons`.
  Turned_polygon find(Index cell) const {
    if (of_cell[cell].polygon == none)
      return {};
    return {&polygons[of_cell[cell].polygon], of_cell[cell].axis.cast<double>()};
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
