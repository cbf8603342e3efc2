// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_BUCKET_GRID_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_BUCKET_GRID_H

#include <CGAL/Ordered_upwind/Vector.h>
#include <CGAL/Ordered_upwind/internal/support/indices.h>

#include <cmath>
#include <cstdint>
#include <unordered_map>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Items at points, in cubic buckets, of which only those in use take memory.
template <int N>
class Bucket_grid {
public:
  /// \param reach at least a millionth of the distance of any point from `corner`
  Bucket_grid(const Vector<N>& corner, double reach) : corner_(corner), scale_(1 / reach) {}

  void insert(const Vector<N>& point, Index item) { buckets_[key(point)].push_back(item); }

  /// Calls `visit` on every item within reach of `point`, and on some others. An item for which it
  /// returns false is removed.
  template <class Visit>
  void visit_near(const Vector<N>& point, const Visit& visit) {
    int count = 1;
    for (int i = 0; i < N; ++i)
      count *= 3;
    const std::uint64_t centre = key(point);
    for (int neighbor = 0; neighbor < count; ++neighbor) {
      std::uint64_t shift = 0;
      for (int i = 0, digits = neighbor; i < N; ++i, digits /= 3)
        shift = shift * radix + static_cast<std::uint64_t>(digits % 3 - 1);
      const auto bucket = buckets_.find(centre + shift);
      if (bucket == buckets_.end())
        continue;
      std::vector<Index>& items = bucket->second;
      std::size_t kept = 0;
      for (const Index item : items)
        if (visit(item))
          items[kept++] = item;
      items.resize(kept);
      if (kept == 0)
        buckets_.erase(bucket);
    }
  }

private:
  static constexpr std::uint64_t radix = 2097169; // keys may wrap, which only merges buckets

  std::uint64_t key(const Vector<N>& point) const {
    std::uint64_t result = 0;
    for (int i = 0; i < N; ++i)
      result = result * radix + static_cast<std::uint64_t>(static_cast<std::int64_t>(
                                    std::floor((point[i] - corner_[i]) * scale_)));
    return result;
  }

  Vector<N> corner_;
  double scale_;
  std::unordered_map<std::uint64_t, std::vector<Index>> buckets_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
