// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_FRONT_NODE_QUEUE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_FRONT_NODE_QUEUE_H

#include <CGAL/Ordered_upwind/internal/support/indices.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// A four-way heap that lowers keys in place. A node's key falls three times on average, so the
/// repeated entries of a `Queue` would treble the work.
///
/// \tparam Item has a member `place`, for the heap's use; it is `none` outside the heap
template <class Item>
class Node_queue {
public:
  bool is_empty() const { return nodes_.empty(); }
  Index top() const { return nodes_.front(); }
  double top_key() const { return keys_.front(); }

  void clear() {
    nodes_.clear();
    keys_.assign(padding, infinity);
  }

  /// Inserts a node, or lowers its key.
  void push(Item* items, Index node, double key) {
    std::size_t at = items[node].place;
    if (at == none) {
      at = nodes_.size();
      nodes_.push_back(node);
      keys_.push_back(infinity);
    }
    lift(items, at, node, key);
  }

  /// The hole at the top sinks to the bottom, and the last entry rises from there. The choices are
  /// arithmetic, since branches would be guesses.
  void pop(Item* items) {
    items[top()].place = none;
    const std::size_t size = nodes_.size() - 1;
    const Index last = nodes_[size];
    const double key = std::exchange(keys_[size], infinity);
    nodes_.pop_back();
    keys_.pop_back();
    std::size_t hole = 0;
    for (std::size_t first = 1; first < size; first = 4 * hole + 1) {
      const double* four = keys_.data() + first;
      const std::size_t left = four[1] < four[0], right = 2 + std::size_t(four[3] < four[2]);
      const std::size_t least =
          first + left + (right - left) * std::size_t(four[right] < four[left]);
      put(items, std::exchange(hole, least), nodes_[least], keys_[least]);
    }
    if (size > 0)
      lift(items, hole, last, key);
  }

private:
  static constexpr std::size_t padding = 3; // infinite keys, so that every entry has four siblings

  void put(Item* items, std::size_t at, Index node, double key) {
    keys_[at] = key;
    nodes_[at] = node;
    items[node].place = static_cast<Index>(at);
  }

  void lift(Item* items, std::size_t at, Index node, double key) {
    for (; at > 0 && key < keys_[(at - 1) / 4]; at = (at - 1) / 4)
      put(items, at, nodes_[(at - 1) / 4], keys_[(at - 1) / 4]);
    put(items, at, node, key);
  }

  std::vector<double> keys_ = std::vector<double>(padding, infinity);
  std::vector<Index> nodes_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
