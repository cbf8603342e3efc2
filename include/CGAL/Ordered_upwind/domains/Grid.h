// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_DOMAINS_GRID_H
#define CGAL_ORDERED_UPWIND_DOMAINS_GRID_H

#include <CGAL/Ordered_upwind/Domain.h>
#include <CGAL/Ordered_upwind/Domain_traits.h>
#include <CGAL/Ordered_upwind/Grid.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>

namespace CGAL::Ordered_upwind {

/// The cell handle of a `Grid`: one of the two triangles of a pixel, or of the six tetrahedra of a
/// voxel. It converts to the pixel's number, so `on_cells()` and `Domain_options::is_in_domain`
/// take arrays and functions by pixel.
///
/// The vertex handles are the numbers of the pixels' corners, with the first axis running fastest.
struct Pixel_part {
  std::size_t pixel = 0; ///< The number of its pixel.
  unsigned part = 0;     ///< Its own number in that pixel.

  operator std::size_t() const { return pixel; } ///< The number of its pixel.

  /// Whether both numbers agree.
  friend bool operator==(const Pixel_part& a, const Pixel_part& b) {
    return a.pixel == b.pixel && a.part == b.part;
  }
  /// Whether either differs.
  friend bool operator!=(const Pixel_part& a, const Pixel_part& b) { return !(a == b); }
  /// For `boost::hash`.
  friend std::size_t hash_value(const Pixel_part& cell) { return 6 * cell.pixel + cell.part; }
};

/// \cond
template <int N>
struct Domain_traits<Grid<N>> {
  static constexpr int dimension = N, ambient_dimension = N;
  static constexpr bool is_view = true;
  using Vertex = std::size_t;
  using Cell = Pixel_part;

  template <class Function>
  static void for_each_vertex(const Grid<N>& grid, Function function) {
    Indices sizes = grid.sizes(), at{};
    for (std::size_t& size : sizes)
      ++size;
    Vertex vertex = 0;
    do {
      Vector<N> steps;
      std::transform(at.begin(), at.end(), steps.data(),
                     [](std::size_t i) { return static_cast<double>(i); });
      function(vertex++, Vector<N>(grid.origin() + steps.cwiseProduct(grid.spacing())));
    } while (advance(at, sizes));
  }

  // A simplex for each order in which to step along the axes, from one corner to the opposite one.
  // Each pixel is the mirror image of its neighbours, so they match and favour no diagonal.
  template <class Function>
  static void for_each_cell(const Grid<N>& grid, Function function) {
    Indices strides, order, at{};
    for (std::size_t k = 0, stride = 1; k < at.size(); stride *= grid.sizes()[k++] + 1)
      strides[k] = stride;
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::size_t pixel = 0;
    do {
      std::array<Vertex, std::tuple_size_v<Indices> + 1> corners{};
      for (std::size_t k = 0; k < at.size(); ++k)
        corners[0] += (at[k] + at[k] % 2) * strides[k];
      unsigned part = 0;
      do {
        for (std::size_t i = 0; i < order.size(); ++i)
          corners[i + 1] = at[order[i]] % 2 == 0 ? corners[i] + strides[order[i]]
                                                 : corners[i] - strides[order[i]];
        function(Cell{pixel, part++}, corners);
      } while (std::next_permutation(order.begin(), order.end()));
      ++pixel;
    } while (advance(at, grid.sizes()));
  }

private:
  using Indices = typename Grid<N>::Indices;

  /// False after the last position.
  static bool advance(Indices& at, const Indices& sizes) {
    for (std::size_t k = 0; k < at.size(); at[k++] = 0)
      if (++at[k] < sizes[k])
        return true;
    return false;
  }
};
/// \endcond

} // namespace CGAL::Ordered_upwind

#endif
