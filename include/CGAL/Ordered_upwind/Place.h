// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_PLACE_H
#define CGAL_ORDERED_UPWIND_PLACE_H

#include <CGAL/Ordered_upwind/Vector.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <type_traits>
#include <utility>

namespace CGAL::Ordered_upwind {

/// Where a weight or a field is asked for its value: a point, and the cell that it is taken in.
template <int N>
struct Place {
  Vector<N> point;  ///< The position in space.
  Vector<N> normal; ///< On a surface the face's unit normal, by its orientation; otherwise zero.
  /// The cell's number in the `Domain`, which is not its handle or its position in your arrays.
  /// `Domain::cell(place)` gives the handle.
  std::size_t cell;
  /// The numbers in the `Domain` of the cell's vertices, in any order. On a surface the last
  /// repeats the first, with coordinate 0.
  std::array<std::size_t, N + 1> vertices;
  std::array<double, N + 1> coordinates; ///< Barycentric, one for each of `vertices`.

  /// \cond
  // Tells which domain the numbers belong to; 0 in a place that the user has made.
  std::uint64_t owner = 0;

  // A structured binding sees the first five members alone.
  template <std::size_t I>
  auto& get() {
    return std::get<I>(std::tie(point, normal, cell, vertices, coordinates));
  }
  template <std::size_t I>
  const auto& get() const {
    return std::get<I>(std::tie(point, normal, cell, vertices, coordinates));
  }
  /// \endcond

  /// When the vehicle is here, which is the value here. It is set for `Variation::in_time` alone.
  double time = 0;
};

/// How a field or weight varies. The solver saves work by it, so it must not understate.
enum class Variation {
  none = 0,       ///< The same everywhere.
  continuous = 1, ///< A function of the point alone.
  by_cell = 2,    ///< Constant in each cell, with jumps between cells.
  any = 3,        ///< Varies inside cells, and jumps between them.
  in_time = 5     ///< A function of the point and of `Place::time`. Add `by_cell` for jumps.
};

/// The variation of something that depends on both.
constexpr Variation operator|(Variation a, Variation b) {
  return static_cast<Variation>(static_cast<int>(a) | static_cast<int>(b));
}

} // namespace CGAL::Ordered_upwind

/// \cond
template <int N>
struct std::tuple_size<CGAL::Ordered_upwind::Place<N>> : std::integral_constant<std::size_t, 5> {};

template <std::size_t I, int N>
struct std::tuple_element<I, CGAL::Ordered_upwind::Place<N>>
    : std::remove_reference<
          decltype(std::declval<CGAL::Ordered_upwind::Place<N>&>().template get<I>())> {};
/// \endcond

#endif
