// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_DOMAINS_TRIANGULATION_3_H
#define CGAL_ORDERED_UPWIND_DOMAINS_TRIANGULATION_3_H

/// \file
/// Lets `make_domain()` take 3D triangulations.

#include <CGAL/Ordered_upwind/Domain_traits.h>
#include <CGAL/Ordered_upwind/internal/adaptors/triangulations.h>

#include <type_traits>

namespace CGAL {
template <class Traits, class Data_structure, class Lock>
class Triangulation_3;
}

namespace CGAL::Ordered_upwind {

/// The adaptor for `Triangulation_3` and all that derives from it: Delaunay and regular
/// triangulations. The domain is the convex hull, unless `Domain_options::is_in_domain` is given.
template <class Triangulation>
struct Domain_traits<Triangulation,
                     std::enable_if_t<internal::is_kind_of<CGAL::Triangulation_3, Triangulation>>>
    : internal::Triangulation_traits<Triangulation, 3> {
  using Vertex = typename Triangulation::Vertex_handle; ///< A finite vertex.
  using Cell = typename Triangulation::Cell_handle;     ///< A finite cell.

  /// \cond
  template <class F>
  static void for_each_cell(const Triangulation& triangulation, F f) {
    for (const Cell cell : triangulation.finite_cell_handles())
      f(cell, internal::corners_of<3, Vertex>(cell));
  }
  /// \endcond
};

} // namespace CGAL::Ordered_upwind

#endif
