// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_BATCHES_H
#define CGAL_ORDERED_UPWIND_BATCHES_H

#include <CGAL/Ordered_upwind/Goal.h>
#include <CGAL/Ordered_upwind/Path.h>
#include <CGAL/Ordered_upwind/Solution.h>
#include <CGAL/Ordered_upwind/Solver.h>
#include <CGAL/Ordered_upwind/internal/adaptors/sites.h>

#include <CGAL/tags.h>
#include <Eigen/Core>
#include <Eigen/SparseCore>

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/parallel_for.h>
#endif

#include <cstddef>
#include <exception>
#include <functional>
#include <iterator>
#include <type_traits>
#include <vector>

namespace CGAL::Ordered_upwind {

namespace internal {

/// If several calls throw, the exception of the first in order is passed on, as in a plain loop.
template <class Concurrency_tag, class Function>
void for_each_index(std::size_t count, const Function& function) {
  if constexpr (std::is_convertible_v<Concurrency_tag, Parallel_tag>) {
#ifdef CGAL_LINKED_WITH_TBB
    std::vector<std::exception_ptr> errors(count);
    tbb::parallel_for(std::size_t(0), count, [&](std::size_t i) {
      try {
        function(i);
      } catch (...) {
        errors[i] = std::current_exception();
      }
    });
    for (const std::exception_ptr& error : errors)
      if (error)
        std::rethrow_exception(error);
#else
    static_assert(sizeof(Function) == 0, "Parallel_tag needs oneTBB: link CGAL::TBB_support.");
#endif
  } else {
    for (std::size_t i = 0; i < count; ++i)
      function(i);
  }
}

} // namespace internal

/// The least cost between every two of some sites, by one march from each. The result does not
/// depend on the number of threads.
///
/// \tparam Concurrency_tag `CGAL::Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`.
/// \param solver The problem.
/// \param sites A range of vertices, points or locations.
/// \param sensitivity If given, its row `i * n + j` receives `Solution::sensitivity()` of the entry
/// (i, j), where n is the number of sites.
/// \param on_row If given, it is called after each row, from the thread that worked it out.
/// \returns At (i, j) the cost from site i to site j; infinite if there is no way.
/// \throws Set_error if a site is outside the domain or inside an obstacle.
template <class Concurrency_tag = Sequential_tag, class Domain, class Sites>
Eigen::MatrixXd cost_table(const Solver<Domain>& solver, const Sites& sites,
                           Eigen::SparseMatrix<double, Eigen::RowMajor>* sensitivity = nullptr,
                           const std::function<void()>& on_row = {}) {
  Stop<Domain> stop;
  for (const auto& given : sites) {
    const typename Domain::Site& site = given;
    if (!solver.domain().locate(site))
      throw Set_error(internal::describe(solver.domain(), site) + " is outside the domain");
    stop.at_all.push_back(site);
  }
  const std::size_t n = stop.at_all.size();
  Eigen::MatrixXd table(n, n);
  std::vector<typename Solution<Domain>::Sensitivity> rows(sensitivity ? n * n : 0);
  internal::for_each_index<Concurrency_tag>(n, [&](std::size_t i) {
    const Solution<Domain> solution = solver.solve(from(stop.at_all[i]), stop);
    for (std::size_t j = 0; j < n; ++j) {
      table(static_cast<Eigen::Index>(i), static_cast<Eigen::Index>(j)) =
          solution.value(stop.at_all[j]);
      if (sensitivity)
        rows[i * n + j] = solution.sensitivity(stop.at_all[j]);
    }
    if (on_row)
      on_row();
  });
  if (sensitivity) {
    Eigen::Index columns = 0;
    for (const auto& row : rows)
      columns = std::max(columns, row.size());
    sensitivity->resize(table.size(), columns);
    for (Eigen::Index r = 0; r < table.size(); ++r) {
      sensitivity->startVec(r);
      for (typename Solution<Domain>::Sensitivity::InnerIterator entry(rows.data()[r]); entry;
           ++entry)
        sensitivity->insertBack(r, entry.index()) = entry.value();
    }
    sensitivity->finalize();
  }
  return table;
}

/// `Solution::path()` for each of a range of sites.
///
/// \tparam Concurrency_tag As for `cost_table()`.
template <class Concurrency_tag = Sequential_tag, class Domain, class Sites>
std::vector<Path<Domain>> trace_paths(const Solution<Domain>& solution, const Sites& sites) {
  const std::vector<typename Domain::Site> starts(std::begin(sites), std::end(sites));
  std::vector<Path<Domain>> paths(starts.size());
  internal::for_each_index<Concurrency_tag>(
      starts.size(), [&](std::size_t i) { paths[i] = solution.path(starts[i]); });
  return paths;
}

} // namespace CGAL::Ordered_upwind

#endif
