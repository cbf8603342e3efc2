// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_SPARSE_COST_TABLE_H
#define CGAL_ORDERED_UPWIND_SPARSE_COST_TABLE_H

#include <CGAL/Ordered_upwind/Solver.h>
#include <CGAL/Ordered_upwind/batches.h>
#include <CGAL/Ordered_upwind/internal/adaptors/sites.h>

#include <Eigen/SparseCore>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind {

namespace internal {

/// Finds which of many sites a short march has reached, without a look at the others.
template <class Domain>
class Sites_by_vertex {
public:
  Sites_by_vertex(const Domain& domain, const std::vector<typename Domain::Site>& sites)
      : firsts_(domain.number_of_vertices() + 1) {
    for (std::size_t i = 0; i < sites.size(); ++i)
      for (const auto& spot : spots_at(domain, sites[i]))
        for (int j = 0; j < spot.size; ++j) {
          listed_.emplace_back(domain.index(domain.vertex(spot.vertices[j])), i);
          ++firsts_[listed_.back().first + 1];
        }
    std::sort(listed_.begin(), listed_.end());
    std::partial_sum(firsts_.begin(), firsts_.end(), firsts_.begin());
  }

  /// The rising numbers of the sites beside a vertex that is reached.
  std::vector<std::size_t> candidates(const Solution<Domain>& solution) const {
    std::vector<std::size_t> found;
    for (const auto& vertex : solution.acceptance_order()) {
      const std::size_t i = solution.domain().index(vertex);
      for (std::size_t k = firsts_[i]; k < firsts_[i + 1]; ++k)
        found.push_back(listed_[k].second);
    }
    std::sort(found.begin(), found.end());
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
  }

private:
  std::vector<std::pair<std::size_t, std::size_t>> listed_; // a vertex, and a site beside it
  std::vector<std::size_t> firsts_;                         // of each vertex, in `listed_`
};

/// A site between vertices has a value only once all of those have one. This is by how much theirs
/// may be higher.
struct Margin {
  double cost = 0;      ///< of going straight there, doubled since the weight is only sampled
  bool is_bound = true; ///< false if that way is impossible, or if the weight changes in time
};

/// Every cell at the site counts, since one of them may be an obstacle or lie beyond a wall.
template <class Domain>
Margin margin_around(const Solver<Domain>& solver, const typename Domain::Site& site) {
  constexpr int K = Domain::dimension;
  const Domain& domain = solver.domain();
  const auto& mesh = Access::data(domain).complex;
  Margin margin;
  const auto sample_way = [&](Index cell, const Spot<K>& spot, Index vertex) {
    const typename Domain::Point step = mesh.points[vertex] - mesh.point(spot);
    if (mesh.is_flat[cell] || step.isZero(0))
      return;
    for (const double share : {0.0, 0.5, 1 - tolerance::inside}) {
      const typename Domain::Location sample{
          domain.cell(cell), blend(spot, Spot<K>(vertex), share).in(mesh.cells[cell].corners),
          cell};
      for (const double weight : {solver.weight(sample, step), solver.weight(sample, -step)}) {
        if (weight < infinity)
          margin.cost = std::max(margin.cost, 2 * weight * step.norm());
        if ((weight == infinity || solver.varies_in_time()) && !solver.is_in_obstacle(sample))
          margin.is_bound = false;
      }
    }
  };
  for (const Spot<K>& spot : spots_at(domain, site))
    mesh.for_each_cell_at(spot, [&](Index cell) {
      for (int j = 0; j < spot.size; ++j)
        sample_way(cell, spot, spot.vertices[j]);
    });
  return margin;
}

/// Whether the face that holds a site has a vertex whose value is at most `limit`.
template <class Domain>
bool has_vertex_within(const Solution<Domain>& solution, const typename Domain::Site& site,
                       double limit) {
  for (const auto& spot : spots_at(solution.domain(), site))
    for (int j = 0; j < spot.size; ++j)
      if (solution.value_at(spot.vertices[j]) <= limit)
        return true;
  return false;
}

} // namespace internal

