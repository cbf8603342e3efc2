// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MESH_SPOT_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MESH_SPOT_H

#include <CGAL/Ordered_upwind/internal/support/indices.h>

namespace CGAL::Ordered_upwind::internal {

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

  /// Its coordinate for a vertex; 0 if that is not one of its own.
  double share_of(Index vertex) const {
    const int found = slot(vertices, vertex);
    return found < size && vertices[found] == vertex ? coordinates[found] : 0;
  }

  /// Raises that coordinate. All its vertices must stay within one cell.
  void add(Index vertex, double share) {
    const int found = share_of(vertex) > 0 ? slot(vertices, vertex) : size;
    if (share > 0 && found <= K) {
      size += found == size;
      vertices[found] = vertex;
      coordinates[found] += share;
    }
  }

  void add(const Spot& other, double share) {
    for (int j = 0; j < other.size; ++j)
      add(other.vertices[j], share * other.coordinates[j]);
  }

  /// Where `vertex` first stands among `corners`.
  static int slot(const Tuple<Index, K + 1>& corners, Index vertex) {
    int found = K;
    for (int i = K - 1; i >= 0; --i)
      found += (i - found) * (corners[i] == vertex);
    return found;
  }
};

/// A point between two of one cell.
template <int K>
Spot<K> blend(const Spot<K>& from, const Spot<K>& to, double share) {
  Spot<K> result;
  result.add(from, 1 - share);
  result.add(to, share);
  return result;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
