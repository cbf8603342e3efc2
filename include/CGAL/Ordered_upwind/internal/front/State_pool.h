// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_FRONT_STATE_POOL_H
#define CGAL_ORDERED_UPWIND_INTERNAL_FRONT_STATE_POOL_H

#include <CGAL/Ordered_upwind/internal/front/March_state.h>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// A few states that no solution uses any more, so that the next march need not pay for the whole
/// mesh.
template <int K, int N>
class State_pool : public std::enable_shared_from_this<State_pool<K, N>> {
public:
  /// One for each thread that can march at once, and enough for a loop that holds a few solutions.
  static std::size_t capacity() {
    static const std::size_t count = std::max(4U, std::thread::hardware_concurrency());
    return count;
  }

  State_pool() { spare_.reserve(capacity()); } // so that giving back cannot throw

  std::shared_ptr<March_state<K, N>> take(Index vertices) {
    std::unique_ptr<March_state<K, N>> state;
    {
      const std::lock_guard<std::mutex> lock(mutex_);
      if (!spare_.empty()) {
        state = std::move(spare_.back());
        spare_.pop_back();
      }
    }
    if (!state)
      state = std::make_unique<March_state<K, N>>(vertices);
    return {state.release(), [weak = this->weak_from_this()](March_state<K, N>* used) {
              std::unique_ptr<March_state<K, N>> owned(used);
              if (const auto pool = weak.lock())
                pool->give_back(std::move(owned));
            }};
  }

  std::size_t number_of_spares() const {
    const std::lock_guard<std::mutex> lock(mutex_);
    return spare_.size();
  }

private:
  void give_back(std::unique_ptr<March_state<K, N>> state) {
    // Before the lock is taken: an exit cost may hold a solution whose state comes back here too.
    state->set = {};
    const std::lock_guard<std::mutex> lock(mutex_);
    if (spare_.size() < capacity())
      spare_.push_back(std::move(state));
  }

  mutable std::mutex mutex_;
  std::vector<std::unique_ptr<March_state<K, N>>> spare_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
