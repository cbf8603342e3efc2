#ifndef CGAL_ORDERED_UPWIND_INTERNAL_COMPLEX_H
#define CGAL_ORDERED_UPWIND_INTERNAL_COMPLEX_H

#include <CGAL/Ordered_upwind/internal/basics.h>
#include <CGAL/Ordered_upwind/internal/memory.h>

#include <Eigen/LU>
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

/// A point of the mesh, by the smallest face that holds it.
template <int K>
struct Spot {
  int size = 0;
  Tuple<Index, K + 1> vertices{};
  Numbers<K + 1> coordinates{}; ///< the first `size` are positive

  Spot() = default;
  explicit Spot(Index vertex) : size(1), vertices{{vertex}}, coordinates{{1.0}} {}

  /// From barycentric coordinates on the first `Size` of `corners`.
  template <int Size>
  Spot(const Tuple<Index, K + 1>& corners, const Numbers<Size>& barycentric) {
    for (int i = 0; i < Size; ++i)
      if (barycentric[i] > 0) {
        vertices[size] = corners[i];
        coordinates[size++] = barycentric[i];
      }
  }

  bool lies_in(const Tuple<Index, K + 1>& corners) const {
    int found = 0;
    for (int j = 0; j < size; ++j) {
      bool is_corner = false;
      for (const Index corner : corners)
        is_corner |= corner == vertices[j];
      found += is_corner;
    }
    return found == size;
  }

  /// Its barycentric coordinates in a cell that it lies in.
  Numbers<K + 1> in(const Tuple<Index, K + 1>& corners) const {
    Numbers<K + 1> result{};
    for (int j = 0; j < size; ++j) {
      const int found = slot(corners, vertices[j]);
      for (int i = 0; i <= K; ++i) // a store at a computed place would stall the loads that follow
        result[i] += coordinates[j] * (i == found);
    }
    return result;
  }

  /// Where `vertex` first stands among `corners`.
  static int slot(const Tuple<Index, K + 1>& corners, Index vertex) {
    int found = K;
    for (int i = K - 1; i >= 0; --i)
      found += (i - found) * (corners[i] == vertex);
    return found;
  }
};

/// The mesh as compact arrays in spatial order: `K`-simplices in `N`-space.
template <int K, int N>
struct Complex {
  static_assert(K >= 2 && (K == N || (K == 2 && N == 3)),
                "Cells must fill their space, or be triangles in three dimensions.");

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
  std::vector<bool> is_flat; ///< for each cell: it has no volume, to rounding

  Index number_of_vertices() const { return static_cast<Index>(points.size()); }
  Index number_of_cells() const { return static_cast<Index>(cells.size()); }
  bool is_on_wall(Index vertex) const { return (marks[vertex] & on_wall) != 0; }
  bool is_on_crease(Index vertex) const { return (marks[vertex] & on_crease) != 0; }

  /// What lies beyond the facet of `cell` that is opposite `vertex`.
  Index beyond(Index cell, Index vertex) const {
    return cells[cell].neighbors[Spot<K>::slot(cells[cell].corners, vertex)];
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

/// The edges from the first corner, as columns.
template <int N, int M>
Matrix<N, M - 1> edge_matrix(const Tuple<Vector<N>, M>& corners) {
  Matrix<N, M - 1> edges;
  for (int i = 1; i < M; ++i)
    edges.col(i - 1) = corners[i] - corners[0];
  return edges;
}

/// How the barycentric coordinates of a simplex with volume change along `vector`.
template <int K>
Numbers<K + 1> barycentric_rates(const Tuple<Vector<K>, K + 1>& corners, const Vector<K>& vector) {
  const Vector<K> solved = edge_matrix(corners).inverse() * vector;
  Numbers<K + 1> rates;
  rates[0] = -solved.sum();
  for (int i = 0; i < K; ++i)
    rates[i + 1] = solved[i];
  return rates;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
