// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_DOMAIN_DATA_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_DOMAIN_DATA_H

#include <CGAL/Ordered_upwind/Domain_traits.h>
#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/adaptors/traits_concept.h>
#include <CGAL/Ordered_upwind/internal/mesh/Box_tree.h>
#include <CGAL/Ordered_upwind/internal/mesh/Handle_index.h>
#include <CGAL/Ordered_upwind/internal/mesh/connect.h>
#include <CGAL/Ordered_upwind/internal/mesh/cut_walls.h>
#include <CGAL/Ordered_upwind/internal/mesh/fingerprint.h>
#include <CGAL/Ordered_upwind/internal/mesh/marks.h>
#include <CGAL/Ordered_upwind/internal/mesh/sort_cells.h>
#include <CGAL/Ordered_upwind/internal/mesh/spatial_order.h>
#include <CGAL/Ordered_upwind/internal/support/text.h>

#include <algorithm>
#include <limits>
#include <mutex>
#include <string>
#include <type_traits>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// A mesh walked once into a `Complex`, with the ways between its handles and their numbers.
template <class Mesh>
class Domain_data {
  using Traits = Domain_traits<Mesh>;
  using Vertex = typename Traits::Vertex;
  using Cell = typename Traits::Cell;
  static constexpr int K = Traits::dimension, N = Traits::ambient_dimension;

public:
  Complex<K, N> complex;
  Array<Vertex> vertices;
  Array<Cell> cells;

  Domain_data(const Mesh& mesh, const Domain_options<Mesh>& options) {
    read_vertices(mesh);
    read_cells(mesh, options);
    find_stars(complex);
    find_neighbors(complex);
    if (options.constraints_are_walls)
      read_walls(mesh);
    find_links(complex);
    mark_all(complex);
    complex.fingerprint = fingerprint(complex);
    tree_ = Box_tree<K, N>(complex);
  }

  /// The length of a row with a column for each cell. Where handles are integers it has room for
  /// all of the mesh's, in the domain or not.
  std::size_t number_of_columns() const {
    return std::is_integral_v<Cell> ? columns_ : cells.size();
  }

  /// The column of cell number `c` in such a row.
  std::size_t column(Index c) const {
    if constexpr (std::is_integral_v<Cell>) {
      if (!is_column(cells[c]))
        throw Option_error("the cell handle " + std::to_string(cells[c]) +
                           " is negative or too large to be a column of a sensitivity");
      return static_cast<std::size_t>(cells[c]);
    } else {
      return c;
    }
  }

  /// `none` for a handle that the mesh did not list.
  Index index(const Vertex& vertex) const { return index_.find(vertices, vertex); }

  /// Calls `function` on a vertex, and on its copies beyond walls.
  template <class Function>
  void for_each_side(Index vertex, const Function& function) const {
    function(vertex);
    const auto [begin, end] = std::equal_range(originals_.begin(), originals_.end(), vertex);
    for (auto copy = begin; copy != end; ++copy)
      function(complex.number_of_vertices() - static_cast<Index>(originals_.end() - copy));
  }

  /// The cell at `point`; on a surface, the nearest. Its `cell` is `none` outside.
  Nearest<K> locate(const Vector<N>& point) const {
    if (!(point.cwiseAbs().array() <= largest).all())
      return {};
    const Nearest<K> found = tree_.nearest(complex, point);
    return K == N && found.distance > 0 ? Nearest<K>() : found;
  }

  /// Adds the other sides of a wall that the first of `spots` lies on.
  void add_other_sides(std::vector<Spot<K>>& spots) const {
    if (spots[0].size > K || !complex.is_on_wall(spots[0].vertices[0]))
      return;
    tree_.for_each_at(complex, complex.point(spots[0]), [&](const Nearest<K>& found) {
      const auto& corners = complex.cells[found.cell].corners;
      if (std::none_of(spots.begin(), spots.end(),
                       [&](const Spot<K>& spot) { return spot.lies_in(corners); }))
        spots.emplace_back(corners, found.coordinates);
    });
  }

