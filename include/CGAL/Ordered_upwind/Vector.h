// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_VECTOR_H
#define CGAL_ORDERED_UPWIND_VECTOR_H

#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/support/as_double.h>

#include <Eigen/Core>

#include <cstddef>
#include <string>
#include <type_traits>

namespace CGAL::Ordered_upwind {

/// A point or a vector. The package computes in `double`, whatever the mesh's kernel.
template <int N>
using Vector = Eigen::Matrix<double, N, 1>;

/// A matrix, square by default.
template <int Rows, int Columns = Rows>
using Matrix = Eigen::Matrix<double, Rows, Columns>;

using Vector_2 = Vector<2>; ///< In the plane.
using Vector_3 = Vector<3>; ///< In space.

/// Converts a CGAL point or vector, an Eigen vector or an array.
/// \throws Option_error if it has other than `N` coordinates.
template <int N, class Coordinates>
Vector<N> to_vector(const Coordinates& coordinates) {
  static_assert(internal::is_detected<internal::Subscript, Coordinates>,
                "A point or vector must give its coordinates through operator[].");
  constexpr bool has_dimension = internal::is_detected<internal::Dimension_member, Coordinates>;
  constexpr bool has_size =
      !has_dimension && internal::is_detected<internal::Size_member, Coordinates>;
  int count = N;
  if constexpr (has_size)
    count = static_cast<int>(coordinates.size());
  else if constexpr (has_dimension)
    count = static_cast<int>(coordinates.dimension());
  if (count != N)
    throw Option_error("expected " + std::to_string(N) + " coordinates, got " +
                       std::to_string(count));
  Vector<N> result;
  for (int i = 0; i < N; ++i) {
    if constexpr (has_size)
      result[i] = internal::as_double(coordinates[static_cast<decltype(coordinates.size())>(i)]);
    else
      result[i] = internal::as_double(coordinates[i]);
  }
  return result;
}

} // namespace CGAL::Ordered_upwind

#endif
