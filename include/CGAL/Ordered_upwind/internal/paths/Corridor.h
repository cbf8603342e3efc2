// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PATHS_CORRIDOR_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PATHS_CORRIDOR_H

#include <CGAL/Ordered_upwind/internal/front/Node_queue.h>
#include <CGAL/Ordered_upwind/internal/mesh/Face_matcher.h>
#include <CGAL/Ordered_upwind/internal/paths/Leg_costs.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <numeric>
#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Dijkstra's search over a lattice of points on the facets of the cells around a polyline. It
/// finds cheaper ways that no small move leads to, and ways round obstacles that are not cells.
template <int K, int N>
class Corridor {
public:
  /// \param rings of cells around those of `line`
  Corridor(Leg_costs<K, N>& costs, const Polyline<K>& line, int rings)
      : costs_(costs), mesh_(costs.mesh), line_(line) {
    list_lattice();
    for (Mask face = 1; face < first_bits(K + 1); ++face)
      size_of_room_ += lattice_[face].size();
    for (std::size_t i = 0; i < line.last(); ++i)
      add_room(line.joints[i].cell);
    std::unordered_set<Index> seen;
    for (std::size_t done = 0; rings > 0; --rings)
      for (const std::size_t end = rooms_.size(); done < end; ++done)
        for (const Index vertex : mesh_.cells[rooms_[done].chart.cell].corners)
          if (seen.insert(vertex).second)
            for (const Index cell : mesh_.stars[vertex])
              add_room(cell);
    for (const Joint<K>& joint : line.joints)
      add_joint(joint.spot);
  }

  /// The cheapest way between the polyline's ends, which may use its joints. Nothing if there is
  /// none.
  std::optional<Polyline<K>> search() {
    const auto goal = static_cast<Index>(nodes_.size() - 1);
    lower(static_cast<Index>(goal - line_.last()), 0, none, none);
    while (!queue_.is_empty() && queue_.top() != goal) {
      const Index node = queue_.top();
      queue_.pop(nodes_.data());
      spread(node);
    }
    if (queue_.is_empty())
      return std::nullopt;
    Polyline<K> way{{line_.joints.back()}, line_.landing};
    for (Index node = goal; nodes_[node].parent != none; node = nodes_[node].parent)
      way.joints.push_back(costs_.leg(spot_of(nodes_[node].parent), way.joints.back().spot,
                                      rooms_[nodes_[node].room].chart.cell));
    std::reverse(way.joints.begin(), way.joints.end());
    return way;
  }

private:
  static constexpr int order = threshold::corridor_order<K>;
  using Face = Tuple<Index, K + 1>; // its rising vertices, and then `none`

  /// A cell, with the nodes on its faces and their barycentric coordinates.
  struct Room {
    Chart<K, N> chart;
    std::vector<Numbers<K + 1>> points;
    std::vector<Index> nodes;
  };
  struct Node {
    double value = infinity;
    Index parent = none, room = none; // where its step comes from, and through
    Index door = none;                // the first of its doors
    Index place = none;               // in the queue
  };
  /// A node's place in one room. The doors of a node form a list, through `next`.
  struct Door {
    Index room, slot, next;
  };
  struct Face_hash {
    std::size_t operator()(const Face& face) const {
      return boost::hash_range(face.begin(), face.end());
    }
  };

  /// Lists the points of the lattice by the face that they lie in. The corners are taken in rising
  /// order, so that all cells list the points of a shared face alike.
  void list_lattice() {
    Tuple<int, K + 1> digits{};
    for (int carry = 0; carry <= K;) {
      Numbers<K + 1> point;
      for (int i = 0; i <= K; ++i)
        point[i] = digits[i] / double{order};
      if (std::accumulate(digits.begin(), digits.end(), 0) == order)
        lattice_[support(point)].push_back(point);
      for (carry = 0; carry <= K && ++digits[carry] > order; ++carry)
        digits[carry] = 0;
    }
  }

  void add_door(Index node, Index room, const Numbers<K + 1>& point) {
    doors_.push_back({room, static_cast<Index>(rooms_[room].nodes.size()), nodes_[node].door});
    nodes_[node].door = static_cast<Index>(doors_.size() - 1);
    rooms_[room].points.push_back(point);
    rooms_[room].nodes.push_back(node);
  }

