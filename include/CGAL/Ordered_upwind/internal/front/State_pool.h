// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_FRONT_STATE_POOL_H
#define CGAL_ORDERED_UPWIND_INTERNAL_FRONT_STATE_POOL_H

#include <CGAL/Ordered_upwind/internal/front/March_state.h>

#include <cstddef>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// States that no solution uses any more, so that the next march need not pay for the whole mesh.
template <int K, int N>
class State_pool : public std::enable_shared_from_this<State_pool<K, N>> {
public:
  std::shared_ptr<March_state<K, N>> take(Index vertices) {
    std::unique_ptr<March_state<K, N>> state;
    {
      const std::lock_guard<std::mutex> lock(mutex_);
      if (!spare_.empty()) {
        state = std::move(spare_.back());
        spare_.pop_back();
      }
      spare_.reserve(made_ += state ? 0 : 1); // so that giving back cannot throw
    }
    if (!state)
      state = std::make_unique<March_state<K, N>>(vertices);
    return {state.release(), [weak = this->weak_from_this()](March_state<K, N>* used) {
              std::unique_ptr<March_state<K, N>> owned(used);
              if (const auto pool = weak.lock()) {
                const std::lock_guard<std::mutex> lock(pool->mutex_);
                pool->spare_.push_back(std::move(owned));
              }
            }};
  }

private:
  std::mutex mutex_;
  std::vector<std::unique_ptr<March_state<K, N>>> spare_;
  std::size_t made_ = 0;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
