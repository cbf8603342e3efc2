// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_GEOMETRY_FRAMES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_GEOMETRY_FRAMES_H

#include <CGAL/Ordered_upwind/Vector.h>

namespace CGAL::Ordered_upwind::internal {

/// A vector of space in the coordinates of `frame`; on a surface, its projection into the face.
template <int N, int K>
Vector<K> in_frame(const Matrix<N, K>& frame, const Vector<N>& vector) {
  if constexpr (K == N)
    return vector;
  else
    return frame.transpose() * vector;
}

template <int N, int K>
Vector<N> in_space(const Matrix<N, K>& frame, const Vector<K>& vector) {
  if constexpr (K == N)
    return vector;
  else
    return frame * vector;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
