// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_BARYCENTRIC_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_BARYCENTRIC_H

#include <CGAL/Ordered_upwind/Vector.h>
#include <CGAL/Ordered_upwind/internal/support/indices.h>

#include <Eigen/LU>

// Algebra on the points of one simplex.

namespace CGAL::Ordered_upwind::internal {

/// The coordinates of the centre of a face.
template <int Size>
Numbers<Size> at_centre(Mask face = first_bits(Size)) {
  int count = 0;
  for (int i = 0; i < Size; ++i)
    count += has(face, i);
  Numbers<Size> coordinates;
  for (int i = 0; i < Size; ++i)
    coordinates[i] = has(face, i) ? 1.0 / count : 0;
  return coordinates;
}

template <int Size>
Mask support(const Numbers<Size>& coordinates) {
  Mask mask = 0;
  for (int i = 0; i < Size; ++i)
    mask |= coordinates[i] > 0 ? bit(i) : 0;
  return mask;
}

/// The corner in `mask` with the largest coordinate.
template <int Size>
int nearest_corner(const Numbers<Size>& coordinates, Mask mask = first_bits(Size)) {
  int best = 0;
  for (int i = 1; i < Size; ++i)
    if (has(mask, i) && (!has(mask, best) || coordinates[i] > coordinates[best]))
      best = i;
  return best;
}

template <int Size>
Numbers<Size> at_corner(int i) {
  Numbers<Size> coordinates{};
  coordinates[i] = 1;
  return coordinates;
}

/// The sum of `coordinates[i] * items[i]`.
template <class T, int Count, int Size>
T combine(const Tuple<T, Count>& items, const Numbers<Size>& coordinates) {
  T sum = coordinates[0] * items[0];
  for (int i = 1; i < Size; ++i)
    sum += coordinates[i] * items[i];
  return sum;
}

template <int Size>
Numbers<Size> blend(const Numbers<Size>& from, const Numbers<Size>& to, double share) {
  Numbers<Size> result;
  for (int i = 0; i < Size; ++i)
    result[i] = (1 - share) * from[i] + share * to[i];
  return result;
}

/// Puts a point that is within `tolerance` of a face exactly on it.
template <int Size>
Numbers<Size> snapped(Numbers<Size> coordinates, double tolerance) {
  double sum = 0;
  bool has_moved = false;
  for (double& c : coordinates) {
    has_moved |= c < tolerance && c != 0;
    c = c < tolerance ? 0 : c;
    sum += c;
  }
  if (has_moved)
    for (double& c : coordinates)
      c /= sum;
  return coordinates;
}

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