/// The entries of `cost_table()` that are at most `max_value`. Each march stops there, so time and
/// memory go with the vertices that are so near to each site, not with the size of the table.
///
/// A site between vertices needs the values of them all. If the weight changes in time or has
/// impossible directions, these may lie far apart. Where one is within `max_value`, a second march
/// then goes on to the others, however far that is. Where none is, the entry may be missing.
///
/// \tparam Concurrency_tag As for `cost_table()`.
/// \param solver The problem.
/// \param starts A range of vertices, points or locations, with a row for each.
/// \param ends Another, with a column for each.
/// \param max_value The highest cost to keep.
/// \param on_march As for `cost_table()`.
/// \param entries As for `cost_table()`. A path that is just under `max_value` is left out if the
/// march did not get to its site.
/// \returns A matrix that stores every such cost, also one of 0. A missing entry is a higher cost.
/// \throws Set_error as `cost_table()` does.
/// \throws Option_error if `max_value` is NaN, or there are more entries than an `int` can count.
template <class Concurrency_tag = Sequential_tag, class Domain, class Starts, class Ends>
Eigen::SparseMatrix<double, Eigen::RowMajor>
sparse_cost_table(const Solver<Domain>& solver, const Starts& starts, const Ends& ends,
                  double max_value, const std::function<void()>& on_march = {},
                  Table_entries entries = Table_entries::automatic) {
  const internal::Table_sides<Domain> sides(solver, starts, ends);
  const internal::Sites_by_vertex<Domain> nearby(solver.domain(), sides.read);
  const bool takes_paths = sides.takes_paths(entries, false);
  Stop<Domain> stop;
  stop.max_value = max_value;
  std::vector<bool> is_bounded; // for each site that is read: the march goes far enough for it
  for (const auto& site : sides.read) {
    const internal::Margin margin = internal::margin_around(solver, site);
    stop.max_value = std::max(stop.max_value, max_value + margin.cost);
    is_bounded.push_back(margin.is_bound);
  }

  std::vector<std::vector<std::pair<std::size_t, double>>> lines(sides.marched.size());
  std::atomic<std::size_t> count = 0;
  const auto check_size = [&] {
    if (count > static_cast<std::size_t>(std::numeric_limits<int>::max()))
      throw Option_error("the sparse table has more than two billion entries");
  };
  internal::for_each_index<Concurrency_tag>(lines.size(), [&](std::size_t march) {
    check_size();
    Solution<Domain> solution = solver.solve(sides.goal(march), stop);
    const std::vector<std::size_t> candidates = nearby.candidates(solution);
    const auto is_cut_off = [&](std::size_t k) {
      return !is_bounded[k] && !solution.is_reached(sides.read[k]) &&
             internal::has_vertex_within(solution, sides.read[k], max_value);
    };
    if (std::any_of(candidates.begin(), candidates.end(), is_cut_off) && !solution.is_complete()) {
      Stop<Domain> further;
      for (const std::size_t k : candidates)
        if (is_cut_off(k) || solution.is_reached(sides.read[k]))
          further.at_all.push_back(sides.read[k]);
      solution = solver.solve(sides.goal(march), further);
    }
    for (const std::size_t k : candidates) {
      const auto& site = sides.read[k];
      const double cost =
          takes_paths ? internal::entry_of(solution, site, internal::Access::route(solution, site))
                      : solution.value(site);
      if (cost <= max_value && std::isfinite(cost))
        lines[march].emplace_back(k, cost);
    }
    count += lines[march].size();
    if (on_march)
      on_march();
  });
  check_size();

  Eigen::SparseMatrix<double, Eigen::RowMajor> table(static_cast<Eigen::Index>(lines.size()),
                                                     static_cast<Eigen::Index>(sides.read.size()));
  table.reserve(static_cast<Eigen::Index>(count.load()));
  for (Eigen::Index row = 0; row < table.rows(); ++row) {
    table.startVec(row);
    for (const auto& [k, cost] : std::exchange(lines.data()[row], {}))
      table.insertBack(row, static_cast<Eigen::Index>(k)) = cost;
  }
  table.finalize();
  if (!sides.is_from_starts)
    table = table.transpose().eval();
  return table;
}

} // namespace CGAL::Ordered_upwind

#endif
