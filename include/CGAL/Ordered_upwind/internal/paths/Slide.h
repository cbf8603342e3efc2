// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PATHS_SLIDE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PATHS_SLIDE_H

#include <CGAL/Ordered_upwind/internal/paths/Leg_costs.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// A step of Newton's method for a polyline whose joints slide on their faces.
///
/// Each joint shares a leg with two others only, so the Hessian is block tridiagonal. The variables
/// of a joint are its barycentric coordinates after the first.
template <int K, int N>
class Slide {
  static constexpr int D = K - 1;

public:
  /// What the whole step should save.
  double gain = 0;

  Slide(Leg_costs<K, N>& costs, const Polyline<K>& line) : costs_(costs), line_(line) {
    if (!solve(false) && !(costs.nature.varies_in_cells && solve(true)))
      gain = 0;
  }

  /// The share of the step at which the first joint comes to a rim.
  double room() const {
    double least = infinity;
    const auto bound = [&](const auto& coordinates, const Row& row) {
      for (int j = 0; j <= std::min(row.freedom, D); ++j)
        if (const double fall = j == 0 ? row.step.sum() : -row.step[j - 1]; fall > 0)
          least = std::min(least, coordinates[j] / fall);
    };
    for (std::size_t i = 1; i < line_.last(); ++i)
      bound(line_.joints[i].spot.coordinates, rows_[i]);
    if (line_.landing)
      bound(line_.landing->coordinates, rows_.back());
    return least;
  }

  /// The polyline after a `share` of the step. A joint that would leave its face stops on the rim.
  /// \param[out] has_hit whether one did
  Polyline<K> moved(double share, bool& has_hit) const {
    Polyline<K> result = line_;
    auto& joints = result.joints;
    has_hit = false;
    for (std::size_t i = 1; i < line_.last(); ++i)
      if (Spot<K>& spot = joints[i].spot; !rows_[i].step.isZero(0)) {
        const int size = spot.size;
        spot = Spot<K>(spot.vertices, shifted(spot.coordinates, share * rows_[i].step));
        has_hit |= spot.size < size;
      }
    if (result.landing && !rows_.back().step.isZero(0)) {
      Landing<K>& landing = *result.landing;
      landing.coordinates = shifted(landing.coordinates, share * rows_.back().step);
      landing.shrink();
      has_hit |= landing.size < line_.landing->size;
      joints.back() = costs_.last_joint(landing, joints[line_.last() - 1].cell);
    }
    costs_.reprice(result);
    return result;
  }

private:
  struct Row {
    Quadratic<D> own;
    Matrix<D> next = Matrix<D>::Zero(); ///< the block that joins it to the next joint
    Vector<D> step = Vector<D>::Zero();
    int freedom = 0;
  };

  template <int Size>
  static Numbers<Size> shifted(Numbers<Size> coordinates, const Vector<D>& step) {
    for (int j = 0; j < D; ++j) {
      coordinates[0] -= step[j];
      coordinates[j + 1] += step[j];
    }
    return snapped(coordinates, tolerance::hair);
  }

  int freedom(std::size_t i) const {
    if (i == line_.last())
      return line_.landing ? line_.landing->size - 1 : 0;
    const int size = line_.joints[i].spot.size;
    return i == 0 || size > K ? 0 : size - 1;
  }

  /// Where the variables of a joint move it, in a chart.
  Matrix<K, D> axes(std::size_t i, const Chart<K, N>& chart) const {
    const auto corner = [&](int j) -> Vector<K> {
      if (i == line_.last())
        return combine(chart.points, line_.landing->corners[j].in(chart.vertices));
      return chart.points[Spot<K>::slot(chart.vertices, line_.joints[i].spot.vertices[j])];
    };
    Matrix<K, D> result = Matrix<K, D>::Zero();
    for (int j = 0; j < std::min(rows_[i].freedom, D); ++j)
      result.col(j) = corner(j + 1) - corner(0);
    return result;
  }

