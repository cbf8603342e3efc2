// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_OWN_FACETS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_OWN_FACETS_H

#include <CGAL/Ordered_upwind/internal/update/Front_view.h>

#include <algorithm>
#include <tuple>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The far facets of the smooth cells at an origin that have an accepted corner, the most promising
/// first. A vertex in a volume has two dozen, of which few can matter.
template <int K, int N, class Profile>
class Own_facets {
public:
  struct Entry {
    double least; ///< a generous guess at what the facet offers
    Index cell;
    int opposite; ///< the corner that it leaves out
  };

  const std::vector<Entry>& find(const Front_view<K, N, Profile>& view) {
    entries_.clear();
    typename Medium<K, N, Profile>::Scratch scratch;
    const Profile* profile = nullptr;
    view.mesh.for_each_cell_at(view.atlas.origin(), [&](Index cell) {
      const auto& corners = view.mesh.cells[cell].corners;
      const Numbers<K + 1> origin = view.atlas.origin().in(corners);
      for (int i = 0; i <= K && !view.nodes.is_rough(cell); ++i) {
        if (origin[i] == 0)
          continue;
        Chart<K, N> chart = view.atlas.chart(cell);
        if (profile == nullptr || K < N)
          profile = view.medium.at(view.atlas, chart,
                                   blend(origin, at_centre<K + 1>(), tolerance::inside), scratch);
        chart.face_away_from(i);
        if (const double least = guess(view, chart, profile); least < infinity)
          entries_.push_back({least, cell, i});
      }
    });
    std::sort(entries_.begin(), entries_.end(), [](const Entry& a, const Entry& b) {
      return std::tie(a.least, a.cell, a.opposite) < std::tie(b.least, b.cell, b.opposite);
    });
    return entries_;
  }

private:
  /// The paper's update under the weight at the origin, less a margin.
  static double guess(const Front_view<K, N, Profile>& view, const Chart<K, N>& chart,
                      const Profile* profile) {
    Mask accepted = 0;
    Numbers<K> values{};
    for (int j = 0; j < K; ++j)
      if (view.is_accepted(chart.vertices[j])) {
        accepted |= bit(j);
        values[j] = view.state[chart.vertices[j]].value;
      }
    if (accepted == 0)
      return infinity;
    if (profile == nullptr || view.mesh.is_flat[chart.cell])
      return -infinity;
    const Numbers<K> z = facet_minimum(*profile, chart.facet(), values, accepted);
    return combine(values, z) +
           threshold::own_facet_discount<K> * (*profile)(combine(chart.facet(), z));
  }

  std::vector<Entry> entries_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
