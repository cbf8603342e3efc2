// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_DOMAINS_TRIANGULATION_2_H
#define CGAL_ORDERED_UPWIND_DOMAINS_TRIANGULATION_2_H

/// \file
/// Lets `make_domain()` take 2D triangulations and terrains.

#include <CGAL/Ordered_upwind/Domain_traits.h>
#include <CGAL/Ordered_upwind/internal/adaptors/triangulations.h>
#include <CGAL/Ordered_upwind/internal/support/text.h>

#include <cmath>
#include <cstddef>
#include <type_traits>

namespace CGAL {
template <class Traits, class Data_structure>
class Triangulation_2;
}

namespace CGAL::Ordered_upwind {

/// The adaptor for `Triangulation_2` and all that derives from it: Delaunay, regular and
/// constrained triangulations. Over `Projection_traits_xy_3` the triangulation is a terrain, a
/// surface in space.
///
/// Where the faces have Mesh_2's `is_in_domain()`, those marks give the domain; otherwise it is the
/// convex hull. Constrained edges are walls if `Domain_options::constraints_are_walls` is set.
template <class Triangulation>
struct Domain_traits<Triangulation,
                     std::enable_if_t<internal::is_kind_of<CGAL::Triangulation_2, Triangulation>>>
    : internal::Triangulation_traits<Triangulation, 2> {
  using Vertex = typename Triangulation::Vertex_handle; ///< A finite vertex.
  using Cell = typename Triangulation::Face_handle;     ///< A finite face.

  /// \cond
  // As a face graph, a face has the halfedge opposite its vertex 0, whose source is its vertex 1.
  static constexpr std::size_t face_location_corner = 1;

  template <class F>
  static void for_each_cell(const Triangulation& triangulation, F f) {
    for (const Cell face : triangulation.finite_face_handles())
      f(face, internal::corners_of<2, Vertex>(face));
  }

  template <class Face>
  static auto is_in_domain(const Triangulation&, Face face) -> decltype(face->is_in_domain()) {
    return face->is_in_domain();
  }

  template <class Face>
  static auto is_constrained(const Triangulation&, Face face, int i)
      -> decltype(face->is_constrained(i)) {
    return face->is_constrained(i);
  }
  /// \endcond
};

/// Returns the point with the map coordinates `x` and `y` on a terrain, which is a 2D triangulation
/// over `Projection_traits_xy_3`.
/// \throws Set_error if the terrain does not cover that place.
template <class Terrain>
Vector<3> point_on_terrain(const Terrain& terrain, double x, double y) {
  using Traits = Domain_traits<Terrain>;
  static_assert(Traits::ambient_dimension == 3, "a terrain is a 2D triangulation of 3D points");
  internal::require_full_dimension(terrain.dimension(), 2);

  auto type = Terrain::OUTSIDE_CONVEX_HULL;
  int index = 0;
  typename Traits::Cell face;
  if (std::isfinite(x) && std::isfinite(y))
    face = terrain.locate(Traits::make_point(Vector<3>(x, y, 0)), type, index);
  if (type == Terrain::OUTSIDE_CONVEX_HULL)
    throw Set_error("the point " + internal::text(Vector_2(x, y)) + " is outside the terrain");
  if (type == Terrain::VERTEX)
    return to_vector<3>(face->vertex(index)->point());
  if (terrain.is_infinite(face))
    face = face->neighbor(index);

  const Vector<3> origin = to_vector<3>(face->vertex(0)->point());
  const Vector<3> a = to_vector<3>(face->vertex(1)->point()) - origin;
  const Vector<3> b = to_vector<3>(face->vertex(2)->point()) - origin;
  const Vector<3> p = Vector<3>(x, y, 0) - origin;
  const auto area = [](const Vector<3>& u, const Vector<3>& v) {
    return u.x() * v.y() - u.y() * v.x();
  };
  // In a face so thin that its area rounds to 0, any corner's height is as good as another's.
  const double whole = area(a, b);
  return {x, y, origin.z() + (whole == 0 ? 0 : (area(p, b) * a.z() + area(a, p) * b.z()) / whole)};
}

} // namespace CGAL::Ordered_upwind

#endif
