// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_GUIDED_RULE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_GUIDED_RULE_H

#include <CGAL/Ordered_upwind/internal/front/Queue.h>
#include <CGAL/Ordered_upwind/internal/front/Step.h>
#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/schemes/March.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>

#include <algorithm>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Keeps only an estimate for each Considered vertex, and searches the near front once, when the
/// vertex comes up for acceptance.
class Guided_rule {
public:
  template <class March>
  void start(March& march) const {
    for (const auto& piece : march.state.set.pieces) {
      const double least = *std::min_element(piece.values.begin(), piece.values.end());
      for (const Index vertex : march.mesh.cells[piece.cell].corners)
        march.consider(vertex, least);
    }
  }

  /// An estimate may be too low, behind a wall or in a slow material. The vertex then goes back
  /// under its true value. With no change to the front it gets that value again, and is accepted.
  template <int K, int N, class Profile>
  bool settle(March<K, N, Profile>& march, Index vertex, double key) const {
    const Step<K, N>& step = march.search.run(Spot<K>(vertex), march.number_accepted());
    if (step.value == infinity)
      return false;
    if (step.value >
        std::max(key, march.state.queue().top_key()) + threshold::late_value * step.cost) {
      march.state.consider(vertex, step.value);
      return false;
    }
    march.state.store(vertex, step);
    return true;
  }

  /// The estimate is the accepted vertex's tangent plane. Within one material that is never above
  /// the cost over the edge, so no vertex waits longer than it would under Dijkstra's rule.
  template <int K, int N, class Profile>
  void consider_neighbors(March<K, N, Profile>& march, Index vertex) {
    const Record<N>& record = march.state[vertex];
    const Vector<N> slope = march.state.sign * record.gradient, here = march.mesh.points[vertex];
    const auto tangent = [&](Index neighbor) {
      return slope.dot(march.mesh.points[neighbor] - here);
    };
    if (!march.search.updates.view.is_on_jump(vertex)) {
      const double margin = threshold::key_gain * march.search.updates.best.cost;
      const auto neighbors = march.neighbors(vertex);
      lowered_.resize(std::max(lowered_.size(), neighbors.size() + 1));
      Queue::Entry* end = lowered_.data();
      for (const Index neighbor : neighbors) { // with no branch to mispredict
        *end = {record.value + tangent(neighbor), neighbor};
        end += march.state.would_gain(neighbor, end->key + margin);
      }
      for (const Queue::Entry* entry = lowered_.data(); entry != end; ++entry)
        march.consider(entry->vertex, entry->key);
      return;
    }
    const Atlas<K, N>& atlas = march.search.updates.view.atlas;
    for (const Index cell : march.mesh.stars[vertex]) {
      const Chart<K, N> chart = atlas.chart(cell);
      typename Medium<K, N, Profile>::Scratch scratch;
      const Profile* profile = march.medium.at(atlas, chart, at_centre<K + 1>(), scratch);
      for (int j = 0; profile != nullptr && j <= K; ++j)
        if (const Index neighbor = chart.vertices[j]; !march.is_accepted(neighbor))
          march.consider(neighbor,
                         record.value +
                             std::min(tangent(neighbor), (*profile)(Vector<K>(-chart.points[j]))));
    }
  }

  /// Put off until each vertex is settled.
  template <class March>
  void update_considered(March&, Index) const {}

private:
  std::vector<Queue::Entry> lowered_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
