// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_FRONT_MARCH_STATE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_FRONT_MARCH_STATE_H

#include <CGAL/Ordered_upwind/internal/front/Hints.h>
#include <CGAL/Ordered_upwind/internal/front/Node_state.h>
#include <CGAL/Ordered_upwind/internal/front/Queue.h>
#include <CGAL/Ordered_upwind/internal/front/Set_pieces.h>
#include <CGAL/Ordered_upwind/internal/front/Step.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_mesh.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The state of one march, and afterwards its result.
///
/// The paper's labels take one word a vertex. An Accepted vertex holds its rank in the order of
/// acceptance, and the other two labels are above every rank: so "accepted before the vertex of
/// rank r" is a single comparison. A Considered vertex has its key as its value.
template <int K, int N>
class March_state {
public:
  Set_pieces<K, N> set;
  double sign = 1; ///< -1 for travel from the set
  double max_value = infinity;
  bool has_run_out = false;  ///< the march ended because nothing was left to consider
  std::size_t abandoned = 0; ///< the searches that reached a limit on their work
  std::vector<std::string> warnings;
  Node_state<K, N> nodes;
  Hints<Index> corners;        ///< whose `Shadow` a vertex lies in
  Hints<Vector<N>> wedge_tips; ///< of the wedges that `find_wedge()` saw a vertex in

  explicit March_state(Index vertices)
      : labels_(vertices, far_label), records_(vertices), feet_(vertices),
        homes_(K < N ? vertices : 0), marks_(vertices, 0) {}

  /// Step 1, in time proportional to the last march.
  void reset(const Complex<K, N>& mesh, const Node_mesh<K, N>& node_mesh) {
    for (std::vector<Index>* marked : {&near_set_, &noted_}) {
      for (const Index vertex : *marked)
        marks_[vertex] = 0;
      marked->clear();
    }
    nodes.reset(node_mesh);
    abandoned = 0;
    for (const Index vertex : accepted_)
      labels_[vertex] = far_label;
    queue_.drain([&](Index vertex) { labels_[vertex] = far_label; });
    accepted_.clear();
    accepted_.reserve(labels_.size());
    warnings.clear();
    corners.clear();
    wedge_tips.clear();
    for (const auto& piece : set.pieces)
      for (const Index vertex : mesh.cells[piece.cell].corners)
        if (!is_near_set(vertex)) {
          near_set_.push_back(vertex);
          marks_[vertex] = near_set_mark;
        }
  }

  bool is_far(Index vertex) const { return labels_[vertex] == far_label; }
  bool is_accepted(Index vertex) const { return labels_[vertex] < considered_label; }
  Index rank(Index vertex) const { return labels_[vertex]; }
  const Array<Index>& accepted() const { return accepted_; }
  const Queue& queue() const { return queue_; }

  /// Whether a vertex is Far, or Considered under a higher key. It does not branch.
  bool would_gain(Index vertex, double key) const {
    const Index label = labels_[vertex], is_considered = label == considered_label;
    const Index known = accepted_.back(), shown = known + (vertex - known) * is_considered;
    return (static_cast<Index>(label == far_label) |
            (is_considered & static_cast<Index>(key < records_[shown].value))) != 0;
  }

  /// Labels a vertex Considered, under a new key.
  void consider(Index vertex, double key) {
    if (is_far(vertex))
      records_.start(vertex);
    records_[vertex].value = key;
    labels_[vertex] = considered_label;
    queue_.push({key, vertex});
  }

  /// The Considered vertex of lowest key, or `none`.
  Index lowest() {
    for (; !queue_.is_empty(); queue_.pop())
      if (const auto [key, vertex] = queue_.upcoming(0);
          labels_[vertex] == considered_label && records_[vertex].value == key)
        return vertex;
    return none;
  }

  /// Takes the `lowest()` vertex out. It is Far until it is accepted or considered again.
  void pop() {
    labels_[queue_.upcoming(0).vertex] = far_label;
    queue_.pop();
  }

  void accept(Index vertex) {
    labels_[vertex] = static_cast<Index>(accepted_.size());
    accepted_.push_back(vertex);
  }

  const Record<N>& operator[](Index vertex) const { return records_[vertex]; }
  Index home(Index vertex) const { return homes_[vertex]; }

  void prefetch(Index vertex) const {
    records_.prefetch(vertex);
    internal::prefetch(&labels_[vertex]);
  }
  void prefetch_for_store(Index vertex) const {
    prefetch(vertex);
    feet_.prefetch(vertex);
    internal::prefetch(&marks_[vertex]);
  }

  void store(Index vertex, const Step<K, N>& step) {
    records_.put(vertex, step);
    Foot foot;
    for (int i = 0; i < K; ++i)
      foot.vertices[i] = i < step.foot.size && step.foot.size <= K ? step.foot.vertices[i] : none;
    for (int i = 1; i < K; ++i)
      foot.coordinates[i - 1] = step.foot.coordinates[i];
    feet_.put(vertex, foot);
    if constexpr (K < N)
      homes_.put(vertex, step.home);
  }

  /// Where the vertex's step ended; empty if that was inside a cell, on the set.
  Spot<K> foot(Index vertex) const {
    const Foot& stored = feet_[vertex];
    Spot<K> spot;
    spot.coordinates[0] = 1;
    for (; spot.size < K && stored.vertices[spot.size] != none; ++spot.size) {
      spot.vertices[spot.size] = stored.vertices[spot.size];
      if (spot.size > 0)
        spot.coordinates[0] -= spot.coordinates[spot.size] = stored.coordinates[spot.size - 1];
    }
    return spot;
  }

  /// Whether users may see its value.
  bool is_reached(Index vertex) const {
    return is_accepted(vertex) && records_[vertex].value <= max_value;
  }

  bool is_reached(const Spot<K>& spot) const {
    return std::all_of(spot.vertices.begin(), spot.vertices.begin() + spot.size,
                       [&](Index vertex) { return is_reached(vertex); });
  }

  /// The vertices of the cells that hold pieces of the set.
  const std::vector<Index>& near_set() const { return near_set_; }
  bool is_near_set(Index vertex) const { return (marks_[vertex] & near_set_mark) != 0; }

  /// Notes that a vertex has been Considered. \returns whether it had been before
  bool note_considered(Index vertex) {
    const bool is_known = (marks_[vertex] & considered_mark) != 0;
    marks_[vertex] |= considered_mark;
    if (!is_known)
      noted_.push_back(vertex);
    return is_known;
  }

private:
  static constexpr Index far_label = none, considered_label = none - 1;
  static constexpr std::uint8_t near_set_mark = 1, considered_mark = 2;

  struct Foot {
    Tuple<Index, K> vertices;
    Numbers<K - 1> coordinates; // of all but the first
  };

  Array<Index> labels_, accepted_;
  Queue queue_;
  Untouched_array<Record<N>> records_;
  Untouched_array<Foot> feet_;
  Untouched_array<Index> homes_;
  Array<std::uint8_t> marks_;
  std::vector<Index> near_set_, noted_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
