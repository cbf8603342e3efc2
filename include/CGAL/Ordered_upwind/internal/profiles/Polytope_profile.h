// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_POLYTOPE_PROFILE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_POLYTOPE_PROFILE_H

#include <CGAL/Ordered_upwind/internal/profiles/Polytope_shape.h>
#include <CGAL/Ordered_upwind/internal/profiles/Tacks.h>
#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The velocities {v : n.v <= 1 for each normal n}, so that F(v) = max n.v. The normals are those
/// of a fixed shape, turned, scaled and drifted as they are used: a profile costs nothing to make.
template <int K>
struct Polytope_profile {
  static constexpr bool has_kinks = true;

  const Polytope_shape<K>* shape;
  Matrix<K> map; ///< of the shape's normals
  Vector<K> drift = Vector<K>::Zero();
  bool is_one_sided = false;                           ///< the drift takes it off the origin
  std::shared_ptr<const Polytope_shape<K>> owned = {}; ///< the shape, if it is made for one place

  template <class Function>
  void for_each_normal(const Function& function) const {
    const bool is_still = drift.isZero(0);
    for (const Vector<K>& given : shape->normals) {
      const Vector<K> normal = map * given;
      function(is_still ? normal : Vector<K>(normal / (1 + normal.dot(drift))));
    }
  }

  double operator()(const Vector<K>& v) const { return gradient(v).dot(v); }

  Vector<K> gradient(const Vector<K>& v) const {
    if (is_one_sided)
      return one_sided_gradient(v);
    if constexpr (K == 2)
      if (shape->is_worth_bisecting())
        return map * search().gradient(map.transpose() * v);
    Vector<K> best = Vector<K>::Zero();
    double most = -infinity;
    for_each_normal([&](const Vector<K>& normal) {
      if (const double product = normal.dot(v); product > most) {
        most = product;
        best = normal;
      }
    });
    return best;
  }

  /// Minimising max_i (A z)_i over the simplex, with A_ij = values_j + normal_i.point_j, is a
  /// matrix game. With A made positive, z is the normalised solution of max sum(x), A x <= 1,
  /// x >= 0, which the simplex method finds exactly. Bland's rule keeps it from cycling.
  template <int M>
  Numbers<M> facet_minimum(const Tuple<Vector<K>, M>& points, const Numbers<M>& values) const {
    if (is_one_sided)
      return searched_minimum(*this, points, values).first;
    if constexpr (K == 2 && M <= 3)
      if (shape->is_worth_bisecting()) {
        Tuple<Vector<K>, M> turned;
        for (int j = 0; j < M; ++j)
          turned[j] = map.transpose() * points[j];
        return search().facet_minimum(turned, values);
      }
    struct Row {
      Numbers<M + 1> entries; // the last is the right-hand side
      int variable;           // x_j is j; the slacks follow
    };
    boost::container::small_vector<Row, 16> rows;
    double low = infinity, high = -infinity;
    for_each_normal([&](const Vector<K>& normal) {
      Row row{{}, M + static_cast<int>(rows.size())};
      for (int j = 0; j < M; ++j) {
        row.entries[j] = values[j] - values[0] + normal.dot(points[j]);
        low = std::min(low, row.entries[j]);
        high = std::max(high, row.entries[j]);
      }
      rows.push_back(row);
    });
    if (!(high > low))
      return at_corner<M>(0);
    for (Row& row : rows) {
      for (int j = 0; j < M; ++j)
        row.entries[j] = 1 + (row.entries[j] - low) / (high - low);
      row.entries[M] = 1;
    }
    Numbers<M + 1> objective{};
    Tuple<int, M> columns;
    for (int j = 0; j < M; ++j) {
      objective[j] = -1;
      columns[j] = j;
    }
    // Rounding could defeat Bland's rule. Every basis is feasible, so stopping early is safe.
    for (std::size_t pivots = 0; pivots < 16 * rows.size(); ++pivots) {
      int column = -1;
      for (int j = 0; j < M; ++j)
        if (objective[j] < -tolerance::formula && (column < 0 || columns[j] < columns[column]))
          column = j;
      Row* const pivot = column < 0 ? nullptr : limiting_row<M>(rows, column);
      if (pivot == nullptr)
        break;
      const double scale = 1 / std::exchange(pivot->entries[column], 1.0);
      for (double& entry : pivot->entries)
        entry *= scale;
      const auto eliminate = [&](Numbers<M + 1>& entries) {
        const double factor = std::exchange(entries[column], 0.0);
        for (int j = 0; j <= M; ++j)
          entries[j] -= factor * pivot->entries[j];
      };
      for (Row& row : rows)
        if (&row != pivot)
          eliminate(row.entries);
      eliminate(objective);
      std::swap(pivot->variable, columns[column]);
    }
    Numbers<M> result{};
    for (const Row& row : rows)
      if (row.variable < M)
        result[row.variable] = std::max(0.0, row.entries[M]) / objective[M];
    return result;
  }

