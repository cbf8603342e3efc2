// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_DOMAINS_FACE_GRAPH_H
#define CGAL_ORDERED_UPWIND_DOMAINS_FACE_GRAPH_H

/// \file
/// Lets `make_domain()` take `Surface_mesh`, `Polyhedron_3` and any other triangle `FaceGraph`.

#include <CGAL/Ordered_upwind/Domain.h>
#include <CGAL/Ordered_upwind/internal/adaptors/Face_graph_view.h>

#include <CGAL/Named_function_parameters.h>
#include <CGAL/boost/graph/properties.h>

#include <type_traits>

namespace CGAL::Ordered_upwind {

/// The adaptor for a model of `FaceListGraph` and `VertexListGraph` whose faces are triangles.
/// With 3D points it is a surface, and with 2D points a planar domain. `make_domain()` throws
/// `Mesh_error` at a face with more than three corners.
template <class Graph>
struct Domain_traits<Graph, std::enable_if_t<internal::is_face_graph<Graph>>>
    : internal::Face_graph_traits<
          Graph, typename boost::property_map<Graph, boost::vertex_point_t>::const_type> {
  /// \cond
  template <class F>
  static void for_each_vertex(const Graph& graph, F f) {
    Domain_traits::for_each_point(graph, get(boost::vertex_point, graph), f);
  }
  /// \endcond
};

/// Returns the domain of a triangle `FaceGraph` whose points come from a property map.
/// \param graph must outlive the domain, unchanged
/// \param np `CGAL::parameters::vertex_point_map(map)`; no other named parameter is read
/// \param options as for any other mesh
template <class Graph, class Value, class Tag, class Base>
auto make_domain(const Graph& graph, const Named_function_parameters<Value, Tag, Base>& np,
                 const Domain_options<Graph>& options = {}) {
  const auto points = parameters::choose_parameter(
      parameters::get_parameter(np, internal_np::vertex_point), get(boost::vertex_point, graph));
  using View = internal::Face_graph_view<Graph, std::remove_const_t<decltype(points)>>;
  const View view{&graph, points};
  return make_domain(view,
                     Domain_options<View>{options.is_in_domain, options.constraints_are_walls});
}

/// \cond
template <class Graph, class Value, class Tag, class Base>
void make_domain(const Graph&&, const Named_function_parameters<Value, Tag, Base>&,
                 const Domain_options<Graph>& = {}) = delete;
/// \endcond

} // namespace CGAL::Ordered_upwind

#endif
