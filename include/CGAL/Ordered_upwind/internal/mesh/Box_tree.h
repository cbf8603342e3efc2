// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MESH_BOX_TREE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MESH_BOX_TREE_H

#include <CGAL/Ordered_upwind/internal/mesh/Complex.h>
#include <CGAL/Ordered_upwind/internal/support/quadratic_minimum.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <Eigen/Geometry>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The point of one cell that is nearest to a query.
template <int K>
struct Nearest {
  Index cell = none;
  Numbers<K + 1> coordinates{};
  double distance = infinity; ///< 0 if the query is in the cell, to rounding
};

template <int K, int N>
Nearest<K> nearest_in_cell(const Complex<K, N>& mesh, Index cell, const Vector<N>& query) {
  const Tuple<Vector<N>, K + 1> corners = mesh.corners_from(cell, query);
  Numbers<K + 1> coordinates{{-1.0}};
  if constexpr (K == N) { // better conditioned than least squares, on slivers
    coordinates = barycentric_rates<K>(corners, -corners[0]);
    coordinates[0] += 1;
  }
  if (!(*std::min_element(coordinates.begin(), coordinates.end()) >= 0))
    coordinates = nearest_to_origin(corners);
  const double size = edge_matrix(corners).cwiseAbs().maxCoeff();
  const double noise = tolerance::position * size + 4 * rounding * query.cwiseAbs().maxCoeff();
  const double distance = combine(corners, coordinates).norm();
  return {cell, snapped(coordinates, std::min(tolerance::longest_snap, noise / size)),
          distance > noise ? distance : 0};
}

/// Boxes around runs of cells. The cells are in spatial order already, so this costs one pass and
/// a few bytes a vertex. It serves every dimension, needs no kernel, and is safe from any thread.
template <int K, int N>
class Box_tree {
public:
  Box_tree() = default;

  explicit Box_tree(const Complex<K, N>& mesh) {
    std::vector<Box> boxes((mesh.cells.size() + run - 1) / run);
    for (Index cell = 0; cell < mesh.cells.size(); ++cell)
      for (const Index corner : mesh.cells[cell].corners)
        boxes[cell / run].extend(mesh.points[corner]);
    levels_.push_back(std::move(boxes));
    while (levels_.back().size() > 1) {
      std::vector<Box> parents((levels_.back().size() + fan - 1) / fan);
      for (std::size_t i = 0; i < levels_.back().size(); ++i)
        parents[i / fan].extend(levels_.back()[i]);
      levels_.push_back(std::move(parents));
    }
  }

  /// Flat cells are passed over.
  Nearest<K> nearest(const Complex<K, N>& mesh, const Vector<N>& query) const {
    Nearest<K> best;
    descend(mesh, query, levels_.size() - 1, 0, best);
    return best;
  }

  /// Calls `function(nearest)` for each cell that holds `query`, which may be on several sides of a
  /// wall.
  template <class Function>
  void for_each_at(const Complex<K, N>& mesh, const Vector<N>& query,
                   const Function& function) const {
    std::vector<std::pair<std::size_t, Index>> pending{{levels_.size() - 1, 0}};
    while (!pending.empty()) {
      const auto [level, node] = pending.back();
      pending.pop_back();
      const Box& box = levels_[level][node];
      if (box.exteriorDistance(query) >
          tolerance::position * box.sizes().maxCoeff() + 4 * rounding * query.norm())
        continue;
      const Index width = level == 0 ? run : fan;
      const std::size_t count = level == 0 ? mesh.cells.size() : levels_[level - 1].size();
      for (Index child = node * width; child < (node + 1) * width && child < count; ++child)
        if (level > 0)
          pending.emplace_back(level - 1, child);
        else if (!mesh.is_flat[child])
          if (const Nearest<K> found = nearest_in_cell(mesh, child, query); found.distance == 0)
            function(found);
    }
  }

private:
  using Box = Eigen::AlignedBox<double, N>;
  static constexpr Index run = 16, fan = 4; // the cells in a leaf, and the children of a box

  void descend(const Complex<K, N>& mesh, const Vector<N>& query, std::size_t level, Index node,
               Nearest<K>& best) const {
    if (level == 0) {
      const Index end = std::min((node + 1) * run, mesh.number_of_cells());
      for (Index cell = node * run; cell < end && best.distance > 0; ++cell)
        if (!mesh.is_flat[cell])
          if (const Nearest<K> found = nearest_in_cell(mesh, cell, query);
              found.distance < best.distance)
            best = found;
      return;
    }
    const std::vector<Box>& below = levels_[level - 1];
    std::array<std::pair<double, Index>, fan> children;
    for (Index i = 0, child = node * fan; i < fan; ++i, ++child)
      children[i] = {child < below.size() ? below[child].exteriorDistance(query) : infinity, child};
    std::sort(children.begin(), children.end());
    for (const auto& [distance, child] : children)
      if (distance < best.distance)
        descend(mesh, query, level - 1, child, best);
  }

  std::vector<std::vector<Box>> levels_; // the leaves first
};

} // namespace CGAL::Ordered_upwind::internal

#endif
