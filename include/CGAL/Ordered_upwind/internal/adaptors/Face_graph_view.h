// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_FACE_GRAPH_VIEW_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_FACE_GRAPH_VIEW_H

#include <CGAL/Ordered_upwind/Domain_traits.h>
#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/adaptors/Kernel_types.h>
#include <CGAL/Ordered_upwind/internal/medium/weight_concept.h>

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <array>
#include <cstddef>
#include <string>
#include <utility>

namespace CGAL::Ordered_upwind {
namespace internal {

// boost::graph_traits cannot be asked: it does not compile for what is no graph.
template <class T>
using Faces_call = decltype(faces(std::declval<const T&>()));
template <class T>
using Data_structure_member = typename T::Triangulation_data_structure;

// A 2D triangulation may be a face graph too, but it has an adaptor of its own.
template <class T>
constexpr bool is_face_graph = is_detected<Faces_call, T> && !is_detected<Data_structure_member, T>;

template <class Graph, class Point_map>
struct Face_graph_traits : Kernel_types<typename boost::property_traits<Point_map>::value_type> {
  using Vertex = typename boost::graph_traits<Graph>::vertex_descriptor;
  using Cell = typename boost::graph_traits<Graph>::face_descriptor;
  static constexpr int dimension = 2;
  // Corners start at the target of the face's halfedge, so its source is the last.
  static constexpr std::size_t face_location_corner = 2;

  template <class F>
  static void for_each_point(const Graph& graph, const Point_map& points, F f) {
    for (const Vertex& vertex : boost::make_iterator_range(vertices(graph)))
      f(vertex, to_vector<Face_graph_traits::ambient_dimension>(get(points, vertex)));
  }

  template <class F>
  static void for_each_cell(const Graph& graph, F f) {
    std::size_t number = 0;
    for (const Cell& face : boost::make_iterator_range(faces(graph))) {
      const auto first = halfedge(face, graph);
      const auto second = next(first, graph);
      const auto third = next(second, graph);
      if (next(third, graph) != first)
        throw Mesh_error("face " + std::to_string(number) +
                         " (in the order of faces()) is not a triangle; "
                         "Polygon_mesh_processing::triangulate_faces() splits such faces");
      f(face,
        std::array<Vertex, 3>{target(first, graph), target(second, graph), target(third, graph)});
      ++number;
    }
  }
};

/// A face graph with the map that gives its points.
template <class Graph, class Point_map>
struct Face_graph_view {
  const Graph* graph;
  Point_map points;
};

} // namespace internal

/// \cond
template <class Graph, class Point_map>
struct Domain_traits<internal::Face_graph_view<Graph, Point_map>>
    : internal::Face_graph_traits<Graph, Point_map> {
  using View = internal::Face_graph_view<Graph, Point_map>;
  using Base = internal::Face_graph_traits<Graph, Point_map>;
  static constexpr bool is_view = true;

  template <class F>
  static void for_each_vertex(const View& view, F f) {
    Base::for_each_point(*view.graph, view.points, f);
  }
  template <class F>
  static void for_each_cell(const View& view, F f) {
    Base::for_each_cell(*view.graph, f);
  }
};
/// \endcond

} // namespace CGAL::Ordered_upwind

#endif
