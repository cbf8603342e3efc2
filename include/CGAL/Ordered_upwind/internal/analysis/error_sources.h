// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ANALYSIS_ERROR_SOURCES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ANALYSIS_ERROR_SOURCES_H

#include <CGAL/Ordered_upwind/internal/engine/Stage.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// For each vertex of a march, how much it is to blame for the errors that are above a limit.
///
/// A vertex inherits the error at the foot of its step, and adds some of its own. It is blamed for
/// what it adds, times the root of the excess of all the vertices that inherit from it. Without the
/// root, a wide region's trouble would leave a narrow one's to later rounds.
/// \param errors signed, and 0 where they are not known
/// \param judged how many of the first vertices are held to the limit
template <int K, int N>
std::vector<double> blame(const March_state<K, N>& state, const std::vector<double>& errors,
                          std::size_t judged, double limit) {
  std::vector<double> excess(errors.size()), result(errors.size());
  for (auto later = state.accepted().rbegin(); later != state.accepted().rend(); ++later) {
    const Index vertex = *later;
    if (vertex < judged)
      excess[vertex] += std::max(0.0, std::abs(errors[vertex]) - limit);
    const Spot<K> foot = state.foot(vertex);
    // In rough cells a foot may lie beside a vertex that comes later.
    double inherited = 0, earlier = 0;
    for (int j = 0; j < foot.size; ++j) {
      inherited += foot.coordinates[j] * errors[foot.vertices[j]];
      earlier += state.rank(foot.vertices[j]) < state.rank(vertex) ? foot.coordinates[j] : 0;
    }
    for (int j = 0; j < foot.size; ++j)
      if (state.rank(foot.vertices[j]) < state.rank(vertex))
        excess[foot.vertices[j]] += excess[vertex] * foot.coordinates[j] / earlier;
    result[vertex] = std::sqrt(excess[vertex]) * std::abs(errors[vertex] - inherited);
  }
  return result;
}

/// The fewest vertices that bear most of the blame, the worst first.
inline std::vector<Index> culprits(const std::vector<double>& blames) {
  std::vector<Index> order(blames.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](Index a, Index b) { return blames[a] > blames[b]; });
  double rest = threshold::blamed_share * std::accumulate(blames.begin(), blames.end(), 0.0);
  std::size_t count = 0;
  while (rest > 0 && count < order.size())
    rest -= blames[order[count++]];
  order.resize(count);
  return order;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
