#ifndef CGAL_ORDERED_UPWIND_INTERNAL_QUEUE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_QUEUE_H

#include <CGAL/Ordered_upwind/internal/basics.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The paper's labels, in one word a vertex. Far is `none`. An Accepted vertex holds its rank in
/// the order of acceptance. The Considered ones wait in a four-way heap, and hold their places in
/// it, above every rank: so "accepted before the one of rank r" is a single comparison.
class Queue {
public:
  explicit Queue(Index vertices) : states_(vertices, none) {}

  bool is_far(Index vertex) const { return states_[vertex] == none; }
  bool is_accepted(Index vertex) const { return states_[vertex] < waiting; }
  /// Above every rank unless the vertex is Accepted.
  Index rank(Index vertex) const { return states_[vertex]; }
  const std::vector<Index>& accepted() const { return accepted_; }

  bool is_empty() const { return heap_.empty(); }
  Index top() const { return heap_.front().vertex; }
  double top_key() const { return heap_.empty() ? infinity : heap_.front().key; }

  /// Makes a vertex Considered, or lowers its key.
  void lower(Index vertex, double key) {
    std::size_t at = states_[vertex] - waiting;
    if (is_far(vertex)) {
      at = heap_.size();
      heap_.emplace_back();
    } else if (!(key < heap_[at].key)) {
      return;
    }
    lift(at, {key, vertex});
  }

  /// Takes the top vertex out. It is Far until it is accepted or put back.
  void pop() {
    states_[top()] = none;
    const Entry last = heap_.back();
    heap_.pop_back();
    const std::size_t size = heap_.size();
    if (size == 0)
      return;
    // The last entry nearly always belongs at the bottom, so sink the hole without looking at it.
    std::size_t hole = 0;
    for (std::size_t first = 1; first < size; first = 4 * hole + 1) {
      const auto lesser = [&](std::size_t a, std::size_t b) {
        return a + (b - a) * static_cast<std::size_t>(heap_[b].key < heap_[a].key);
      };
      std::size_t least = first;
      if (first + 3 < size)
        least = lesser(lesser(first, first + 1), lesser(first + 2, first + 3));
      else
        for (std::size_t child = first + 1; child < size; ++child)
          least = lesser(least, child);
      put(hole, heap_[least]);
      hole = least;
    }
    lift(hole, last);
  }

  /// The vertex must not be in the heap.
  void accept(Index vertex) {
    states_[vertex] = static_cast<Index>(accepted_.size());
    accepted_.push_back(vertex);
  }

  /// Makes every vertex Far, in time proportional to those that are not.
  void reset() {
    for (const Index vertex : accepted_)
      states_[vertex] = none;
    for (const Entry& entry : heap_)
      states_[entry.vertex] = none;
    accepted_.clear();
    accepted_.reserve(states_.size());
    heap_.clear();
  }

private:
  static constexpr Index waiting = 1U << 31U;

  struct Entry {
    double key;
    Index vertex;
  };

  void put(std::size_t at, const Entry& entry) {
    heap_[at] = entry;
    states_[entry.vertex] = waiting + static_cast<Index>(at);
  }

  void lift(std::size_t at, const Entry& entry) {
    for (; at > 0 && entry.key < heap_[(at - 1) / 4].key; at = (at - 1) / 4)
      put(at, heap_[(at - 1) / 4]);
    put(at, entry);
  }

  std::vector<Index> states_, accepted_;
  std::vector<Entry> heap_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
