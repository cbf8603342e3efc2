// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_STRIP_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_STRIP_H

#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/geometry/Ray.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/support/inlining.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <cmath>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The cells that one step crosses, and the weight along it.
template <int K, int N>
struct Strip {
  struct Leg {
    Chart<K, N> chart;
    Numbers<K + 1> from, to;

    Vector<K> start() const { return combine(chart.points, from); }
    Vector<K> end() const { return combine(chart.points, to); }
  };

  std::vector<Leg> legs;
  std::size_t abandoned = 0; ///< the integrals that were cut short

  /// Walks anew. \returns false if the way is not free
  bool walk(const Atlas<K, N>& atlas, const Chart<K, N>& start, const Vector<K>& step,
            const Spot<K>& foot) {
    legs.clear();
    return travel(atlas, start, step, foot,
                  [&](const auto& chart, const auto& from, const auto& to) {
                    legs.push_back({chart, from, to});
                  });
  }

  /// The leg that holds the point a `share` of the way along `step`.
  const Leg& leg_at(const Vector<K>& step, double share) const {
    const double square = share * share * step.squaredNorm();
    auto leg = legs.begin();
    while (leg + 1 != legs.end() && leg->end().squaredNorm() < square)
      ++leg;
    return *leg;
  }

  const Leg& first_leg(const Vector<K>& step) const { return leg_at(step, tolerance::inside); }

  /// Whether it is seen to meet an obstacle that does not follow the cells.
  template <class Profile>
  CGAL_ORDERED_UPWIND_OUT_OF_LINE bool is_blocked(const Medium<K, N, Profile>& medium,
                                                  const Atlas<K, N>& atlas) const {
    return std::any_of(legs.begin(), legs.end(), [&](const Leg& leg) {
      return medium.is_on_fringe(leg.chart.cell) &&
             (leg.end() - leg.start()).norm() > tolerance::inside * leg.chart.size() &&
             medium.blocks(atlas, leg.chart, leg.from, leg.to);
    });
  }

  /// The mean, along `step`, of the offset from the centre of the cell.
  Vector<K> off_centre(const Vector<K>& step) const {
    Vector<K> sum = Vector<K>::Zero();
    for (const Leg& leg : legs)
      sum += (leg.end() - leg.start()).dot(step) *
             (0.5 * (leg.start() + leg.end()) - combine(leg.chart.points, at_centre<K + 1>()));
    return sum / step.squaredNorm();
  }

  /// Adds the cost up cell by cell, so that no layer is jumped: by the midpoint rule where the
  /// weight is close to `expected`, and with more care elsewhere.
  /// \param expected the cost of all of `step`, at the weight of its middle; 0 to trust no leg
  template <class Profile>
  CGAL_ORDERED_UPWIND_OUT_OF_LINE double cost(const Medium<K, N, Profile>& medium,
                                              const Atlas<K, N>& atlas, const Vector<K>& step,
                                              double expected) {
    const double inverse = 1 / step.squaredNorm();
    double sum = 0;
    for (const Leg& leg : legs) {
      const Vector<K> part = leg.end() - leg.start();
      const double share = part.dot(step) * inverse;
      if (part.squaredNorm() * inverse < tolerance::squared(tolerance::chain))
        continue;
      const Numbers<K + 1> middle = blend(leg.from, leg.to, 0.5);
      const double midpoint = medium.cost(atlas, leg.chart, middle, part);
      if (!is_possible(midpoint)) { // rounding may have turned the leg out of a possible direction
        sum += share * medium.cost(atlas, leg.chart, middle, step);
        continue;
      }
      const bool is_plain =
          std::abs(midpoint - share * expected) < threshold::uneven_leg * midpoint;
      sum += is_plain || !medium.varies_in_cells()
                 ? midpoint
                 : medium.integral(atlas, leg.chart, leg.from, leg.to, threshold::leg_accuracy,
                                   abandoned);
    }
    return sum;
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
