// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_DOMAINS_TRIANGULATION_D_H
#define CGAL_ORDERED_UPWIND_DOMAINS_TRIANGULATION_D_H

/// \file
/// Lets `make_domain()` take dD triangulations.

#include <CGAL/Ordered_upwind/Domain_traits.h>
#include <CGAL/Ordered_upwind/internal/adaptors/triangulations.h>

#include <CGAL/Dimension.h>

#include <type_traits>

namespace CGAL {
template <class Traits, class Data_structure>
class Triangulation;
}

namespace CGAL::Ordered_upwind {

/// The adaptor for `Triangulation` and `Delaunay_triangulation`, over a kernel whose dimension is
/// fixed, such as `Epick_d<Dimension_tag<4>>`. The domain is the convex hull, unless
/// `Domain_options::is_in_domain` is given.
template <class Mesh>
struct Domain_traits<Mesh, std::enable_if_t<internal::is_kind_of<CGAL::Triangulation, Mesh>>> {
  static_assert(!std::is_same_v<typename Mesh::Maximal_dimension, Dynamic_dimension_tag>,
                "the kernel's dimension must be fixed: use Dimension_tag<d>");

  using Vertex = typename Mesh::Vertex_const_handle;  ///< A finite vertex.
  using Cell = typename Mesh::Full_cell_const_handle; ///< A finite full cell.

  /// \cond
  static constexpr int dimension = Mesh::Maximal_dimension::value;
  static constexpr int ambient_dimension = dimension;
  using Point = typename Mesh::Geom_traits::Point_d;
  using Direction = typename Mesh::Geom_traits::Vector_d;

  static Point make_point(const Vector<dimension>& x) {
    return Point(x.data(), x.data() + dimension);
  }
  static Direction make_direction(const Vector<dimension>& u) {
    return Direction(u.data(), u.data() + dimension);
  }

  template <class F>
  static void for_each_vertex(const Mesh& mesh, F f) {
    internal::require_full_dimension(mesh.current_dimension(), dimension);
    for (Vertex vertex = mesh.vertices_begin(); vertex != mesh.vertices_end(); ++vertex)
      if (!mesh.is_infinite(vertex))
        f(vertex, to_vector<dimension>(vertex->point()));
  }

  template <class F>
  static void for_each_cell(const Mesh& mesh, F f) {
    for (Cell cell = mesh.full_cells_begin(); cell != mesh.full_cells_end(); ++cell)
      if (!mesh.is_infinite(cell))
        f(cell, internal::corners_of<dimension, Vertex>(cell));
  }
  /// \endcond
};

} // namespace CGAL::Ordered_upwind

#endif
