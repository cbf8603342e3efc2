// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_FRONT_NODE_STATE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_FRONT_NODE_STATE_H

#include <CGAL/Ordered_upwind/internal/front/Node_queue.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_mesh.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_pattern.h>
#include <CGAL/Ordered_upwind/internal/support/Short_float.h>

#include <cstddef>
#include <cstdint>

namespace CGAL::Ordered_upwind::internal {

/// What a node knows. Until it is accepted, that is the best that it has been offered.
template <int N>
struct Node {
  enum Origin : std::uint8_t {
    unknown,  ///< nothing has been offered
    estimate, ///< a step across `home` to the node in slot `parent`; no gradient is known
    crossing, ///< a step across `home`; the gradient holds there, and along its facets
    smooth,   ///< the gradient holds in every cell at the node
    on_set    ///< it has no gradient
  };

  double value = infinity;
  /// It only bends patches, so single precision will do.
  Eigen::Matrix<float, N, 1> gradient = Eigen::Matrix<float, N, 1>::Zero();
  Index place = none; ///< in the queue; once it is accepted, in the order of acceptance
  Index home = none;
  int label = -1;
  Origin origin = unknown;
  Slot parent = 0;
  Short_float cost{0}; ///< of its step; in the plane, any more bytes would pass half a cache line
};

/// The nodes' part of a `March_state`. Vertices wait in its queue, and the other nodes in this.
template <int K, int N>
class Node_state {
public:
  /// Where the step of a vertex ends, on the nodes of its home.
  struct Foot {
    Tuple<Slot, K> slots;
    Numbers<K> coordinates; ///< all 0 if it ends on the set
  };

  Array<Foot> feet;

  /// In time proportional to the last march, if that had the same nodes.
  void reset(const Node_mesh<K, N>& mesh) {
    if (is_list_full()) {
      nodes_.clear();
      is_open_.clear();
    } else {
      for (const Index node : touched_) {
        nodes_[node] = {};
        is_open_[node] = 1;
      }
    }
    touched_.clear();
    touched_.reserve(mesh.number_of_nodes() / 8);
    queue_.clear();
    nodes_.resize(mesh.number_of_nodes());
    is_open_.resize(mesh.number_of_nodes(), 1);
    feet.resize(mesh.vertices.size());
    accepted_ = 0;
  }

  const Node<N>& operator[](Index node) const { return nodes_[node]; }
  Node<N>& operator[](Index node) { return nodes_[node]; }

  /// 1 until a node is accepted, and then 0. These are few enough bytes to stay in the cache.
  const std::uint8_t* open_flags() const { return is_open_.data(); }
  Index rank(Index node) const { return is_open_[node] != 0 ? none : nodes_[node].place; }

  /// Every change to a node starts with this, and must set its `origin`.
  Node<N>& lower(Index node, double value) {
    if (!is_list_full() && nodes_[node].origin == Node<N>::unknown)
      touched_.push_back(node);
    nodes_[node].value = value;
    return nodes_[node];
  }

  const Node_queue<Node<N>>& queue() const { return queue_; }
  void push(Index node) { queue_.push(nodes_.data(), node, nodes_[node].value); }
  void pop() { queue_.pop(nodes_.data()); }

  /// The node must not be in the queue.
  void accept(Index node) {
    is_open_[node] = 0;
    nodes_[node].place = accepted_++;
  }

private:
  /// Once so many nodes are touched, it takes no longer to reset them all.
  bool is_list_full() const { return touched_.size() == touched_.capacity(); }

  Array<Node<N>> nodes_;
  Array<std::uint8_t> is_open_;
  Node_queue<Node<N>> queue_;
  Array<Index> touched_;
  Index accepted_ = 0;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
