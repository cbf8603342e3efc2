#ifndef CGAL_ORDERED_UPWIND_INTERNAL_QUEUE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_QUEUE_H

#include <CGAL/Ordered_upwind/internal/basics.h>
#include <CGAL/Ordered_upwind/internal/memory.h>

#include <array>
#include <cstddef>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The paper's labels, in one word a vertex. Far is `none`. An Accepted vertex holds its rank in
/// the order of acceptance. A Considered one holds its place in the queue, which is above every
/// rank: so "accepted before the one of rank r" is a single comparison.
///
/// The queue is a four-way heap behind a short sorted line of the lowest keys. The line tells which
/// vertices come next, in time to fetch their data.
class Queue {
public:
  static constexpr Index line_length = 12;

  explicit Queue(Index vertices) : states_(vertices, none) {}

  bool is_far(Index vertex) const { return states_[vertex] == none; }
  bool is_accepted(Index vertex) const { return states_[vertex] < in_heap; }
  /// Above every rank unless the vertex is Accepted.
  const Index& rank(Index vertex) const { return states_[vertex]; }
  const Array<Index>& accepted() const { return accepted_; }

  bool is_empty() const { return head_ == tail_; }
  bool has_full_line() const { return tail_ - head_ == line_length; }
  /// The vertex at a `place` in the line; the top is at 0.
  Index upcoming(Index place) const { return line_[(head_ + place) % ring].vertex; }
  double top_key() const { return is_empty() ? infinity : line_[head_ % ring].key; }

  /// Makes a vertex Considered, or lowers its key.
  void lower(Index vertex, double key) {
    const Entry entry{key, vertex};
    const Index state = states_[vertex];
    if (state == in_line) {
      Index at = head_;
      while (line(at).vertex != vertex)
        ++at;
      if (key < line(at).key)
        advance(at, entry);
      return;
    }
    const std::size_t at = state == none ? heap_.size() : state - in_heap;
    if (state != none && !(key < heap_[at].key))
      return;
    if (!has_full_line()) { // then the heap is empty
      advance(tail_++, entry);
      return;
    }
    if (state == none)
      heap_.emplace_back();
    if (key < line(tail_ - 1).key) {
      lift(at, line(tail_ - 1));
      advance(tail_ - 1, entry);
    } else {
      lift(at, entry);
    }
  }

  /// Takes the top vertex out. It is Far until it is accepted or put back.
  void pop() {
    states_[line(head_++).vertex] = none;
    if (heap_.empty())
      return;
    line(tail_++) = heap_.front();
    states_[heap_.front().vertex] = in_line;
    const Entry last = heap_.back();
    heap_.pop_back();
    if (!heap_.empty())
      lift(sink_hole(), last);
  }

  /// The vertex must not be in the queue.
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
    for (; head_ != tail_; ++head_)
      states_[line(head_).vertex] = none;
    accepted_.clear();
    accepted_.reserve(states_.size());
    heap_.clear();
  }

private:
  static constexpr Index in_heap = 1U << 31U, in_line = none - 1, ring = 16;

  struct Entry {
    double key;
    Index vertex;
  };

  Entry& line(Index at) { return line_[at % ring]; }

  /// Puts an entry in the line at `at`, or as far before it as its key requires.
  void advance(Index at, const Entry& entry) {
    for (; at != head_ && entry.key < line(at - 1).key; --at)
      line(at) = line(at - 1);
    line(at) = entry;
    states_[entry.vertex] = in_line;
  }

  void put(std::size_t at, const Entry& entry) {
    heap_[at] = entry;
    states_[entry.vertex] = in_heap + static_cast<Index>(at);
  }

  void lift(std::size_t at, const Entry& entry) {
    for (; at > 0 && entry.key < heap_[(at - 1) / 4].key; at = (at - 1) / 4)
      put(at, heap_[(at - 1) / 4]);
    put(at, entry);
  }

  /// The heap's last entry nearly always belongs at the bottom, so the hole at the top goes all the
  /// way down without a look at it.
  std::size_t sink_hole() {
    const auto lesser = [&](std::size_t a, std::size_t b) {
      return a + (b - a) * static_cast<std::size_t>(heap_[b].key < heap_[a].key);
    };
    const std::size_t size = heap_.size();
    std::size_t hole = 0;
    for (std::size_t first = 1; first < size; first = 4 * hole + 1) {
      std::size_t least = first;
      if (first + 3 < size)
        least = lesser(lesser(first, first + 1), lesser(first + 2, first + 3));
      else
        for (std::size_t child = first + 1; child < size; ++child)
          least = lesser(least, child);
      put(hole, heap_[least]);
      hole = least;
    }
    return hole;
  }

  Array<Index> states_, accepted_;
  std::vector<Entry> heap_;
  std::array<Entry, ring> line_{};
  Index head_ = 0, tail_ = 0;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
