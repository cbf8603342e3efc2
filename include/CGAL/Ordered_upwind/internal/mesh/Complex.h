// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MESH_COMPLEX_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MESH_COMPLEX_H

#include <CGAL/Ordered_upwind/Vector.h>
#include <CGAL/Ordered_upwind/internal/mesh/Spot.h>
#include <CGAL/Ordered_upwind/internal/support/memory.h>

#include <boost/range/iterator_range_core.hpp>

#include <cstdint>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// A list of indices for each vertex, all in one array.
struct Lists {
  Array<Index> starts, items;

  boost::iterator_range<const Index*> operator[](Index vertex) const {
    return {items.data() + starts[vertex], items.data() + starts[vertex + 1]};
  }
};

// What may lie beyond a facet, besides a cell.
constexpr Index boundary = none;     ///< Nothing.
constexpr Index junction = none - 1; ///< Several cells. They meet on it, but rays end there.
constexpr Index sealed = none - 2;   ///< A wall whose two sides share all their vertices.
constexpr Index wall = none - 3;     ///< Any other wall between two cells.
constexpr bool is_cell(Index neighbor) {
  return neighbor < wall;
}

/// Whether it is a wall with a cell on each side.
constexpr bool is_inner_wall(Index neighbor) {
  return neighbor == wall || neighbor == sealed;
}

/// Whether no travel crosses the facet: it is on the boundary or on a wall.
constexpr bool is_barrier(Index neighbor) {
  return !is_cell(neighbor) && neighbor != junction;
}

/// The mesh as compact arrays in spatial order: `K`-simplices in `N`-space.
template <int K, int N>
struct Complex {
  static_assert(K >= 2 && (K == N || (K == 2 && N == 3)),
                "Cells must fill their space, or be triangles in three dimensions.");

  /// A mesh has fewer cells than this, so that an `Index` can count the items of its lists.
  static constexpr Index cell_limit = wall / (K * (K + 1));

  struct Cell {
    Tuple<Index, K + 1> corners;
    Tuple<Index, K + 1> neighbors; ///< beyond the facet opposite each corner
  };

  enum Vertex_mark : std::uint8_t {
    on_wall = 1,  ///< it has a facet that rays cannot cross
    on_crease = 2 ///< the surface around it is far from one plane
  };

  Array<Vector<N>> points;
  Array<Cell> cells;
  Lists stars; ///< the cells around each vertex
  Lists links; ///< the neighbours of each vertex
  Array<std::uint8_t> marks;
  std::vector<bool> is_flat;     ///< for each cell: it has no volume, to rounding
  std::vector<Index> unresolved; ///< the vertices that `find_unresolved()` lists
  bool has_junctions = false;
  std::uint64_t fingerprint = 0;

  Index number_of_vertices() const { return static_cast<Index>(points.size()); }
  Index number_of_cells() const { return static_cast<Index>(cells.size()); }
  bool is_on_wall(Index vertex) const { return (marks[vertex] & on_wall) != 0; }
  bool is_on_crease(Index vertex) const { return (marks[vertex] & on_crease) != 0; }

  /// What lies beyond the facet of `cell` that is opposite `vertex`.
  Index beyond(Index cell, Index vertex) const {
    return cells[cell].neighbors[Spot<K>::slot(cells[cell].corners, vertex)];
  }

  /// The corner of a cell that is not on one of its facets: that of `corners` without `skipped`.
  Index apex(Index cell, const Tuple<Index, K + 1>& corners, int skipped) const {
    Index result = corners[skipped];
    for (int i = 0; i <= K; ++i)
      result ^= cells[cell].corners[i] ^ corners[i];
    return result;
  }

  /// Computed from the first vertex, so that large coordinates cost no accuracy.
  Vector<N> point(const Spot<K>& spot) const {
    const Vector<N>& first = points[spot.vertices[0]];
    Vector<N> shift = Vector<N>::Zero();
    for (int i = 1; i < spot.size; ++i)
      shift += spot.coordinates[i] * (points[spot.vertices[i]] - first);
    return first + shift;
  }

  /// The corners of `cell`, seen from `origin`.
  Tuple<Vector<N>, K + 1> corners_from(Index cell, const Vector<N>& origin) const {
    Tuple<Vector<N>, K + 1> result;
    for (int i = 0; i <= K; ++i)
      result[i] = points[cells[cell].corners[i]] - origin;
    return result;
  }

  template <class Function>
  void for_each_cell_at(const Spot<K>& spot, const Function& function) const {
    for (const Index cell : stars[spot.vertices[0]])
      if (spot.size == 1 || spot.lies_in(cells[cell].corners))
        function(cell);
  }

  /// A cell that holds both spots, with volume if there is one; otherwise `none`.
  Index cell_at(const Spot<K>& spot, const Spot<K>& other) const {
    Index found = none;
    for (const Index cell : stars[spot.vertices[0]])
      if (other.lies_in(cells[cell].corners) &&
          (spot.size == 1 || spot.lies_in(cells[cell].corners))) {
        found = cell;
        if (!is_flat[cell])
          break;
      }
    return found;
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
