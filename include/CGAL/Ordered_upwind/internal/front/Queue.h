// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_FRONT_QUEUE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_FRONT_QUEUE_H

#include <CGAL/Ordered_upwind/internal/support/indices.h>

#include <array>
#include <cstddef>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// A priority queue of vertices: a four-way heap behind a short sorted line of the lowest keys. The
/// line tells which vertices come next, in time to fetch their data.
///
/// A key is lowered by pushing the vertex again. That is rare, and tracking places in the heap
/// would cost a cache miss at each level.
class Queue {
public:
  struct Entry {
    double key;
    Index vertex;
  };

  static constexpr Index line_length = 12;

  bool is_empty() const { return head_ == tail_; }
  bool has_full_line() const { return tail_ - head_ == line_length; }
  /// The entry at a `place` in the line; the top is at 0.
  const Entry& upcoming(Index place) const { return line_[(head_ + place) % ring]; }
  double top_key() const {
    if (is_empty())
      return infinity;
    return upcoming(0).key;
  }

  void push(Entry entry) {
    if (!has_full_line()) { // then the heap is empty
      advance(tail_++, entry);
      return;
    }
    if (const Entry last = line(tail_ - 1); entry.key < last.key) {
      advance(tail_ - 1, entry);
      entry = last;
    }
    heap_.emplace_back();
    lift(heap_.size() - 1, entry);
  }

  void pop() {
    ++head_;
    if (heap_.empty())
      return;
    line(tail_++) = heap_.front();
    const Entry last = heap_.back();
    heap_.pop_back();
    if (!heap_.empty())
      lift(sink_hole(), last);
  }

  /// Empties the queue, and calls `function` on the vertex of each entry.
  template <class Function>
  void drain(const Function& function) {
    for (const Entry& entry : heap_)
      function(entry.vertex);
    for (; head_ != tail_; ++head_)
      function(line(head_).vertex);
    heap_.clear();
  }

private:
  static constexpr Index ring = 16;

  Entry& line(Index at) { return line_[at % ring]; }

  /// Puts an entry in the line at `at`, or as far before it as its key requires.
  void advance(Index at, const Entry& entry) {
    for (; at != head_ && entry.key < line(at - 1).key; --at)
      line(at) = line(at - 1);
    line(at) = entry;
  }

  void lift(std::size_t at, const Entry& entry) {
    for (; at > 0 && entry.key < heap_[(at - 1) / 4].key; at = (at - 1) / 4)
      heap_[at] = heap_[(at - 1) / 4];
    heap_[at] = entry;
  }

  /// The heap's last entry nearly always belongs at the bottom, so the hole at the top goes all the
  /// way down without a look at it. The choices are arithmetic, since branches would be guesses.
  std::size_t sink_hole() {
    Entry* const heap = heap_.data();
    const std::size_t size = heap_.size();
    std::size_t hole = 0, first = 1;
    for (; first + 3 < size; first = 4 * hole + 1) {
      const double a = heap[first].key, b = heap[first + 1].key;
      const double c = heap[first + 2].key, d = heap[first + 3].key;
      const std::size_t left = b < a, right = 2 + static_cast<std::size_t>(d < c);
      const std::size_t is_right = (d < c ? d : c) < (b < a ? b : a);
      const std::size_t least = first + left + ((right - left) & (0 - is_right));
      heap[hole] = heap[least];
      hole = least;
    }
    if (first >= size)
      return hole;
    std::size_t least = first;
    for (std::size_t child = first + 1; child < size; ++child)
      least = heap[child].key < heap[least].key ? child : least;
    heap[hole] = heap[least];
    return least;
  }

  std::vector<Entry> heap_;
  std::array<Entry, ring> line_{};
  Index head_ = 0, tail_ = 0;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