  Tacks<K> tacks(const Vector<K>& v) const {
    const double time = (*this)(v);
    const Polytope_profile plain{shape, Matrix<K>::Identity()};
    const Vector<K> through_water = map.transpose() * (v - time * drift);
    const Vector<K> normal = plain.gradient(through_water);
    Tacks<K> parts;
    if (!is_possible(time) ||
        std::none_of(shape->dents.begin(), shape->dents.end(), [&](const Vector<K>& dent) {
          return normal.dot(dent) > (1 - tolerance::position) * plain(dent);
        }))
      return parts;
    const auto& ends = shape->corners.empty() ? shape->velocities : shape->corners;
    Mix<K>(ends, through_water).for_each_part([&](Index end, double spent) {
      parts.push_back(spent * (map.transpose().inverse() * ends[end] + drift));
    });
    return parts;
  }

  /// The same shape, moved further by a drift of any strength.
  Polytope_profile carried(const Vector<K>& more) const {
    const Vector<K> total = drift + more;
    return {shape, map, total, !(Polytope_profile{shape, map}(-total) < 1 - tolerance::chain),
            owned};
  }

  /// The same; nothing if it then leaves the origin.
  std::optional<Polytope_profile> drifted(const Vector<K>& more) const {
    Polytope_profile moved = carried(more);
    return moved.is_one_sided ? std::nullopt : std::optional(std::move(moved));
  }

private:
  /// The sides that face away from the origin give the time. By then the step must not lie behind
  /// one of the others.
  CGAL_ORDERED_UPWIND_OUT_OF_LINE Vector<K> one_sided_gradient(const Vector<K>& v) const {
    const Vector<K> step = map.transpose() * v, shift = map.transpose() * drift;
    Vector<K> front = Vector<K>::Zero(), back = Vector<K>::Zero();
    double time = -infinity, worst = 0;
    for (const Vector<K>& normal : shape->normals)
      if (const double reach = 1 + normal.dot(shift);
          reach > tolerance::chain && normal.dot(step) > time * reach) {
        front = normal / reach;
        time = front.dot(step);
      }
    for (const Vector<K>& normal : shape->normals)
      if (const double reach = 1 + normal.dot(shift), excess = normal.dot(step) - time * reach;
          reach <= tolerance::chain &&
          excess > std::max(worst, tolerance::graze * normal.norm() * step.norm())) {
        back = normal - reach * front;
        worst = excess;
      }
    return map * (worst > 0 ? Vector<K>(penalty * back) : front);
  }

  /// It works in the coordinates of the shape.
  Polygon_search search() const { return {*shape, map.transpose() * drift}; }

  template <int M, class Rows>
  static auto* limiting_row(Rows& rows, int column) {
    typename Rows::value_type* best = nullptr;
    double least = infinity;
    for (auto& row : rows) {
      if (row.entries[column] <= tolerance::chain)
        continue;
      const double ratio = std::max(0.0, row.entries[M]) / row.entries[column];
      if (best == nullptr || ratio < least || (ratio == least && row.variable < best->variable)) {
        least = ratio;
        best = &row;
      }
    }
    return best;
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
