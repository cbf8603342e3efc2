// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MESH_FINGERPRINT_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MESH_FINGERPRINT_H

#include <CGAL/Ordered_upwind/Place.h>
#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/mesh/Complex.h>
#include <CGAL/Ordered_upwind/internal/support/text.h>

#include <cstdint>
#include <cstring>
#include <string>

namespace CGAL::Ordered_upwind::internal {

/// A hash of the points and cells, in their order. It is never 0. Two domains that share it number
/// the same mesh in the same way, so the fields of one suit the other.
template <int K, int N>
std::uint64_t fingerprint(const Complex<K, N>& mesh) {
  std::uint64_t hash = 0;
  const auto add = [&](std::uint64_t word) {
    hash = (hash ^ (hash >> 29U) ^ word) * 0x9E3779B97F4A7C15ULL;
  };
  for (const Vector<N>& point : mesh.points)
    for (int i = 0; i < N; ++i) {
      std::uint64_t bits = 0;
      std::memcpy(&bits, &point[i], sizeof bits);
      add(bits);
    }
  for (const auto& cell : mesh.cells)
    for (const Index corner : cell.corners)
      add(corner);
  return hash | 1U;
}

/// Refuses a place whose numbers are not those of the domain with this fingerprint.
template <int N>
void require_owner(std::uint64_t owner, const Place<N>& place, const char* reader) {
  if (place.owner != owner && place.owner != 0)
    throw Option_error(
        std::string(reader) + " is asked about the place " + text(place.point) +
        " of another domain; each domain numbers its cells and vertices in its own way");
}

} // namespace CGAL::Ordered_upwind::internal

#endif
