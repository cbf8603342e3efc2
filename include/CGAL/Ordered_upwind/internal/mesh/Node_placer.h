// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MESH_NODE_PLACER_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MESH_NODE_PLACER_H

#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_mesh.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_pattern.h>
#include <CGAL/Ordered_upwind/internal/mesh/cell_shape.h>
#include <CGAL/Ordered_upwind/internal/mesh/connect.h>
#include <CGAL/Ordered_upwind/internal/support/inlining.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <unordered_map>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Where a weight or the shape of a mesh needs nodes. All are empty if nothing does.
struct Roughness {
  std::vector<bool> is_singular; ///< for each vertex: the gradient jumps there
  std::vector<bool> is_closed;   ///< for each cell: it is an obstacle
};

/// Builds a `Node_mesh`.
template <int K, int N>
class Node_placer {
  using Nodes = Node_mesh<K, N>;

public:
  Nodes result;

  CGAL_ORDERED_UPWIND_INNER_LOOP Node_placer(const Complex<K, N>& mesh, const Roughness& roughness)
      : mesh_(mesh), is_closed_(roughness.is_closed) {
    const std::vector<bool>& is_singular = roughness.is_singular;
    if (std::find(is_singular.begin(), is_singular.end(), true) == is_singular.end())
      return;
    mark_cells(is_singular);
    number_vertices();
    place_points();
    list_nodes();
    find_stars_of_nodes();
    result.cell_nodes.insert(result.cell_nodes.end(), Nodes::usual_nodes, 0);
  }

private:
  /// The points of an edge are numbered from its lower vertex.
  struct Run {
    Index first = none;
    std::uint8_t count = 0;
  };
  static constexpr std::uint8_t veto = 255; // as a count: the edge must have no points
  using Runs = Tuple<Run, K*(K + 1) / 2>;

  /// The rough cells are those within some rings of a singular vertex. Each has
  /// a provisional `first`, which is its place in `rough_`.
  void mark_cells(const std::vector<bool>& is_singular) {
    result.cells.resize(mesh_.cells.size());
    result.marks.assign(is_singular.begin(), is_singular.end());
    has_points_ = is_singular;
    for (int ring = 1; ring < threshold::rough_rings; ++ring) {
      const std::vector<bool> before = has_points_;
      for (Index vertex = 0; vertex < before.size(); ++vertex)
        if (before[vertex])
          for (const Index neighbor : mesh_.links[vertex])
            has_points_[neighbor] = true;
    }
    for (Index cell = 0; cell < mesh_.number_of_cells(); ++cell) {
      const auto& [corners, neighbors] = mesh_.cells[cell];
      if (std::none_of(corners.begin(), corners.end(), [&](Index v) { return has_points_[v]; }))
        continue;
      result.cells[cell].first = static_cast<Index>(rough_.size());
      rough_.push_back(cell);
      for (int i = 0; i <= K; ++i)
        if (is_cell(neighbors[i]) ? !is_closed_[neighbors[i]] : neighbors[i] == junction)
          result.cells[cell].inlets |= bit(i);
    }
  }

  void number_vertices() {
    result.nodes.assign(mesh_.points.size(), none);
    for (const Index cell : rough_)
      for (const Index vertex : mesh_.cells[cell].corners)
        result.nodes[vertex] = 0;
    for (Index vertex = 0; vertex < mesh_.number_of_vertices(); ++vertex) {
      if (result.nodes[vertex] == none)
        continue;
      result.nodes[vertex] = static_cast<Index>(result.vertices.size());
      result.vertices.push_back(vertex);
      const auto star = mesh_.stars[vertex];
      if (std::all_of(star.begin(), star.end(), [&](Index cell) { return result.is_rough(cell); }))
        result.marks[vertex] |= Nodes::inner;
    }
  }

  /// The points that a cell asks for on its edges. Travel must be able to come through an edge, and
  /// its points must not join the two sides of a wall.
  Runs points_wanted(Index cell) const {
    const auto& sides = mesh_.cells[cell];
    if (repeats_corner<K>(sides.corners))
      return {};
    Mask walls = 0, with_points = 0;
    for (int i = 0; i <= K; ++i) {
      walls |= is_inner_wall(sides.neighbors[i]) ? bit(i) : 0;
      with_points |= K <= 3 && has_points_[sides.corners[i]] ? bit(i) : 0;
    }
    const Mask inlets = is_closed_[cell] ? 0 : result.cells[cell].inlets;
    Numbers<K*(K + 1) / 2> counts;
    counts.fill(1);
    if constexpr (K == 2) {
      const Numbers<3> slender = slenderness(mesh_, cell);
      for (int edge = 0; edge < 3; ++edge)
        counts[edge] = std::min<double>(1 + threshold::points_per_height * slender[2 - edge],
                                        threshold::most_points);
    }
    Runs runs;
    for_each_edge<K>([&](int edge, int i, int j) {
      const Mask ends = bit(i) | bit(j);
      if ((walls & ~ends) != 0)
        runs[edge].count = veto;
      else if ((inlets & ~ends) != 0 && (with_points & ends) != 0)
        runs[edge].count = static_cast<std::uint8_t>(counts[edge]);
    });
    return runs;
  }

