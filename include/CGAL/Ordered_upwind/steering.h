// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_STEERING_H
#define CGAL_ORDERED_UPWIND_STEERING_H

#include <CGAL/Ordered_upwind/Field.h>
#include <CGAL/Ordered_upwind/Path.h>
#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/support/Access.h>

#include <algorithm>
#include <vector>

namespace CGAL::Ordered_upwind {

/// What to steer on each segment of a path: the velocity through the water, whose direction is the
/// heading. It is the velocity over the ground less the drift, where cost is time.
///
/// \param domain That of the path.
/// \param path Such as one from `Solution::tacking_path()`.
/// \param drift That of the weight, if it has one.
template <class Domain, int N = Domain::ambient_dimension>
std::vector<typename Domain::Point> steering(
    const Domain& domain, const Path<Domain>& path,
    const Field<Domain::ambient_dimension, typename Domain::Point>& drift = Vector<N>::Zero()) {
  constexpr int K = Domain::dimension;
  const auto& data = internal::Access::data(domain);
  internal::Atlas<K, N> atlas(data.complex, 1);
  std::vector<Vector<N>> velocities;
  double longest = 0;
  for (std::size_t i = 0; i < path.segments.size(); ++i)
    longest = std::max(longest, (path.points[i + 1] - path.points[i]).norm());
  for (std::size_t i = 0; i < path.segments.size(); ++i) {
    // The direction of a very short segment is mostly rounding, so it takes that of the next.
    const Vector<N> step = path.points[i + 1] - path.points[i];
    const double time = path.costs[i + 1] - path.costs[i];
    if (step.norm() < internal::tolerance::longest_snap * longest || !(time > 0))
      continue;
    const auto& segment = path.segments[i];
    const auto chart = internal::own_chart(data.complex, data.cell_index(segment.cell));
    internal::Numbers<K + 1> middle;
    for (int j = 0; j <= K; ++j)
      middle[j] = (segment.source.data()[j] + segment.target.data()[j]) / 2;
    atlas.clock = internal::Clock<N>{path.cost - path.costs.back() + path.costs[i] + time / 2};
    const Vector<N> carried =
        chart.frame * (chart.frame.transpose() * drift(atlas.place(chart, middle)));
    velocities.resize(i + 1, step / time - carried);
  }
  velocities.resize(path.segments.size(),
                    velocities.empty() ? Vector<N>::Zero() : Vector<N>(velocities.back()));
  return velocities;
}

} // namespace CGAL::Ordered_upwind

#endif
