// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MESH_NODE_PATTERN_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MESH_NODE_PATTERN_H

#include <CGAL/Ordered_upwind/internal/support/barycentric.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The place of a node among those of one cell. The corners come first.
using Slot = std::uint8_t;
using Slots = boost::iterator_range<Slot*>;

/// Calls `function(edge, i, j)` for each edge of a simplex, with its corners i < j.
template <int K, class Function>
void for_each_edge(const Function& function) {
  for (int i = 0, edge = 0; i < K; ++i)
    for (int j = i + 1; j <= K; ++j)
      function(edge++, i, j);
}

/// The nodes of a cell that has given numbers of points on its edges, and the patches into which
/// they cut its facets. All cells with the same numbers share one.
template <int K>
class Node_pattern {
public:
  /// An edge of a tetrahedron has at most one point, and that of a higher simplex none.
  static constexpr int most_nodes = K == 2 ? 3 + 3 * threshold::most_points : K == 3 ? 10 : K + 1;

  using Counts = Tuple<std::uint8_t, K*(K + 1) / 2>;

  /// A node lies a `share` of the way from one corner to another.
  struct Position {
    int from, to;
    double share;
  };

  struct Patch {
    Tuple<Slot, K> slots;
    std::uint8_t facet; ///< by the opposite corner
  };

  std::vector<Position> positions; ///< of each node; an edge's points run from its lower corner
  std::vector<Numbers<K + 1>> coordinates; ///< the same, barycentric
  std::vector<Mask> faces;                 ///< the smallest that holds each node
  std::vector<Patch> patches;
  std::vector<std::vector<Patch>> patches_at; ///< each node, which comes first in them
  std::vector<std::vector<Slot>> neighbors;   ///< of each node, in those patches

  explicit Node_pattern(const Counts& counts) {
    for (int i = 0; i <= K; ++i)
      positions.push_back({i, i, 0});
    for_each_edge<K>([&](int edge, int i, int j) {
      for (int point = 1; point <= counts[edge]; ++point)
        positions.push_back({i, j, point / (counts[edge] + 1.0)});
    });
    for (const auto& [from, to, share] : positions) {
      coordinates.push_back(blend(at_corner<K + 1>(from), at_corner<K + 1>(to), share));
      faces.push_back(bit(from) | bit(to));
    }
    for (int facet = 0; facet <= K; ++facet)
      cut(facet);
    patches_at.resize(size());
    neighbors.resize(size());
    for (Patch patch : patches)
      for (int j = 0; j < K; ++j) {
        std::swap(patch.slots[0], patch.slots[j]);
        patches_at[patch.slots[0]].push_back(patch);
        std::vector<Slot>& around = neighbors[patch.slots[0]];
        for (int k = 1; k < K; ++k)
          if (std::count(around.begin(), around.end(), patch.slots[k]) == 0)
            around.push_back(patch.slots[k]);
      }
  }

  std::size_t size() const { return faces.size(); }

private:
  /// Appends corner `from`, and the points on the way to corner `to`.
  void append_side(std::vector<Slot>& nodes, int from, int to) const {
    nodes.push_back(static_cast<Slot>(from));
    const auto start = static_cast<std::ptrdiff_t>(nodes.size());
    for (std::size_t slot = K + 1; slot < size(); ++slot)
      if (faces[slot] == (bit(from) | bit(to)))
        nodes.push_back(static_cast<Slot>(slot));
    if (to < from)
      std::reverse(nodes.begin() + start, nodes.end());
  }

  /// A segment is cut at its points. A triangle loses the ear with the shortest cut, again and
  /// again. Facets of higher dimension have no points.
  void cut(int facet) {
    const auto corner = [&](int j) { return j % K + (j % K >= facet); };
    Patch patch{{}, static_cast<std::uint8_t>(facet)};
    std::vector<Slot> rim;
    for (int j = 0; j < K; ++j)
      append_side(rim, corner(j), K == 2 && j == 1 ? corner(j) : corner(j + 1));
    while (rim.size() > K) {
      const auto tip = static_cast<std::ptrdiff_t>(K == 2 ? 0 : best_ear(rim));
      std::rotate(rim.begin(), rim.begin() + tip, rim.end());
      std::copy_n(rim.begin(), K, patch.slots.begin());
      patches.push_back(patch);
      rim.erase(rim.begin() + (K - 2));
    }
    std::copy_n(rim.begin(), K, patch.slots.begin());
    patches.push_back(patch);
  }

  /// The node before the tip. Ears without area do not count.
  std::size_t best_ear(const std::vector<Slot>& rim) const {
    std::pair<double, std::size_t> best{infinity, 0};
    for (std::size_t i = 0; i < rim.size(); ++i) {
      const Slot a = rim[i], tip = rim[(i + 1) % rim.size()], b = rim[(i + 2) % rim.size()];
      const Mask face = faces[a] | faces[tip] | faces[b];
      double square = 0;
      for (int j = 0; j <= K; ++j)
        square += (coordinates[a][j] - coordinates[b][j]) * (coordinates[a][j] - coordinates[b][j]);
      if (has_several(face & (face - 1)))
        best = std::min(best, {square, i});
    }
    return best.second;
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
