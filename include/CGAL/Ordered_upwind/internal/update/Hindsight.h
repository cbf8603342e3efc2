// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_HINDSIGHT_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_HINDSIGHT_H

#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/update/Near_front_search.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The march learns of a front from a vertex's accepted neighbours. Under anisotropy those of the
/// lowest front may all come later, and a vertex beside a ridge then goes to another. This looks
/// again once the march is over, with all the vertices around as guides.
template <int K, int N, class Profile>
class Hindsight {
public:
  explicit Hindsight(Near_front_search<K, N, Profile>& search)
      : search_(search), view_(search.updates.view) {}

  /// Whether the vertex has a step to a lower front. That is then the search's best.
  bool improves(Index vertex) {
    const Record<N>& own = view_.state[vertex];
    if (own.is_on_set() || view_.nodes.node_at(vertex) != none)
      return false;
    if (search_.has_sight_lines())
      return sights_lower_cone(vertex);
    const Step<K, N>& best =
        search_.updates.find_best(Spot<K>(vertex), view_.state.rank(vertex), [&] {
          look_around(vertex);
          find_rivals(vertex);
          for (const auto& [promise, rival] : rivals_)
            if (promise < search_.updates.best.value)
              search_.follow_distant(rival);
          try_apexes();
        });
    return best.value < own.value - threshold::hindsight_gain * best.cost && differ(own, best);
  }

private:
  /// Such values have no error of their own, so any gain counts.
  bool sights_lower_cone(Index vertex) {
    const Step<K, N>& best = search_.updates.find_best(Spot<K>(vertex), view_.state.rank(vertex),
                                                       [&] { search_.try_cones(true); });
    return best.value < view_.state[vertex].value - tolerance::position * best.cost;
  }

  static bool differ(const Record<N>& own, const Record<N>& other) {
    return other.anchor != own.anchor || other.label != own.label ||
           (other.gradient - own.gradient).squaredNorm() >
               tolerance::squared(threshold::turn_within_front) * own.gradient.squaredNorm();
  }

  /// Near a wall it looks twice as far, since a corner's front may have no vertex of its own.
  void look_around(Index vertex) {
    around_.assign(1, vertex);
    std::size_t rings = threshold::hindsight_rings<K>, done = 0;
    for (std::size_t ring = 0; ring < rings; ++ring)
      for (const std::size_t end = around_.size(); done < end; ++done)
        for (const Index next : view_.mesh.links[around_[done]])
          if (view_.state.is_accepted(next) && !view_.nodes.is_singular(next) &&
              std::find(around_.rbegin(), around_.rend(), next) == around_.rend()) {
            around_.push_back(next);
            if (K == 2 && view_.medium.is_on_wall(next))
              rings = 2 * threshold::hindsight_rings<K>;
          }
  }

  /// One vertex of each other front that promises less, the lowest first.
  void find_rivals(Index vertex) {
    rivals_.clear();
    const Record<N>& own = view_.state[vertex];
    for (const Index other : around_) {
      const Record<N>& record = view_.state[other];
      if (!record.is_on_set() && view_.promise(other) < own.value && differ(own, record) &&
          std::all_of(rivals_.begin(), rivals_.end(),
                      [&](const auto& known) { return differ(view_.state[known.second], record); }))
        rivals_.emplace_back(view_.promise(other), other);
    }
    std::sort(rivals_.begin(), rivals_.end());
  }

  /// The corners at which the vertices around bend, and those of them that may be corners.
  void try_apexes() {
    apexes_.clear();
    for (auto other = around_.begin() + 1; other != around_.end(); ++other)
      for (const Index apex :
           {view_.state[*other].anchor, view_.medium.is_on_wall(*other) ? *other : none})
        if (std::find(apexes_.begin(), apexes_.end(), apex) == apexes_.end()) {
          apexes_.push_back(apex);
          search_.try_apex(apex, *other);
        }
  }

  Near_front_search<K, N, Profile>& search_;
  const Front_view<K, N, Profile>& view_;
  std::vector<Index> around_, apexes_;
  std::vector<std::pair<double, Index>> rivals_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
