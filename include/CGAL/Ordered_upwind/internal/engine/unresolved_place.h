// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ENGINE_UNRESOLVED_PLACE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ENGINE_UNRESOLVED_PLACE_H

#include <CGAL/Ordered_upwind/internal/front/March_state.h>
#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/geometry/frames.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/support/look_ahead.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The ratio of the dearest to the cheapest corner of a cell, for the travel of a vertex.
template <int K, int N, class Profile>
double contrast(const Medium<K, N, Profile>& medium, Index cell, const Record<N>& record) {
  const Vector<K> step = in_frame(own_chart(medium.mesh(), cell).frame, record.direction);
  double low = infinity, high = 0;
  for (int i = 0; i <= K && !step.isZero(0); ++i) {
    typename Medium<K, N, Profile>::Scratch scratch;
    const auto corner = blend(at_corner<K + 1>(i), at_centre<K + 1>(), tolerance::inside);
    if (const Profile* profile = medium.unmended_at(cell, corner, scratch, record.value)) {
      low = std::min(low, (*profile)(step));
      high = std::max(high, (*profile)(step));
    }
  }
  return is_possible(high) ? high / low : 0; // the edge of what can be reached is no trouble
}

/// The same ratio at the cell's centre, over the time that the travel takes to cross the cell.
template <int K, int N, class Profile>
double contrast_in_time(const Medium<K, N, Profile>& medium, Index cell, const Record<N>& record,
                        double earliest) {
  const Chart<K, N> chart = own_chart(medium.mesh(), cell);
  const Vector<K> step = chart.size() * in_frame(chart.frame, record.direction);
  const auto cost_at = [&](double time) {
    typename Medium<K, N, Profile>::Scratch scratch;
    const Profile* profile = medium.unmended_at(cell, at_centre<K + 1>(), scratch, time);
    return profile ? (*profile)(step) : infinity;
  };
  const double last = step.isZero(0) ? infinity : cost_at(record.value);
  if (!is_possible(last))
    return 0;
  const double span = std::min(last, record.value - earliest);
  const auto [low, high] =
      std::minmax({cost_at(record.value - span), cost_at(record.value - span / 2), last});
  return is_possible(high) ? high / low : 0;
}

/// If the weight is plainly unresolved in much of what a march has reached, a place amid the
/// trouble. It looks at a sample of the vertices, each along its own characteristic.
template <int K, int N, class Profile>
std::optional<Vector<N>> unresolved_place(const Medium<K, N, Profile>& medium,
                                          const March_state<K, N>& state) {
  if (!medium.varies_in_cells())
    return std::nullopt;
  const Complex<K, N>& mesh = medium.mesh();
  const std::size_t reached = state.accepted().size();
  const std::size_t samples =
      std::min({reached, std::max(reached / threshold::vertices_per_sample, threshold::few_samples),
                threshold::many_samples});
  std::vector<Vector<N>> places;
  for (std::size_t i = 0; i < samples; ++i) {
    const Index vertex = state.accepted()[(2 * i + 1) * reached / (2 * samples)];
    const auto star = mesh.stars[vertex];
    const Index cell = star.begin()[i % star.size()];
    const auto is_unresolved = [&] {
      return contrast(medium, cell, state[vertex]) > threshold::plain_contrast ||
             (medium.varies_in_time() &&
              contrast_in_time(medium, cell, state[vertex], state.set.least_value) >
                  threshold::plain_contrast);
    };
    if (look_ahead(is_unresolved, false))
      places.push_back(mesh.points[vertex]);
  }
  if (places.size() <= samples / threshold::samples_per_unresolved)
    return std::nullopt;
  const auto spread = [&](const Vector<N>& centre) {
    double sum = 0;
    for (const Vector<N>& place : places)
      sum += (place - centre).norm();
    return sum;
  };
  return *std::min_element(places.begin(), places.end(),
                           [&](const auto& a, const auto& b) { return spread(a) < spread(b); });
}

} // namespace CGAL::Ordered_upwind::internal

#endif
