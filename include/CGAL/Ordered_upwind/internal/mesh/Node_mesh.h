// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MESH_NODE_MESH_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MESH_NODE_MESH_H

#include <CGAL/Ordered_upwind/internal/mesh/Complex.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_pattern.h>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The rough part of a mesh, where one gradient a vertex cannot describe the value. There the value
/// is also kept at points on the edges. Those points and the vertices among them are the nodes.
template <int K, int N>
struct Node_mesh {
  struct Cell {
    Index first = none; ///< of its nodes in `cell_nodes`; `none` if it is smooth
    Index pattern = 0;
    Mask inlets = 0; ///< the facets through which travel can come
  };

  enum Vertex_mark : std::uint8_t {
    singular = 1, ///< the gradient jumps at it
    inner = 2     ///< all its cells are rough
  };

  /// This many entries of `cell_nodes` can be read from the start of any cell.
  static constexpr std::size_t usual_nodes = K == 2 ? 8 : Node_pattern<K>::most_nodes;

  // All of these are empty if no cell is rough.
  Array<Cell> cells;
  Array<Matrix<N, K>> frames; ///< of each cell, on a surface
  Array<Index> cell_nodes;
  std::vector<Node_pattern<K>> patterns;
  Lists stars;           ///< the cells at each node; the vertices come first
  Array<Slot> slots;     ///< for each item of `stars`, the node's slot in that cell
  Array<Index> vertices; ///< of the first nodes
  Array<Index> nodes;    ///< of each vertex, or `none`
  Array<std::uint8_t> marks;

  bool is_empty() const { return cells.empty(); }
  Index number_of_nodes() const {
    return is_empty() ? 0 : static_cast<Index>(stars.starts.size() - 1);
  }
  bool is_vertex(Index node) const { return node < vertices.size(); }
  Index node_at(Index vertex) const { return is_empty() ? none : nodes[vertex]; }
  bool is_rough(Index cell) const { return !is_empty() && cells[cell].first != none; }
  bool is_singular(Index vertex) const { return !is_empty() && (marks[vertex] & singular) != 0; }
  bool is_inner(Index vertex) const { return !is_empty() && (marks[vertex] & inner) != 0; }

  const Node_pattern<K>& pattern(Index cell) const { return patterns[cells[cell].pattern]; }
  const Index* nodes_in(Index cell) const { return cell_nodes.data() + cells[cell].first; }

  /// Calls `function(cell, slot)` for each cell at a node.
  template <class Function>
  void for_each_cell_at(Index node, const Function& function) const {
    for (Index item = stars.starts[node], end = stars.starts[node + 1]; item != end; ++item)
      function(stars.items[item], slots[item]);
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
