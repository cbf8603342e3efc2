// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MESH_SPATIAL_ORDER_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MESH_SPATIAL_ORDER_H

#include <CGAL/Ordered_upwind/Vector.h>
#include <CGAL/Ordered_upwind/internal/support/indices.h>
#include <CGAL/Ordered_upwind/internal/support/memory.h>

#include <boost/sort/spreadsort/integer_sort.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

namespace CGAL::Ordered_upwind::internal {

/// The points' indices along a Z-order curve, so that neighbours share cache lines.
template <int N>
Array<Index> spatial_order(const Array<Vector<N>>& points) {
  constexpr int bits = std::min(30, 63 / N);
  Vector<N> low = Vector<N>::Constant(infinity), high = -low;
  for (const Vector<N>& point : points) {
    low = low.cwiseMin(point);
    high = high.cwiseMax(point);
  }
  const double extent = (high - low).maxCoeff();
  const double scale = extent > 1e-290 ? ((1U << bits) - 1) / extent : 0;

  std::array<std::uint64_t, 256> spread{}; // a byte's bits, N apart
  for (unsigned byte = 0; byte < 256; ++byte)
    for (int b = 0; b < std::min(8, bits); ++b)
      spread[byte] |= static_cast<std::uint64_t>(byte >> b & 1U) << (b * N);

  using Entry = std::pair<std::uint64_t, Index>;
  Array<Entry> entries;
  entries.reserve(points.size());
  for (const Vector<N>& point : points) {
    std::uint64_t key = 0;
    for (int i = 0; i < N; ++i) {
      const auto step = static_cast<std::uint32_t>((point[i] - low[i]) * scale);
      for (int b = 0; b < bits; b += 8)
        key |= spread[step >> b & 255U] << (b * N + i);
    }
    entries.emplace_back(key, static_cast<Index>(entries.size()));
  }
  boost::sort::spreadsort::integer_sort(
      entries.begin(), entries.end(),
      [](const Entry& entry, unsigned shift) { return entry.first >> shift; });

  Array<Index> order(entries.size());
  std::transform(entries.begin(), entries.end(), order.begin(),
                 [](const Entry& entry) { return entry.second; });
  return order;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
