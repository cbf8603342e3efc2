// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_GUIDES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_GUIDES_H

#include <CGAL/Ordered_upwind/internal/front/Step.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>
#include <CGAL/Ordered_upwind/internal/update/Front_view.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The vertices that may tell an origin where its characteristic goes, and what each promises.
template <int K, int N, class Profile>
class Guides {
public:
  using View = Front_view<K, N, Profile>;

  struct Guide {
    double promise;
    Index vertex;
  };

  const Guide* begin() const { return guides_.data(); }
  const Guide* end() const { return end_; }
  bool is_empty() const { return begin() == end(); }

  /// The accepted neighbours of a vertex, or the vertices of the face that holds another origin.
  void find(const View& view) {
    const Spot<K>& origin = view.atlas.origin();
    const auto nearby = view.nearby();
    if (guides_.size() <= nearby.size())
      guides_.resize(nearby.size() + 1);
    end_ = guides_.data();
    for (const Index vertex : nearby) { // with no branch to mispredict
      end_->vertex = vertex;
      end_ += static_cast<int>(origin.size > 1) | static_cast<int>(view.is_accepted(vertex));
    }
    if (!view.nodes.is_empty())
      end_ = std::remove_if(guides_.data(), end_, [&](const Guide& guide) {
        return view.nodes.is_singular(guide.vertex);
      });
    for (Guide* guide = guides_.data(); guide != end_; ++guide)
      guide->promise = view.promise(guide->vertex);
  }

  Guide take_lowest() {
    Guide* lowest = guides_.data();
    for (Guide* guide = lowest + 1; guide < end_; ++guide)
      lowest += (guide - lowest) * (guide->promise < lowest->promise);
    return std::exchange(*lowest, *--end_);
  }

  /// Drops those that have nothing to add to the `best` step.
  void prune(const View& view, const Step<K, N>& best) {
    end_ = std::remove_if(guides_.data(), end_,
                          [&](const Guide& guide) { return !promises_more(view, guide, best); });
  }

private:
  /// Whether a guide may belong to another front than the best step, and a lower one. A convex
  /// front promises too little from every side, but then it does so in both directions alike.
  static bool promises_more(const View& view, const Guide& guide, const Step<K, N>& best) {
    if (best.value == infinity)
      return true;
    const Record<N>& record = view.state[guide.vertex];
    const bool is_one_source = record.anchor == best.anchor && record.label == best.label;
    constexpr double turn = threshold::turn_within_front;
    if (is_one_source &&
        (record.gradient - best.gradient).squaredNorm() < turn * turn * best.gradient.squaredNorm())
      return false;
    const double gap = guide.promise - best.value;
    if (gap > -tolerance::position * best.cost)
      return false;
    // Where rays are straight, only one cone is known to be one front. Where they bend, anchors
    // say little: each ray that grazes a curved wall has its own.
    if (!view.medium.varies_in_cells() && !(is_one_source && record.anchor != none))
      return true;
    const double back = best.value + best.gradient.dot(view.atlas.offset(guide.vertex));
    return record.label != best.label || back - record.value > threshold::ridge_slack * gap;
  }

  std::vector<Guide> guides_;
  Guide* end_ = nullptr;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