  void assemble(bool is_convex) {
    const auto& joints = line_.joints;
    rows_.assign(joints.size(), {});
    for (std::size_t i = 0; i < joints.size(); ++i)
      rows_[i].freedom = freedom(i);
    for (std::size_t i = 0; i < line_.last(); ++i) {
      const Chart<K, N> chart = costs_.chart(joints[i].cell);
      const Leg_model<K> leg = costs_.model(chart, joints[i].spot.in(chart.vertices),
                                            joints[i + 1].spot.in(chart.vertices), is_convex);
      if (!leg.is_finite()) {
        rows_[i].freedom = rows_[i + 1].freedom = 0;
        continue;
      }
      const Matrix<K, D> from = axes(i, chart), to = axes(i + 1, chart);
      add(rows_[i].own, leg.from.pulled_back(from));
      add(rows_[i + 1].own, leg.to.pulled_back(to));
      rows_[i].next = from.transpose() * leg.mixed * to;
    }
    if (rows_.back().freedom > 0)
      add(rows_.back().own, exit_model());
  }

  static void add(Quadratic<D>& sum, const Quadratic<D>& term) {
    sum.slope += term.slope;
    sum.curvature += term.curvature;
  }

  /// The exit cost around the landing, with its curvature only if that is upwards.
  Quadratic<D> exit_model() const {
    const Landing<K>& landing = *line_.landing;
    if (costs_.set.parts[landing.part].exit_cost.variation() == Variation::none)
      return {};
    const Chart<K, N> chart = costs_.chart(line_.joints[line_.last() - 1].cell);
    const auto rise = [&](const Vector<D>& step) {
      Landing<K> there = landing;
      there.coordinates = shifted(landing.coordinates, step);
      return costs_.exit_cost(landing.part, chart, there.in(chart.vertices)) -
             line_.joints.back().cost;
    };
    // The probes lead away from the nearest corner, so they stay on the simplex.
    const int nearest = nearest_corner(landing.coordinates);
    Matrix<D> probes = Matrix<D>::Identity();
    if (nearest > 0)
      probes.row(nearest - 1).setConstant(-1);
    probes *= tolerance::space_difference;
    Vector<D> once = Vector<D>::Zero();
    for (int j = 0; j < std::min(landing.size - 1, D); ++j)
      once[j] = rise(probes.col(j));
    Quadratic<D> fit = one_sided_fit<D>(
        landing.size - 1, once, [&](int i, int j) { return rise(probes.col(i) + probes.col(j)); });
    if (fit.curvature.diagonal().minCoeff() < 0 || fit.curvature.determinant() < 0)
      fit.curvature.setZero();
    return fit.pulled_back(Matrix<D>(probes.inverse()));
  }

  /// Block elimination down the rows, and then substitution back up.
  /// \returns false if the Hessian is not positive definite
  bool solve(bool is_convex) {
    assemble(is_convex);
    gain = 0;
    Matrix<D> carried = Matrix<D>::Zero();
    Vector<D> pulled = Vector<D>::Zero();
    for (std::size_t i = 1; i < rows_.size(); ++i) {
      Row& row = rows_[i];
      if (row.freedom == 0) {
        row.next.setZero();
        carried.setZero();
        pulled.setZero();
        continue;
      }
      // The damping keeps a step within a few faces where the cost is straight, and it vanishes at
      // the optimum.
      const double damping = threshold::slide_damping * row.own.slope.cwiseAbs().maxCoeff() +
                             tolerance::formula * line_.joints[i - 1].cost;
      Matrix<D> pivot = row.own.curvature - carried;
      for (int j = 0; j < D; ++j)
        pivot(j, j) = j < row.freedom ? pivot(j, j) + damping : 1;
      if (!(pivot.diagonal().minCoeff() > 0 && pivot.determinant() > 0))
        return false;
      const Matrix<D> inverse = pivot.inverse();
      const Vector<D> force = -row.own.slope - pulled;
      row.step = inverse * force;
      gain += force.dot(row.step) / 2;
      pulled = row.next.transpose() * row.step;
      const Matrix<D> solved = inverse * row.next;
      carried = row.next.transpose() * solved;
      row.next = solved;
    }
    for (std::size_t i = rows_.size() - 1; i-- > 1;)
      rows_[i].step -= rows_[i].next * rows_[i + 1].step;
    return std::isfinite(gain);
  }

  Leg_costs<K, N>& costs_;
  const Polyline<K>& line_;
  std::vector<Row> rows_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
