// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_BRIDGE_CACHE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_BRIDGE_CACHE_H

#include <CGAL/Ordered_upwind/internal/profiles/Bridges.h>

#include <atomic>
#include <memory>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The bridges of each cell, found when some thread first asks for them.
template <int K>
class Bridge_cache {
public:
  explicit Bridge_cache(std::size_t cells) : slots_(cells) {}
  Bridge_cache(const Bridge_cache&) = delete;
  Bridge_cache& operator=(const Bridge_cache&) = delete;

  ~Bridge_cache() {
    for (const auto& slot : slots_)
      delete slot.load();
  }

  /// The result does not own what it points to.
  template <class Find>
  std::shared_ptr<const Bridges<K>> of(Index cell, const Find& find) {
    const Bridges<K>* known = slots_[cell].load();
    if (known == nullptr) {
      auto found = std::make_unique<const Bridges<K>>(find());
      if (slots_[cell].compare_exchange_strong(known, found.get()))
        known = found.release();
    }
    return {std::shared_ptr<void>(), known};
  }

private:
  std::vector<std::atomic<const Bridges<K>*>> slots_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
