#ifndef OUM_PROBLEM_INTERNAL_TABLE_MAKER_H
#define OUM_PROBLEM_INTERNAL_TABLE_MAKER_H

#include "problem/internal/Any_domain.h"
#include "problem/internal/Prepared_mesh.h"

#include <CGAL/Ordered_upwind/sparse_cost_table.h>

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/task_group.h>
#endif

namespace oum::internal {

/// Calls `work(on_step)`. Each call of `on_step()` counts in `tally`, and ends the work if that
/// says to stop.
template <class Work>
void run_in_steps(Tally& tally, const Work& work) {
#ifdef CGAL_LINKED_WITH_TBB
  // The library's parallel loops go on after an exception, but not once their group is cancelled.
  tbb::task_group group;
  group.run_and_wait([&] {
    work([&] {
      if (!tally.advance(1))
        group.cancel();
    });
  });
#else
  work([&] {
    if (!tally.advance(1))
      tally.finish();
  });
#endif
}

/// Has the library make the table of the sites that are points of the domain, and gives it the
/// numbering of all.
template <int K, int N>
class Table_maker {
  using Prepared = Prepared_mesh<K, N>;
  using Library_domain = typename Prepared::Library_domain;
  using Library_site = typename Prepared::Library_site;
  using Rows = Eigen::SparseMatrix<double, Eigen::RowMajor>;
  using Threads = CGAL::Parallel_if_available_tag;

public:
  Table_maker(const Prepared& prepared, const OUM::Solver<Library_domain>& solver,
              const std::vector<Site>& starts, const std::vector<Site>& ends,
              Table_options::Entries entries)
      : prepared_(prepared), solver_(solver), starts_(side_of(starts)), ends_(side_of(ends)) {
    if (entries != Table_options::automatic)
      entries_ =
          entries == Table_options::paths ? OUM::Table_entries::paths : OUM::Table_entries::values;
  }

  Cost_table whole(bool with_sensitivity, Tally& tally) const {
    Rows sensitivity;
    const auto costs = std::make_shared<Eigen::MatrixXd>();
    run_in_steps(tally, [&](const auto& on_march) {
      *costs =
          OUM::cost_table<Threads>(solver_, starts_.sites, ends_.sites,
                                   with_sensitivity ? &sensitivity : nullptr, on_march, entries_);
    });
    tally.finish(); // the rows of a cancelled table were never written
    Cost_table table = empty_table();
    // Eigen stores columns.
    if (starts_.is_whole() && ends_.is_whole()) {
      costs->transposeInPlace();
    } else {
      Eigen::MatrixXd all(table.ends, table.starts);
      all.setConstant(vectors::infinity);
      for (Eigen::Index j = 0; j < costs->cols(); ++j)
        for (Eigen::Index i = 0; i < costs->rows(); ++i)
          all.data()[starts_.number(i) * table.ends + ends_.number(j)] = (*costs)(i, j);
      costs->swap(all);
    }
    table.costs = {costs, costs->data()};
    table.sensitivity.reserve(static_cast<std::size_t>(sensitivity.nonZeros()));
    const auto width = static_cast<Eigen::Index>(ends_.sites.size());
    for (Eigen::Index row = 0; row < sensitivity.outerSize(); ++row)
      for (Rows::InnerIterator entry(sensitivity, row); entry; ++entry)
        table.sensitivity.push_back(
            {starts_.number(row / width) * table.ends + ends_.number(row % width),
             static_cast<std::size_t>(entry.col()), entry.value()});
    return table;
  }

  Cost_table sparse(double max_value, Tally& tally) const {
    Rows costs;
    run_in_steps(tally, [&](const auto& on_march) {
      costs = OUM::sparse_cost_table<Threads>(solver_, starts_.sites, ends_.sites, max_value,
                                              on_march, entries_);
    });
    tally.finish();
    Cost_table table = empty_table();
    table.entries.reserve(static_cast<std::size_t>(costs.nonZeros()));
    for (Eigen::Index row = 0; row < costs.outerSize(); ++row)
      for (Rows::InnerIterator entry(costs, row); entry; ++entry)
        table.entries.push_back({starts_.number(row), ends_.number(entry.col()), entry.value()});
    return table;
  }

private:
  struct Side {
    std::vector<Library_site> sites;
    std::vector<std::size_t> numbers; ///< of those, among all
    std::size_t size = 0;             ///< of all

    bool is_whole() const { return sites.size() == size; }
    std::size_t number(Eigen::Index i) const { return numbers[static_cast<std::size_t>(i)]; }
  };

  Cost_table empty_table() const {
    Cost_table table;
    table.starts = starts_.size;
    table.ends = ends_.size;
    return table;
  }

  Side side_of(const std::vector<Site>& sites) const {
    Side side{{}, {}, sites.size()};
    for (std::size_t i = 0; i < sites.size(); ++i)
      if (!sites[i].is_optional || is_open(sites[i])) {
        side.sites.push_back(prepared_.site_of(sites[i]));
        side.numbers.push_back(i);
      }
    return side;
  }

  /// Whether a march can start there.
  bool is_open(const Site& site) const {
    auto location = prepared_.domain().locate(prepared_.site_of(site));
    if (!location || prepared_.locate(site).obstruction != Obstruction::none)
      return false;
    // The weight just inside one cell settles nearly every case, and sooner than a trial.
    for (double& coordinate : location->coordinates)
      coordinate += 1e-6 * (1.0 / (K + 1) - coordinate);
    if (!prepared_.spoke(location->index).isZero(0) && !solver_.is_in_obstacle(*location))
      return true;
    try {
      OUM::Stop<Library_domain> at_once;
      at_once.max_value = 0;
      solver_.solve(OUM::from(prepared_.site_of(site)), at_once);
      return true;
    } catch (const OUM::Set_error&) {
      return false;
    }
  }

  const Prepared& prepared_;
  const OUM::Solver<Library_domain>& solver_;
  Side starts_, ends_;
  OUM::Table_entries entries_ = OUM::Table_entries::automatic;
};

} // namespace oum::internal

#endif
