// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_LOCAL_WEIGHT_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_LOCAL_WEIGHT_H

#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/medium/Strip.h>
#include <CGAL/Ordered_upwind/internal/medium/for_each_neighbor.h>
#include <CGAL/Ordered_upwind/internal/profiles/Ellipsoid_profile.h>
#include <CGAL/Ordered_upwind/internal/support/inlining.h>

#include <algorithm>

namespace CGAL::Ordered_upwind::internal {

/// The weight at the middle of a step, with its change in space to first order.
template <int K, int N, class Profile>
class Local_weight {
public:
  const Profile* profile = nullptr; ///< null in an obstacle
  /// Half the gradient in x of the step's cost: moving either end moves the middle half as far.
  /// Rays bend by it. A gradient that lacks it is wrong by O(h), and the scheme loses an order.
  Vector<K> pull = Vector<K>::Zero();
  /// Where the weight is given by cell: what the gradient of F in the step gains from the centre of
  /// the cell, where `profile` holds, to the middle of the step.
  Vector<K> lean = Vector<K>::Zero();
  bool is_rough = false; ///< the mesh does not resolve the weight here

  Local_weight(const Medium<K, N, Profile>& medium, const Atlas<K, N>& atlas,
               const Strip<K, N>& strip, const Vector<K>& step) {
    if (medium.is_uniform()) {
      profile = &medium.uniform();
      return;
    }
    const auto& leg = strip.leg_at(step, 0.5);
    double share = 0.5;
    if (strip.legs.size() > 1) {
      const double from = leg.start().dot(step), to = leg.end().dot(step);
      share = to > from ? std::clamp((step.squaredNorm() / 2 - from) / (to - from), 0.0, 1.0) : 0.5;
    }
    const Numbers<K + 1> middle = blend(leg.from, leg.to, share);
    profile = medium.at(atlas, leg.chart, middle, scratch_);
    if (profile == nullptr)
      return;
    if constexpr (is_ellipsoid<K, Profile>)
      if (medium.is_graded)
        recover(medium, atlas, leg.chart, middle, step);
    if (!medium.varies_in_cells())
      return;
    const auto gradient = medium.spatial_gradient(atlas, leg.chart, middle, step, (*profile)(step));
    is_rough = !gradient;
    if (gradient)
      pull = 0.5 * *gradient;
  }

  /// In a cell of one material, which fills its space.
  Local_weight(const Medium<K, N, Profile>& medium, Index cell) {
    profile = medium.of_cell(cell, scratch_);
  }

  Local_weight(const Local_weight&) = delete;
  Local_weight& operator=(const Local_weight&) = delete;

private:
  /// Cells that differ little are samples of a smooth weight, and bend rays as it does. Its change
  /// in space is fitted to the cell's neighbours by least squares.
  CGAL_ORDERED_UPWIND_INNER_LOOP void recover(const Medium<K, N, Profile>& medium,
                                              const Atlas<K, N>& atlas, const Chart<K, N>& chart,
                                              const Numbers<K + 1>& middle, const Vector<K>& step) {
    const Vector<K> own = profile_gradient(*profile, step);
    if (!is_possible(own.dot(step)))
      return;
    const Vector<K> centre = combine(chart.points, at_centre<K + 1>());
    const double most = 2 * threshold::steepest_grade * own.dot(step);
    Matrix<K> spread = Matrix<K>::Zero(), changes = Matrix<K>::Zero();
    for (const Vector<K>& corner : chart.points)
      spread += threshold::cautious_fit * (centre - corner) * (centre - corner).transpose();
    for_each_neighbor(medium, atlas, chart, [&](const Profile& other, const Vector<K>& offset) {
      if (const Vector<K> change = profile_gradient(other, step) - own;
          std::abs(change.dot(step)) < most) {
        spread += offset * offset.transpose();
        changes += change * offset.transpose();
      }
    });
    if (const Matrix<K> rates = changes * spread.inverse(); rates.allFinite()) {
      pull = 0.5 * rates.transpose() * step;
      lean = rates * (combine(chart.points, middle) - centre);
    }
  }

  typename Medium<K, N, Profile>::Scratch scratch_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
