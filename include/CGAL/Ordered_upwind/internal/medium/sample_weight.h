// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_SAMPLE_WEIGHT_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_SAMPLE_WEIGHT_H

#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/geometry/frames.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/profiles/Direction_lattice.h>
#include <CGAL/Ordered_upwind/internal/support/text.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <algorithm>
#include <cmath>
#include <random>
#include <vector>

// What can be learnt of a weight only by trying it at many places, in many directions.

namespace CGAL::Ordered_upwind::internal {

/// The greatest g near `direction` if `sense` is 1, or the least if it is -1. The search is random,
/// with strides that shrink, since fixed moves stall on the ridges of a polytope. It is the same in
/// every run.
template <int K, class Profile>
double extreme_weight(const Profile& profile, Vector<K> direction, double sense) {
  std::minstd_rand random;
  const auto uniform = [&] { return static_cast<double>(random()) * 0x1p-30 - 1; };
  double best = sense * profile(direction), stride = 0.5;
  for (int round = 0; round < threshold::rounds_per_extreme && stride > tolerance::position;
       ++round) {
    const double before = best;
    for (int trials = 0; trials < (K == 2 ? 8 : 16 * K); ++trials) {
      Vector<K> move;
      for (int i = 0; i < K; ++i)
        move[i] = uniform();
      const Vector<K> trial = (direction + stride * uniform() * move).normalized();
      if (const double value = sense * profile(trial); value > best) {
        best = value;
        direction = trial;
      }
    }
    stride *= best > before ? 1 : 0.5;
  }
  return sense * best;
}

/// The paper's Gamma, G_max / G_min. Between materials, where the paper does not apply and costs
/// are added up cell by cell, it is the largest ratio at one place.
template <int K, int N, class Profile>
double anisotropy(const Complex<K, N>& mesh, const Medium<K, N, Profile>& medium) {
  const std::vector<Vector<K>>& directions = Direction_lattice<K>::get().directions;
  Atlas<K, N> atlas(mesh, 1);
  double low = infinity, high = 0, ratio = 1;                   // refined
  double rough_low = infinity, rough_high = 0, rough_ratio = 0; // sampled
  const auto sample = [&](Index cell, const Spot<K>& spot) {
    atlas.set_origin(spot);
    const Chart<K, N> chart = atlas.chart(cell);
    typename Medium<K, N, Profile>::Scratch scratch;
    const Profile* profile = medium.at(atlas, chart, spot.in(chart.vertices), scratch);
    if (profile == nullptr)
      return;
    std::pair<double, Vector<K>> least{infinity, directions[0]}, most{0, directions[0]};
    for (const Vector<K>& direction : directions) {
      const double g = (*profile)(direction);
      least = g < least.first ? std::pair(g, direction) : least;
      most = g > most.first ? std::pair(g, direction) : most;
    }
    if (least.first >= rough_low && most.first <= rough_high &&
        most.first / least.first <= rough_ratio)
      return;
    rough_low = std::min(rough_low, least.first);
    rough_high = std::max(rough_high, most.first);
    rough_ratio = std::max(rough_ratio, most.first / least.first);
    const double g_min = extreme_weight(*profile, least.second, -1);
    const double g_max = extreme_weight(*profile, most.second, 1);
    if (!is_possible(g_max))
      throw Option_error("some directions are impossible at " + text(mesh.point(spot)) +
                         ", which the classic scheme cannot handle; use the guided scheme");
    low = std::min(low, g_min);
    high = std::max(high, g_max);
    ratio = std::max(ratio, g_max / g_min);
  };
  if (medium.has_materials() || medium.is_uniform()) {
    for (Index cell = 0; cell < (medium.is_uniform() ? 1 : mesh.number_of_cells()); ++cell)
      sample(cell, {mesh.cells[cell].corners, at_centre<K + 1>()});
    return ratio;
  }
  for (Index vertex = 0; vertex < mesh.number_of_vertices(); ++vertex)
    if (!mesh.stars[vertex].empty())
      sample(mesh.stars[vertex].front(), Spot<K>(vertex));
  return std::max(1.0, high / low);
}

} // namespace CGAL::Ordered_upwind::internal

#endif
