// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_DOMAIN_TRAITS_H
#define CGAL_ORDERED_UPWIND_DOMAIN_TRAITS_H

#include <functional>

namespace CGAL::Ordered_upwind {

/// The adaptor of a mesh type. Specialise it, as a model of `DomainTraits`, to march over a mesh of
/// your own. The headers in `domains/` do so for CGAL's meshes.
///
/// \tparam Enable Lets a specialisation serve a family of types, through `std::enable_if_t`.
template <class Mesh, class Enable = void>
struct Domain_traits {
  static_assert(sizeof(Mesh) == 0,
                "No Domain_traits for this mesh: include its header from Ordered_upwind/domains/.");

  /// \cond
  // Stand-ins, so that the assertion is the only error.
  static constexpr int dimension = 2, ambient_dimension = 2;
  using Vertex = int;
  using Cell = int;
  template <class Function>
  static void for_each_vertex(const Mesh&, Function) {}
  template <class Function>
  static void for_each_cell(const Mesh&, Function) {}
  /// \endcond
};

/// Which part of a mesh is the domain.
template <class Mesh>
struct Domain_options {
  /// Tells the cells of the domain from holes and obstacles. By default the mesh's own marks do,
  /// or else every cell belongs.
  std::function<bool(typename Domain_traits<Mesh>::Cell)> is_in_domain = {};

  /// Makes walls of a triangulation's constrained edges. A vertex on one has a value on each side.
  bool constraints_are_walls = false;
};

} // namespace CGAL::Ordered_upwind

#endif
