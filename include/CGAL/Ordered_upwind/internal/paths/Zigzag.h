// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PATHS_ZIGZAG_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PATHS_ZIGZAG_H

#include <CGAL/Ordered_upwind/internal/geometry/Ray.h>
#include <CGAL/Ordered_upwind/internal/paths/Leg_costs.h>
#include <CGAL/Ordered_upwind/internal/paths/Route.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>

#include <algorithm>
#include <functional>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Joins two spots by one stretch on each of the headings that make good a course. A stretch bends
/// where its heading does, so the course that leads to the end is found by shooting.
template <int K, int N>
class Zigzag {
public:
  using Legs = std::vector<typename Route<K>::Leg>;
  using Test = std::function<bool(const Vector<N>&)>;

  explicit Zigzag(Leg_costs<K, N>& costs) : costs_(costs), atlas_(costs.mesh, costs.sign()) {}

  /// \param heading in space and mirrored; the first stretch is the one that is nearest to it
  /// \param may_pass tells the points that a shot may come to
  /// \returns legs without costs; none if a wall is in the way or the shots do not settle
  Legs join(const Spot<K>& from, Index cell, const Spot<K>& to, const Vector<N>& heading,
            const Test& may_pass) {
    const Vector<N> end = costs_.mesh.point(to);
    const Chart<K, N> start = costs_.chart(cell);
    Vector<K> course = in_frame<N, K>(start.frame, costs_.sign() * (end - costs_.mesh.point(from)));
    const double close = tolerance::graze * (course.norm() + start.size());

    // Broyden's method. `response` estimates how the end of a shot moves with its course.
    Matrix<K> response = Matrix<K>::Identity();
    Vector<K> change = Vector<K>::Zero();
    for (int shots = 0; shots < threshold::shots_per_zigzag; ++shots) {
      if (!(course.squaredNorm() > 0 && course.allFinite()) ||
          !shoot(from, start, course, heading, may_pass))
        break;
      const Vector<N> gap = costs_.sign() * (end - costs_.mesh.point(spot_));
      if (gap.norm() <= close)
        return lands_at(to) ? legs_ : Legs();
      const Vector<K> miss = in_frame<N, K>(start.frame, gap - missing_ * heading_);
      if (shots > 0)
        response -= miss * change.transpose() / change.squaredNorm();
      change = response.inverse() * miss;
      if (!(change.norm() < course.norm()))
        break;
      course += change;
    }
    return {};
  }

private:
  Tacks<K> parts(const Chart<K, N>& chart, const Numbers<K + 1>& at, const Vector<K>& step) {
    const Tacks<K> tacks = costs_.tacks(chart, at, step);
    return tacks.empty() ? Tacks<K>{step} : tacks;
  }

  /// The heading at a place that carries on from the one before.
  Vector<K> heading_at(const Chart<K, N>& chart, const Numbers<K + 1>& at,
                       const Vector<N>& before) {
    const Vector<K> old = in_frame(chart.frame, before), course = in_frame(chart.frame, course_);
    Vector<K> best = course.normalized();
    double most = -infinity;
    for (const Vector<K>& part : course.isZero(0) ? Tacks<K>() : parts(chart, at, course))
      if (const double alignment = part.normalized().dot(old); alignment > most) {
        most = alignment;
        best = part.normalized();
      }
    return best;
  }

  /// Only the last stretch may end at a wall, since the end of the zigzag may be on one.
  bool shoot(const Spot<K>& from, const Chart<K, N>& start, const Vector<K>& course,
             const Vector<N>& heading, const Test& may_pass) {
    Tacks<K> stretches = parts(start, from.in(start.vertices), course);
    const Vector<K> first = in_frame(start.frame, heading);
    for (auto next = stretches.begin(); next != stretches.end(); ++next)
      std::iter_swap(next,
                     std::max_element(next, stretches.end(), [&](const auto& a, const auto& b) {
                       return a.normalized().dot(first) < b.normalized().dot(first);
                     }));
    legs_.clear();
    course_ = start.frame * course;
    spot_ = from;
    cell_ = start.cell;
    missing_ = 0;
    for (const Vector<K>& stretch : stretches) {
      if (missing_ > 0)
        return false;
      heading_ = start.frame * stretch.normalized();
      for (missing_ = stretch.norm(); missing_ > 0 && advance();)
        if (legs_.size() > 2 * costs_.mesh.cells.size() + K || !may_pass(costs_.mesh.point(spot_)))
          return false;
    }
    return !legs_.empty();
  }

  /// Adds the leg in one cell, on the heading of its middle.
  bool advance() {
    atlas_.set_origin(spot_);
    Chart<K, N> chart = atlas_.chart(cell_);
    Numbers<K + 1> middle = spot_.in(chart.vertices), end = middle;
    double length = 0;
    for (int round = 0; round < threshold::headings_per_leg; ++round) {
      const Vector<K> heading = heading_at(chart, middle, heading_);
      const Vector<N> turned = chart.frame * heading;
      if (round > 0 && (turned - heading_).norm() < tolerance::graze)
        break;
      Ray<K, N> ray(atlas_, chart, heading);
      while (!ray.is_lost() && ray.is_at_origin())
        if (!ray.advance())
          return false;
      if (ray.is_lost())
        return false;
      chart = ray.chart;
      heading_ = chart.frame * heading;
      length = std::min(missing_, ray.end.norm());
      end = blend(spot_.in(chart.vertices), ray.exit, length / ray.end.norm());
      middle = blend(spot_.in(chart.vertices), end, 0.5);
    }
    missing_ -= length;
    legs_.push_back({chart.cell, spot_, Spot<K>(chart.vertices, end), 0});
    spot_ = legs_.back().to;
    cell_ = chart.cell;
    return true;
  }

  /// The shot may have passed the end by a hair, into the next cell.
  bool lands_at(const Spot<K>& to) {
    for (int tries = 0; tries <= K && !legs_.empty(); ++tries, legs_.pop_back())
      if (to.lies_in(costs_.mesh.cells[legs_.back().cell].corners)) {
        legs_.back().to = to;
        return true;
      }
    return false;
  }

  Leg_costs<K, N>& costs_;
  Atlas<K, N> atlas_;
  Vector<N> course_ = Vector<N>::Zero();
  Legs legs_;

  // Where the shot has come to, and what is left of its stretch.
  Spot<K> spot_;
  Index cell_ = none;
  Vector<N> heading_ = Vector<N>::Zero();
  double missing_ = 0;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
