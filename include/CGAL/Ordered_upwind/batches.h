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

/// Where the entries of a table come from.
enum class Table_entries {
  /// Paths if the table has at most 100,000 entries and 1,000 sites on a side, or if sensitivities
  /// are asked for; otherwise values.
  automatic,
  paths, ///< Each is the cost of `Solution::path()`, and so there and back agree.
  values ///< Each is `Solution::value()`. That is less exact, but needs no path.
};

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

template <class Range>
using Begin_of = decltype(std::begin(std::declval<const Range&>()));

template <class Concurrency_tag, class Domain, class Sites, class Trace>
std::vector<Path<Domain>> paths_of(const Sites& sites, const Trace& trace) {
  const std::vector<typename Domain::Site> starts(std::begin(sites), std::end(sites));
  std::vector<Path<Domain>> paths(starts.size());
  for_each_index<Concurrency_tag>(starts.size(),
                                  [&](std::size_t i) { paths[i] = trace(starts[i]); });
  return paths;
}

/// The two sides of a table. Marches start on the smaller one, and are read on the other.
template <class Domain>
struct Table_sides {
  using Site = typename Domain::Site;

  std::vector<Site> marched, read;
  bool is_from_starts;

  template <class Starts, class Ends>
  Table_sides(const Solver<Domain>& solver, const Starts& starts, const Ends& ends)
      : marched(inside(solver.domain(), starts)), read(inside(solver.domain(), ends)),
        is_from_starts(marched.size() <= read.size() || solver.varies_in_time()) {
    if (!is_from_starts)
      marched.swap(read);
  }

  bool takes_paths(Table_entries entries, bool has_sensitivity) const {
    const bool is_small = read.size() <= threshold::most_traced_sites &&
                          read.size() * marched.size() <= threshold::most_traced_entries;
    return entries == Table_entries::paths ||
           (entries == Table_entries::automatic && (has_sensitivity || is_small));
  }

  auto goal(std::size_t i) const { return is_from_starts ? from(marched[i]) : to(marched[i]); }

private:
  template <class Sites>
  static std::vector<Site> inside(const Domain& domain, const Sites& given) {
    std::vector<Site> sites;
    for (const auto& item : given) {
      const Site& site = item;
      if (!domain.locate(site))
        throw Set_error(describe(domain, site) + " is outside the domain");
      sites.push_back(site);
    }
    return sites;
  }
};

/// The cost of the route to a site, or its value if the route was not found.
template <class Domain, int K>
double entry_of(const Solution<Domain>& solution, const typename Domain::Site& site,
                const Route<K>& route) {
  return route.part == none ? solution.value(site) : route.cost();
}

} // namespace internal

/// The least cost from each of some sites to each of some others, by one march for each site on the
/// smaller side. The result does not depend on the number of threads.
///
/// \tparam Concurrency_tag `CGAL::Sequential_tag`, `Parallel_tag` or `Parallel_if_available_tag`.
/// \param solver The problem.
/// \param starts A range of vertices, points or locations.
/// \param ends Another.
/// \param sensitivity If given, its row `i * n + j` receives `Solution::sensitivity()` of the entry
/// (i, j), where n is the number of ends.
/// \param on_march If given, it is called after each march, from the thread that made it.
/// \param entries Whether they are the costs of paths.
/// \returns At (i, j) the cost from start i to end j; infinite if there is no way.
/// \throws Set_error if a site is outside the domain, or if one on the smaller side is inside an
/// obstacle.
template <class Concurrency_tag = Sequential_tag, class Domain, class Starts, class Ends,
          class = internal::Begin_of<Ends>>
Eigen::MatrixXd cost_table(const Solver<Domain>& solver, const Starts& starts, const Ends& ends,
                           Eigen::SparseMatrix<double, Eigen::RowMajor>* sensitivity = nullptr,
                           const std::function<void()>& on_march = {},
                           Table_entries entries = Table_entries::automatic) {
  const internal::Table_sides<Domain> sides(solver, starts, ends);
  const bool takes_paths = sides.takes_paths(entries, sensitivity != nullptr);
  Stop<Domain> stop;
  stop.at_all = sides.read;
  const std::size_t marches = sides.marched.size(), reads = sides.read.size();
  const std::size_t n = sides.is_from_starts ? reads : marches;
  Eigen::MatrixXd table(sides.is_from_starts ? marches : reads, n);
  std::vector<typename Solution<Domain>::Sensitivity> rows(sensitivity ? marches * reads : 0);
  internal::for_each_index<Concurrency_tag>(marches, [&](std::size_t march) {
    const Solution<Domain> solution = solver.solve(sides.goal(march), stop);
    for (std::size_t k = 0; k < reads; ++k) {
      const std::size_t i = sides.is_from_starts ? march : k, j = sides.is_from_starts ? k : march;
      const auto& site = sides.read[k];
      const auto route = takes_paths || sensitivity ? internal::Access::route(solution, site)
                                                    : internal::Route<Domain::dimension>();
      table(static_cast<Eigen::Index>(i), static_cast<Eigen::Index>(j)) =
          takes_paths ? internal::entry_of(solution, site, route) : solution.value(site);
      if (sensitivity)
        rows[i * n + j] = internal::make_sensitivity(solver.domain(), route);
    }
    if (on_march)
      on_march();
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

/// The least cost between every two of some sites: the table that has them as starts and as ends.
/// Each march gives a row.
template <class Concurrency_tag = Sequential_tag, class Domain, class Sites>
Eigen::MatrixXd cost_table(const Solver<Domain>& solver, const Sites& sites,
                           Eigen::SparseMatrix<double, Eigen::RowMajor>* sensitivity = nullptr,
                           const std::function<void()>& on_row = {},
                           Table_entries entries = Table_entries::automatic) {
  return cost_table<Concurrency_tag>(solver, sites, sites, sensitivity, on_row, entries);
}

/// `Solution::path()` for each of a range of sites.
///
/// \tparam Concurrency_tag As for `cost_table()`.
template <class Concurrency_tag = Sequential_tag, class Domain, class Sites>
std::vector<Path<Domain>> trace_paths(const Solution<Domain>& solution, const Sites& sites) {
  return internal::paths_of<Concurrency_tag, Domain>(
      sites, [&](const auto& site) { return solution.path(site); });
}

/// The same, with `Solution::tacking_path()` and its `width`.
template <class Concurrency_tag = Sequential_tag, class Domain, class Sites>
std::vector<Path<Domain>> trace_paths(const Solution<Domain>& solution, const Sites& sites,
                                      double width) {
  return internal::paths_of<Concurrency_tag, Domain>(
      sites, [&](const auto& site) { return solution.tacking_path(site, width); });
}

} // namespace CGAL::Ordered_upwind

#endif
