// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_INDICES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_INDICES_H

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>

namespace CGAL::Ordered_upwind::internal {

/// The number of a vertex or cell. Half the width of a pointer, since the march waits on memory.
using Index = std::uint32_t;
constexpr Index none = std::numeric_limits<Index>::max();
constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr double rounding = std::numeric_limits<double>::epsilon();

/// An array that takes the signed subscripts that Eigen takes.
template <class T, int Size>
struct Tuple : std::array<T, static_cast<std::size_t>(Size)> {
  T& operator[](int i) { return this->data()[i]; }
  const T& operator[](int i) const { return this->data()[i]; }
};

/// Barycentric coordinates, or any other number for each of `Size` corners.
template <int Size>
using Numbers = Tuple<double, Size>;

/// A subset of the corners of a simplex, a bit for each.
using Mask = unsigned;
constexpr Mask bit(int i) {
  return 1U << i;
}
constexpr Mask first_bits(int count) {
  return bit(count) - 1;
}
constexpr bool has(Mask mask, int i) {
  return (mask & bit(i)) != 0;
}

constexpr bool has_several(Mask mask) {
  return (mask & (mask - 1)) != 0;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
