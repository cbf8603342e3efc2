// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_FIND_FRINGE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_FIND_FRINGE_H

#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/support/look_ahead.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>

#include <algorithm>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The cells beside those whose centres are in an obstacle, if the weight varies within cells.
/// Steps there are probed along their length, lest they jump a thin wall. Few weights have such
/// obstacles, so a sample of the cells is tried first.
template <int K, int N, class Profile>
std::vector<bool> find_fringe(const Medium<K, N, Profile>& medium) {
  const Complex<K, N>& mesh = medium.mesh();
  const auto is_closed = [&](std::size_t cell) {
    typename Medium<K, N, Profile>::Scratch scratch;
    const auto index = static_cast<Index>(cell);
    return look_ahead(
        [&] { return medium.unmended_at(index, at_centre<K + 1>(), scratch) == nullptr; }, false);
  };
  const std::size_t cells = medium.varies_in_cells() ? mesh.cells.size() : 0;
  const std::size_t probes =
      std::min(cells, std::max(cells / threshold::cells_per_probe, threshold::least_probes));
  bool has_obstacle = false;
  for (std::size_t i = 0; i < probes && !has_obstacle; ++i)
    has_obstacle = is_closed(i * cells / probes);
  if (!has_obstacle)
    return {};

  std::vector<bool> is_touched(mesh.points.size()), fringe(cells);
  for (std::size_t cell = 0; cell < cells; ++cell)
    if (is_closed(cell))
      for (const Index vertex : mesh.cells[cell].corners)
        is_touched[vertex] = true;
  for (std::size_t cell = 0; cell < cells; ++cell)
    for (const Index vertex : mesh.cells[cell].corners)
      fringe[cell] = fringe[cell] || is_touched[vertex];
  return fringe;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
