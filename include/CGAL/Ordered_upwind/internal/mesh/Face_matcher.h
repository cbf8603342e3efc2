// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MESH_FACE_MATCHER_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MESH_FACE_MATCHER_H

#include <CGAL/Ordered_upwind/internal/support/indices.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The items in rising order. It has no branches, which random corners would mispredict.
template <int Size>
Tuple<Index, Size> sorted(Tuple<Index, Size> items) {
  for (int i = 1; i < Size; ++i)
    for (int j = i; j > 0; --j) {
      const Index swap =
          (items[j - 1] ^ items[j]) & (0U - static_cast<Index>(items[j] < items[j - 1]));
      items[j - 1] ^= swap;
      items[j] ^= swap;
    }
  return items;
}

/// Finds equal faces among the few around one vertex, by hashing. Sorting them takes longer.
template <int Size>
class Face_matcher {
public:
  void restart(std::size_t most_faces) {
    for (bits_ = 4; (std::size_t(1) << bits_) < 3 * most_faces;)
      ++bits_;
    slots_.resize(std::max(slots_.size(), std::size_t(1) << bits_));
    ++round_;
  }

  /// The item that came first with these sorted vertices, of which the first is always the same.
  Index first_item(const Tuple<Index, Size>& face, Index item) {
    std::uint32_t hash = 0;
    for (int i = 1; i < Size; ++i)
      hash = (hash + face[i]) * 0x9E3779B1U;
    for (std::uint32_t at = hash >> (32 - bits_);; at = (at + 1) & ((1U << bits_) - 1)) {
      Slot& slot = slots_[at];
      if (slot.round != round_) {
        slot = {face, item, round_};
        return item;
      }
      Index difference = 0;
      for (int i = 1; i < Size; ++i)
        difference |= slot.face[i] ^ face[i];
      if (difference == 0)
        return slot.item;
    }
  }

private:
  struct Slot {
    Tuple<Index, Size> face;
    Index item, round;
  };
  std::vector<Slot> slots_;
  Index round_ = 0;
  unsigned bits_ = 0;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
