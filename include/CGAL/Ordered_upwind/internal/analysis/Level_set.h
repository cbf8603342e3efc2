// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ANALYSIS_LEVEL_SET_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ANALYSIS_LEVEL_SET_H

#include <CGAL/Ordered_upwind/Vector.h>
#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/support/indices.h>

#include <Eigen/LU>
#include <boost/container/static_vector.hpp>
#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The boundary of {V <= level} for the linear interpolant V, as simplices of K points each.
template <class Solution, int K, int N>
class Level_set {
public:
  using Simplex = std::array<std::size_t, K>;

  std::vector<Vector<N>> points;
  std::vector<Simplex> simplices;

  Level_set(const Solution& solution, double level) : solution_(solution), level_(level) {
    if (std::isnan(level))
      throw Option_error("the level is not a number");
    for (std::size_t cell = 0; cell < solution.domain().number_of_cells(); ++cell)
      cut(cell);
  }

private:
  using Corners = boost::container::static_vector<std::size_t, K + 1>;
  using Edge = std::pair<std::size_t, std::size_t>; // the lower end, then the higher

  // The cut is the product of the simplices of the lower and of the higher corners. Each staircase
  // through the table lower x higher is one simplex of it; a bit of `steps` says which way to go.
  void cut(std::size_t cell) {
    Corners lower, higher;
    for (const std::size_t vertex : solution_.domain().corners(cell)) {
      const double value = solution_.value_at(vertex);
      if (!std::isfinite(value))
        return;
      (value <= level_ ? lower : higher).push_back(vertex);
    }
    if (lower.empty() || higher.empty())
      return;
    for (unsigned steps = 0; steps < 1U << (K - 1); ++steps) {
      std::array<Edge, K> edges;
      std::size_t k = 0;
      for (std::size_t i = 0, j = 0; k < K && i < lower.size() && j < higher.size(); ++k) {
        edges[k] = {lower[i], higher[j]};
        ++((steps >> k & 1U) != 0 ? i : j);
      }
      if (k == K)
        add(edges);
    }
  }

  std::size_t point_on(const Edge& edge) {
    const auto [entry, is_new] = point_numbers_.emplace(edge, points.size());
    if (is_new) {
      const double low = solution_.value_at(edge.first), high = solution_.value_at(edge.second);
      const double t = high > low ? (level_ - low) / (high - low) : 0;
      const Vector<N> start = solution_.domain().point(edge.first);
      points.push_back(start + t * (solution_.domain().point(edge.second) - start));
    }
    return entry->second;
  }

  // Whether the frame of the simplex, then an edge upwards, is right-handed. That is the same
  // wherever the edges are crossed, so it is read from their midpoints, which never lie close.
  bool faces_upwards(const std::array<Edge, K>& edges) const {
    const auto step = [&](std::size_t from, std::size_t to) -> Vector<N> {
      return solution_.domain().point(to) - solution_.domain().point(from);
    };
    Matrix<N> frame;
    for (std::size_t k = 1; k < K; ++k)
      frame.col(static_cast<Eigen::Index>(k - 1)) =
          step(edges[0].first, edges[k].first) + step(edges[0].second, edges[k].second);
    frame.col(K - 1) = step(edges[0].first, edges[0].second);
    return frame.determinant() > 0;
  }

  void add(std::array<Edge, K> edges) {
    if constexpr (K == N)
      if (!faces_upwards(edges))
        std::swap(edges[0], edges[1]);
    // All the edges from a vertex that lies on the level are crossed at one point, that vertex.
    for (Edge& edge : edges)
      if (solution_.value_at(edge.first) == level_)
        edge.second = edge.first;
    std::array<Edge, K> key = edges;
    std::sort(key.begin(), key.end());
    if (std::adjacent_find(key.begin(), key.end()) != key.end() || !seen_.insert(key).second)
      return;
    Simplex& simplex = simplices.emplace_back();
    for (std::size_t k = 0; k < K; ++k)
      simplex[k] = point_on(edges[k]);
  }

  const Solution& solution_;
  double level_;
  std::unordered_map<Edge, std::size_t, boost::hash<Edge>> point_numbers_;
  std::unordered_set<std::array<Edge, K>, boost::hash<std::array<Edge, K>>> seen_;
};

/// Joins segments end to end into chains of point numbers.
inline std::vector<std::vector<std::size_t>>
join_segments(std::size_t number_of_points,
              const std::vector<std::array<std::size_t, 2>>& segments) {
  std::vector<std::vector<std::size_t>> neighbors(number_of_points), chains;
  for (const auto& [a, b] : segments) {
    neighbors[a].push_back(b);
    neighbors[b].push_back(a);
  }
  const auto walk = [&](std::size_t point) {
    auto& chain = chains.emplace_back(1, point);
    while (!neighbors[point].empty()) {
      const std::size_t next = neighbors[point].back();
      neighbors[point].pop_back();
      neighbors[next].erase(std::find(neighbors[next].begin(), neighbors[next].end(), point));
      chain.push_back(point = next);
    }
  };
  // A walk from a point of odd degree ends at another. Once those are gone, every walk closes.
  for (std::size_t point = 0; point < number_of_points; ++point)
    if (neighbors[point].size() % 2 == 1)
      walk(point);
  for (std::size_t point = 0; point < number_of_points; ++point)
    if (!neighbors[point].empty())
      walk(point);
  return chains;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
