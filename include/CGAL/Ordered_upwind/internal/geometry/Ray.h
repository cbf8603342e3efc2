// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_GEOMETRY_RAY_H
#define CGAL_ORDERED_UPWIND_INTERNAL_GEOMETRY_RAY_H

#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/support/inlining.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <Eigen/LU>

#include <algorithm>
#include <cmath>
#include <utility>

namespace CGAL::Ordered_upwind::internal {

/// A straight line from the atlas's origin, walked cell by cell.
///
/// Rays through vertices and along edges are the rule on a grid. So the ray starts a hair inside
/// its first cell, from where it crosses facets only, and its crossings are snapped back to the
/// faces that they graze. Each step is a pivot of the simplex method on the cell's shadow along
/// the ray. That never divides by the cell's volume, so slivers and flat cells are no special case.
template <int K, int N>
class Ray {
public:
  Chart<K, N> chart;    ///< the current cell; the ray leaves through its first `K` corners
  Numbers<K + 1> entry; ///< where the ray enters it
  Numbers<K + 1> exit;  ///< where it leaves; the last coordinate is 0
  Vector<K> end;        ///< `exit`, in the chart

  /// \param start any cell at the origin: the ray turns about the origin to the right one
  Ray(const Atlas<K, N>& atlas, const Chart<K, N>& start, const Vector<K>& direction)
      : chart(start), atlas_(&atlas), direction_(direction) {
    if constexpr (K == N)
      if (atlas.mesh().is_on_wall(atlas.origin().vertices[0]))
        face_direction();
    entry = atlas.origin().in(chart.vertices);
    const Numbers<K + 1> rates = barycentric_rates(chart.points, direction);
    Numbers<K + 1> inside;
    for (int i = 0; i <= K; ++i)
      inside[i] = entry[i] + tolerance::hair * (inner_point(i) - entry[i]);
    leave(inside, rates);
    is_lost_ |= atlas.mesh().is_flat[chart.cell];
    tiny_square_ = tolerance::formula * edge_matrix(chart.points).squaredNorm();
  }

  /// Whether it has no valid exit. Only degenerate geometry causes that.
  bool is_lost() const { return is_lost_; }

  /// Whether it is still turning about the origin.
  bool is_at_origin() const { return end.squaredNorm() <= tiny_square_; }

  /// Goes on to the next cell.
  /// \returns false at a wall, where `chart` stays as it was, or if the ray is lost
  bool advance() {
    if (!atlas_->cross(chart, direction_))
      return false;
    // Write the apex as an affine mix of the facet's corners, plus a multiple of the direction.
    Matrix<K> basis;
    for (int i = 1; i < K; ++i)
      basis.col(i - 1) = chart.points[i] - chart.points[0];
    basis.col(K - 1) = direction_;
    const Vector<K> mix = basis.inverse() * (chart.points[K] - chart.points[0]);
    Numbers<K + 1> rates;
    rates[0] = -1;
    for (int i = 1; i < K; ++i)
      rates[0] -= rates[i] = -mix[i - 1];
    rates[K] = 1;
    entry = exit;
    const Vector<K> before = end;
    leave(unsnapped_, rates);
    // Where cells overlap, the next one lies behind.
    if ((end - before).dot(direction_) < 0 &&
        (end - before).squaredNorm() > tolerance::chain * before.squaredNorm() + tiny_square_)
      is_lost_ = true;
    // No useful ray enters a cell twice. Brent's trick sees a circle soon; the count sees all.
    is_lost_ |= chart.cell == milestone_ || ++steps_ > atlas_->mesh().number_of_cells();
    if ((steps_ & (steps_ - 1)) == 0)
      milestone_ = chart.cell;
    return !is_lost_;
  }

private:
  /// Barycentric coordinates in no simple ratio, so that a shift towards them runs along no face.
  static constexpr double inner_point(int i) {
    return (1 + 0.3719 * (i * i - K * (2 * K + 1) / 6.0) / K) / (K + 1);
  }

  /// Moves `position` at `rates` until a coordinate is 0.
  void leave(Numbers<K + 1> position, const Numbers<K + 1>& rates) {
    int first = K;
    double time = infinity;
    for (int i = 0; i <= K; ++i) {
      const double until = rates[i] < 0 ? position[i] / -rates[i] : infinity;
      first = until < time ? i : first;
      time = std::min(time, until);
    }
    is_lost_ = !(time < infinity);
    double sum = 0;
    for (int i = 0; i <= K; ++i)
      position[i] += time * rates[i];
    for (int i = 0; i < K; ++i) {
      if (i == first) {
        chart.face_away_from(i);
        std::swap(entry[i], entry[K]);
        position[i] = position[K];
      }
      sum += position[i] = std::max(0.0, position[i]);
    }
    position[K] = 0;
    is_lost_ |= !(std::abs(sum - 1) < tolerance::lost_ray);
    if (std::abs(sum - 1) > tolerance::formula)
      for (double& coordinate : position)
        coordinate /= sum;
    unsnapped_ = position;
    exit = snapped(position, tolerance::graze);
    end = combine(chart.points, exit);
  }

  /// Turning about an origin on a wall could run into the wall, so look at every cell there.
  CGAL_ORDERED_UPWIND_OUT_OF_LINE void face_direction() {
    double best = -infinity;
    atlas_->mesh().for_each_cell_at(atlas_->origin(), [&](Index cell) {
      if (best >= 0 || atlas_->mesh().is_flat[cell])
        return;
      const Chart<K, N> trial = atlas_->chart(cell);
      const Numbers<K + 1> rates = barycentric_rates(trial.points, direction_);
      const Numbers<K + 1> origin = atlas_->origin().in(trial.vertices);
      double least = infinity, most = 0;
      for (int i = 0; i <= K; ++i) {
        least = origin[i] > 0 ? least : std::min(least, rates[i]);
        most = std::max(most, std::abs(rates[i]));
      }
      if (least / most > best) {
        best = least / most;
        chart = trial;
      }
    });
  }

  const Atlas<K, N>* atlas_;
  Vector<K> direction_;
  Numbers<K + 1> unsnapped_;
  double tiny_square_ = 0; // a squared length that is mere rounding
  Index steps_ = 0, milestone_ = none;
  bool is_lost_ = false;
};

/// Walks from the origin along `step` to `foot`, and calls `leg(chart, from, to)` in each cell.
/// \returns false if a wall is in the way, or if the line comes out on another layer or side
template <int K, int N, class Leg>
bool travel(const Atlas<K, N>& atlas, const Chart<K, N>& start, const Vector<K>& step,
            const Spot<K>& foot, const Leg& leg) {
  if (foot.lies_in(start.vertices)) {
    leg(start, atlas.origin().in(start.vertices), foot.in(start.vertices));
    return true;
  }
  const double square = step.squaredNorm();
  for (Ray<K, N> ray(atlas, start, step); !ray.is_lost();) {
    if (foot.lies_in(ray.chart.vertices)) {
      leg(ray.chart, ray.entry, foot.in(ray.chart.vertices));
      return true;
    }
    if (ray.end.squaredNorm() > (1 + tolerance::inside) * square)
      break;
    if (ray.entry != ray.exit)
      leg(ray.chart, ray.entry, ray.exit);
    if (!ray.advance())
      break;
  }
  return false;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
