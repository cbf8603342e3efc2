// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_GEODESIC_DISTANCES_H
#define CGAL_ORDERED_UPWIND_GEODESIC_DISTANCES_H

/// \file
/// Geodesic distances on a triangle mesh in one call.

#include <CGAL/Ordered_upwind/Solver.h>
#include <CGAL/Ordered_upwind/domains/Face_graph.h>
#include <CGAL/Ordered_upwind/weights/Isotropic_weight.h>

#include <type_traits>

namespace CGAL::Heat_method_3 {
struct Direct;
struct Intrinsic_Delaunay;
} // namespace CGAL::Heat_method_3

namespace CGAL::Ordered_upwind {

/// Computes each vertex's distance along the surface to the nearest source. It takes the arguments
/// of `Heat_method_3::estimate_geodesic_distances()`, so a change of namespace replaces that call.
/// \param mesh a triangle `FaceGraph`
/// \param distances a writable property map from vertices to numbers; a vertex in a component
///        without a source gets infinity
/// \param sources a vertex, or a range of vertices
/// \param np `CGAL::parameters::vertex_point_map(map)`, or one of the heat method's mode tags,
///        which change nothing here
/// \throws Mesh_error if a face is no triangle
/// \throws Set_error if there is no source
template <class TriangleMesh, class VertexDistanceMap, class Sources,
          class NamedParameters = parameters::Default_named_parameters>
void estimate_geodesic_distances(const TriangleMesh& mesh, VertexDistanceMap distances,
                                 const Sources& sources,
                                 [[maybe_unused]] const NamedParameters& np = {}) {
  if constexpr (std::is_same_v<NamedParameters, Heat_method_3::Direct> ||
                std::is_same_v<NamedParameters, Heat_method_3::Intrinsic_Delaunay>) {
    Ordered_upwind::estimate_geodesic_distances(mesh, distances, sources);
  } else {
    auto domain = make_domain(mesh, np);
    using Mesh_domain = decltype(domain);
    Set<Mesh_domain> set(domain);
    if constexpr (std::is_convertible_v<Sources, typename Mesh_domain::Vertex>)
      set.add_point(typename Mesh_domain::Vertex(sources));
    else
      set.add_points(sources);
    solve(domain, Isotropic_weight<Mesh_domain::ambient_dimension>(1.0), from(set))
        .put_values(distances);
  }
}

} // namespace CGAL::Ordered_upwind

#endif