  /// `none` for a cell that is not in the domain. Few programs ask, so the table is made then.
  Index cell_index(const Cell& cell) const {
    std::call_once(has_cell_index_, [&] { cell_index_ = Handle_index<Cell>(cells); });
    return cell_index_.find(cells, cell);
  }

  /// The same number for all vertices that edges join. Only a failed path and the diagnostics ask,
  /// so it is worked out then.
  Index component(Index vertex) const {
    std::call_once(has_components_, [&] { components_ = find_components(complex.links); });
    return components_[vertex];
  }

private:
  static constexpr double largest = 1e30;

  /// Eigen's sparse types count in `int`. A negative handle wraps round, and fails too.
  static bool is_column(const Cell& cell) {
    return static_cast<std::size_t>(cell) < std::size_t{std::numeric_limits<int>::max()};
  }

  void read_vertices(const Mesh& mesh) {
    Array<Vertex> listed;
    Array<Vector<N>> points;
    Traits::for_each_vertex(mesh, [&](const Vertex& vertex, const Vector<N>& point) {
      if (!(point.cwiseAbs().array() <= largest).all())
        throw Mesh_error("vertex " + std::to_string(listed.size()) + " lies at " + text(point) +
                         "; coordinates must be finite, and at most 1e30");
      listed.push_back(vertex);
      points.push_back(point);
    });
    if (listed.size() >= none / 4)
      throw Mesh_error("the mesh has more than a billion vertices");
    vertices.reserve(listed.size());
    complex.points.reserve(listed.size());
    for (const Index i : spatial_order(points)) {
      vertices.push_back(listed[i]);
      complex.points.push_back(points[i]);
    }
    index_ = Handle_index<Vertex>(vertices);
  }

  void read_cells(const Mesh& mesh, const Domain_options<Mesh>& options) {
    Array<Cell> listed;
    Array<Tuple<Index, K + 1>> corners;
    listed.reserve(vertices.size() * (K == 2 ? 2 : 7));
    corners.reserve(listed.capacity());
    std::size_t listed_cells = 0; // in the domain or not
    Traits::for_each_cell(mesh, [&](const Cell& cell, const auto& handles) {
      ++listed_cells;
      if constexpr (std::is_integral_v<Cell>)
        columns_ = std::max(
            {columns_, listed_cells, is_column(cell) ? static_cast<std::size_t>(cell) + 1 : 0});
      if (!is_in_domain(mesh, options, cell))
        return;
      listed.push_back(cell);
      Index* corner = corners.emplace_back().data();
      for (const Vertex& handle : handles)
        if ((*corner++ = index(handle)) == none)
          throw Mesh_error("cell " + std::to_string(listed_cells - 1) +
                           " has a vertex that is not in the mesh");
    });
    if (listed.empty())
      throw Mesh_error(listed_cells == 0 ? "the mesh has no cells"
                                         : "no cell of the mesh is in the domain");
    if (listed.size() >= Complex<K, N>::cell_limit)
      throw Mesh_error("the mesh has too many cells: " + std::to_string(listed.size()));
    sort_cells(complex, corners, listed);
    cells = std::move(listed);
  }

  static bool is_in_domain(const Mesh& mesh, const Domain_options<Mesh>& options,
                           const Cell& cell) {
    if (options.is_in_domain)
      return options.is_in_domain(cell);
    if constexpr (is_detected<Marks_member, Traits, Mesh>)
      return Traits::is_in_domain(mesh, cell);
    else
      return true;
  }

  void read_walls(const Mesh& mesh) {
    if constexpr (is_detected<Constraints_member, Traits, Mesh>) {
      originals_ = cut_walls(
          complex, [&](Index cell, int i) { return Traits::is_constrained(mesh, cells[cell], i); });
      for (const Index original : originals_)
        vertices.push_back(Vertex(vertices[original]));
      find_stars(complex);
    } else {
      throw Option_error("constraints_are_walls is set, but this kind of mesh has no constraints");
    }
  }

  std::size_t columns_ = 0;
  Handle_index<Vertex> index_;
  std::vector<Index> originals_; // of the copies, which are the last vertices
  Box_tree<K, N> tree_;
  mutable std::once_flag has_components_, has_cell_index_;
  mutable Handle_index<Cell> cell_index_;
  mutable std::vector<Index> components_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
