#ifndef OUM_PROBLEM_INTERNAL_MESH_VIEW_H
#define OUM_PROBLEM_INTERNAL_MESH_VIEW_H

#include "problem/Mesh.h"

#include <CGAL/Ordered_upwind/Domain_traits.h>

#include <algorithm>

namespace oum::internal {

namespace OUM = CGAL::Ordered_upwind;

/// Converts between the library's vectors and `Point`s. In the plane, those are pairs.
template <int N>
struct Embedding {
  using Vector = OUM::Vector<N>;

  Plane plane;

  Point point(const Vector& v) const { return N == 2 ? plane.point(v[0], v[1]) : vector(v); }

  Point vector(const Vector& v) const {
    return N == 2 ? plane.vector(v[0], v[1]) : Point{v[0], v[1], v[N - 1]};
  }

  Vector narrow(const Point& point) const {
    if constexpr (N == 2)
      return {point[plane.axis(0)], point[plane.axis(1)]};
    else
      return {point[0], point[1], point[2]};
  }
};

/// The open cells of a mesh in space, or its obstacles, as the library reads them. Vertices and
/// cells keep their numbers as handles.
template <int K, int N>
struct Mesh_view {
  const Mesh* mesh = nullptr;
  bool shows_obstacles = false;

  /// Each vertex takes memory in the library, and half of those of a raster are extra nodes. So
  /// they are left out, and the obstacles have only their own.
  std::vector<bool> shown_vertices() const {
    const std::vector<std::uint32_t>& cells = mesh->in_space().cells;
    std::vector<bool> is_shown(mesh->data().points.size(), !shows_obstacles);
    for (const Extra_node& node : mesh->data().extra_nodes)
      is_shown[node.vertex] = false;
    for (std::size_t i = 0; i < cells.size(); ++i)
      if (!shows_obstacles || mesh->is_obstacle(i / (K + 1)))
        is_shown[cells[i]] = true;
    return is_shown;
  }
};

} // namespace oum::internal

template <int K, int N>
struct CGAL::Ordered_upwind::Domain_traits<oum::internal::Mesh_view<K, N>> {
  static constexpr int dimension = K, ambient_dimension = N;
  static constexpr bool is_view = true;
  using View = oum::internal::Mesh_view<K, N>;
  using Vertex = std::size_t;
  using Cell = std::size_t;

  template <class Function>
  static void for_each_vertex(const View& view, Function function) {
    const oum::internal::Embedding<N> embedding{view.mesh->plane()};
    const std::vector<bool> is_shown = view.shown_vertices();
    for (Vertex vertex = 0; vertex < is_shown.size(); ++vertex)
      if (is_shown[vertex])
        function(vertex, embedding.narrow(view.mesh->in_space().points[vertex]));
  }

  template <class Function>
  static void for_each_cell(const View& view, Function function) {
    const oum::Mesh_data& data = view.mesh->in_space();
    std::array<Vertex, K + 1> corners{};
    for (Cell cell = 0; cell < data.number_of_cells(); ++cell) {
      std::copy_n(&data.cells[cell * (K + 1)], K + 1, corners.begin());
      function(cell, corners);
    }
  }

  static bool is_in_domain(const View& view, const Cell& cell) {
    return view.mesh->is_obstacle(cell) == view.shows_obstacles;
  }
};

#endif