  /// An edge gets the most points that any of its cells wants. It is settled at its lower vertex.
  void place_points() {
    runs_.reserve(rough_.size());
    for (const Index cell : rough_)
      runs_.push_back(points_wanted(cell));
    std::vector<Run> to(mesh_.points.size()); // by the other vertex
    std::vector<std::pair<Run*, Index>> uses;
    total_ = result.vertices.size();
    for (const Index vertex : result.vertices) {
      uses.resize(std::max(uses.size(), mesh_.stars[vertex].size() * (K + 1)));
      auto* end = uses.data();
      for (const Index cell : mesh_.stars[vertex])
        if (const auto& corners = mesh_.cells[cell].corners; result.is_rough(cell)) {
          const int own = Spot<K>::slot(corners, vertex);
          for (int other = 0; other <= K; ++other) { // with no branch to mispredict
            const int i = std::min(own, other), j = std::max(own, other);
            const int edge = i == j ? 0 : i * (2 * K - i - 1) / 2 + j - 1;
            *end = {&runs_[result.cells[cell].first][edge], corners[other]};
            end += corners[other] > vertex;
          }
        }
      const auto used = boost::make_iterator_range(uses.data(), end);
      for (const auto& [run, other] : used)
        to[other].count = std::max(to[other].count, run->count);
      for (const Index other : mesh_.links[vertex]) {
        to[other].count = to[other].count == veto ? 0 : to[other].count;
        to[other].first = static_cast<Index>(std::exchange(total_, total_ + to[other].count));
      }
      for (const auto& [run, other] : used)
        *run = to[other];
      for (const Index other : mesh_.links[vertex])
        to[other] = {};
    }
    check_size(total_);
  }

  void list_nodes() {
    std::size_t total = 0;
    for (const Runs& runs : runs_)
      total = std::accumulate(runs.begin(), runs.end(), total + K + 1,
                              [](std::size_t sum, const Run& run) { return sum + run.count; });
    check_size(total);
    result.cell_nodes.reserve(total + Nodes::usual_nodes);
    result.cell_nodes.resize(total);
    Index* end = result.cell_nodes.data();
    result.frames.resize(K < N ? mesh_.cells.size() : 0);
    for (std::size_t k = 0; k < rough_.size(); ++k) {
      const Index cell = rough_[k];
      const auto& corners = mesh_.cells[cell].corners;
      result.cells[cell].first = static_cast<Index>(end - result.cell_nodes.data());
      for (const Index vertex : corners)
        *end++ = result.nodes[vertex];
      typename Node_pattern<K>::Counts counts;
      for_each_edge<K>([&](int edge, int i, int j) {
        const Run& run = runs_[k][edge];
        counts[edge] = run.count;
        for (Index point = 0; point < run.count; ++point)
          *end++ = run.first + (corners[i] < corners[j] ? point : run.count - 1 - point);
      });
      result.cells[cell].pattern = pattern_of(counts);
      if constexpr (K < N)
        result.frames[cell] = frame_of(mesh_, cell);
    }
  }

  CGAL_ORDERED_UPWIND_OUT_OF_LINE Index pattern_of(const typename Node_pattern<K>::Counts& counts) {
    std::uint64_t key = 0;
    for (const std::uint8_t count : counts)
      key = key << 8U | count;
    const auto [entry, is_new] =
        patterns_.try_emplace(key, static_cast<Index>(result.patterns.size()));
    if (is_new)
      result.patterns.emplace_back(counts);
    return entry->second;
  }

  void find_stars_of_nodes() {
    Lists& stars = result.stars;
    stars.starts.assign(total_ + 1, 0);
    for (const Index node : result.cell_nodes)
      ++stars.starts[node];
    std::partial_sum(stars.starts.begin(), stars.starts.end(), stars.starts.begin());
    stars.items.resize(result.cell_nodes.size());
    result.slots.resize(result.cell_nodes.size());
    for (const Index cell : rough_)
      for (std::size_t slot = 0, size = result.pattern(cell).size(); slot < size; ++slot) {
        const Index item = --stars.starts[result.nodes_in(cell)[slot]];
        stars.items[item] = cell;
        result.slots[item] = static_cast<Slot>(slot);
      }
  }

  static void check_size(std::size_t count) {
    if (count >= wall)
      throw Mesh_error("the mesh has too many cells at which the weight jumps");
  }

  const Complex<K, N>& mesh_;
  const std::vector<bool>& is_closed_;
  std::vector<bool> has_points_; // for each vertex, on its edges
  std::vector<Index> rough_;
  Array<Runs> runs_;
  std::size_t total_ = 0; // of the nodes
  std::unordered_map<std::uint64_t, Index> patterns_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