  void add_room(Index cell) {
    const auto room = static_cast<Index>(rooms_.size());
    if (!room_of_.emplace(cell, room).second)
      return;
    rooms_.push_back({costs_.chart(cell), {}, {}});
    rooms_.back().points.reserve(size_of_room_);
    rooms_.back().nodes.reserve(size_of_room_);
    const auto& [corners, neighbors] = mesh_.cells[cell];
    const Face rising = sorted(corners);
    Tuple<int, K + 1> slots;
    Mask walls = 0;
    for (int i = 0; i <= K; ++i) {
      slots[i] = Spot<K>::slot(corners, rising[i]);
      walls |= is_inner_wall(neighbors[slots[i]]) ? bit(i) : 0;
    }
    for (Mask mask = 1; mask < first_bits(K + 1); ++mask) {
      // Points on a wall could join its two sides.
      if (lattice_[mask].empty() || (has_several(mask) && (walls & ~mask) != 0))
        continue;
      Face face;
      face.fill(none);
      for (int i = 0, size = 0; i <= K; ++i)
        if (has(mask, i))
          face[size++] = rising[i];
      const auto [entry, is_new] = first_of_.try_emplace(face, static_cast<Index>(nodes_.size()));
      nodes_.resize(nodes_.size() + (is_new ? lattice_[mask].size() : 0));
      Index node = entry->second;
      for (const Numbers<K + 1>& sorted_point : lattice_[mask]) {
        Numbers<K + 1> point{};
        for (int i = 0; i <= K; ++i)
          point[slots[i]] += sorted_point[i];
        add_door(node++, room, point);
      }
    }
  }

  void add_joint(const Spot<K>& spot) {
    nodes_.emplace_back();
    mesh_.for_each_cell_at(spot, [&](Index cell) {
      if (const auto found = room_of_.find(cell); found != room_of_.end())
        add_door(static_cast<Index>(nodes_.size() - 1), found->second,
                 spot.in(mesh_.cells[cell].corners));
    });
  }

  Spot<K> spot_of(Index node) const {
    const Door& door = doors_[nodes_[node].door];
    return {rooms_[door.room].chart.vertices, rooms_[door.room].points[door.slot]};
  }

  void lower(Index node, double value, Index parent, Index room) {
    nodes_[node].value = value;
    nodes_[node].parent = parent;
    nodes_[node].room = room;
    queue_.push(nodes_.data(), node, value);
  }

  void spread(Index node) {
    const double value = nodes_[node].value;
    for (Index at = nodes_[node].door; at != none; at = doors_[at].next) {
      const Door& door = doors_[at];
      // In the room that it was reached in, its parent has done as well.
      if (door.room == nodes_[node].room && !costs_.nature.varies_in_cells)
        continue;
      const Room& room = rooms_[door.room];
      open_.resize(room.nodes.size());
      std::size_t count = 0;
      for (Index slot = 0; slot < open_.size(); ++slot) { // with no branch to mispredict
        open_[count] = slot;
        count += nodes_[room.nodes[slot]].value > value;
      }
      open_.resize(count);
      costs_.estimate(room.chart, room.points, door.slot, open_, steps_);
      for (std::size_t i = 0; i < count; ++i)
        if (const Index next = room.nodes[open_[i]]; value + steps_[i] < nodes_[next].value)
          lower(next, value + steps_[i], node, door.room);
    }
  }

  Leg_costs<K, N>& costs_;
  const Complex<K, N>& mesh_;
  const Polyline<K>& line_;
  std::array<std::vector<Numbers<K + 1>>, bit(K + 1)> lattice_;
  std::size_t size_of_room_ = 2; // its nodes, if two of them are joints; only to reserve memory
  std::vector<Room> rooms_;
  std::vector<Node> nodes_; // the joints come last
  std::vector<Door> doors_;
  std::unordered_map<Index, Index> room_of_;
  std::unordered_map<Face, Index, Face_hash> first_of_;
  Node_queue<Node> queue_;
  std::vector<Index> open_;
  std::vector<double> steps_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
