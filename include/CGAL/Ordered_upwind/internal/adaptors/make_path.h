// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_MAKE_PATH_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_MAKE_PATH_H

#include <CGAL/Ordered_upwind/Path.h>
#include <CGAL/Ordered_upwind/internal/front/March_state.h>
#include <CGAL/Ordered_upwind/internal/paths/Route.h>
#include <CGAL/Ordered_upwind/internal/support/Access.h>

#include <Eigen/SparseCore>

#include <algorithm>
#include <map>
#include <utility>

namespace CGAL::Ordered_upwind::internal {

/// A route that has arrived, in the user's terms and in the order of travel.
template <class Domain, int K, int N>
Path<Domain> make_path(const Domain& domain, const March_state<K, N>& state, const Route<K>& route,
                       const Vector<N>& start) {
  const Complex<K, N>& mesh = Access::data(domain).complex;
  const auto& part = state.set.parts[route.part];
  Path<Domain> path;
  path.status = Path_status::arrived;
  path.label = part.label;
  path.points.push_back(start);
  std::vector<double> costs; // of each segment
  double carried = 0;        // from legs too short to show in these coordinates
  const auto add = [&](Index cell, const Spot<K>& from, const Spot<K>& to, const Vector<N>& end) {
    if (end == path.points.back())
      return;
    const auto& corners = mesh.cells[cell].corners;
    path.points.push_back(end);
    path.segments.push_back({domain.cell(cell), from.in(corners), to.in(corners)});
    costs.push_back(std::exchange(carried, 0));
  };
  for (const auto& leg : route.legs) {
    carried += leg.cost;
    const bool is_last = &leg == &route.legs.back();
    add(leg.cell, leg.from, leg.to, is_last && part.point ? *part.point : mesh.point(leg.to));
  }
  if (!costs.empty())
    costs.back() += carried;
  else if (part.point)
    path.points.back() = *part.point;

  if (state.sign < 0) {
    std::reverse(path.points.begin(), path.points.end());
    std::reverse(path.segments.begin(), path.segments.end());
    std::reverse(costs.begin(), costs.end());
    for (auto& segment : path.segments)
      std::swap(segment.source, segment.target);
  }
  path.costs.push_back(0);
  path.length = 0;
  for (std::size_t i = 0; i < costs.size(); ++i) {
    path.costs.push_back(path.costs.back() + costs[i]);
    path.length += (path.points[i + 1] - path.points[i]).norm();
  }
  path.cost = path.costs.back() + route.exit_cost;
  return path;
}

/// What a route costs in each cell.
template <class Domain, int K>
Eigen::SparseVector<double, Eigen::RowMajor> make_sensitivity(const Domain& domain,
                                                              const Route<K>& route) {
  const auto& data = Access::data(domain);
  std::map<std::size_t, double> entries;
  for (const auto& leg : route.legs)
    entries[data.column(leg.cell)] += leg.cost;
  Eigen::SparseVector<double, Eigen::RowMajor> row(
      static_cast<Eigen::Index>(data.number_of_columns()));
  for (const auto& [column, cost] : entries)
    row.insertBack(static_cast<Eigen::Index>(column)) = cost;
  return row;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
