#ifndef OUM_PROBLEM_SOLVER_H
#define OUM_PROBLEM_SOLVER_H

#include "problem/Cost.h"
#include "problem/Cost_table.h"
#include "problem/Domain.h"
#include "problem/Progress.h"

namespace oum {

namespace internal {
class Any_solver;
struct Bound_cost;
} // namespace internal

struct Method {
  bool is_classic = false; ///< whether the scheme is the paper's, in place of the guided one
  int order = 2;           ///< of the guided scheme: 1 or 2
};

struct Table_options {
  /// Whether an entry is the cost of a path, or a value. `automatic` takes paths for a small table,
  /// and with the sensitivity.
  enum Entries { automatic, paths, values };

  bool with_sensitivity = false;
  /// If given, the table is sparse, and holds the costs up to this. It has no sensitivity then.
  std::optional<double> max_value = {};
  Entries entries = automatic;
};

/// A domain, a cost and a method, ready for any number of problems and tables, from any number of
/// threads. It is immutable and cheap to copy.
class Solver {
public:
  /// \throws Input_error if the cost does not fit, or is bad at a place that is tried at once.
  Solver(Domain domain, const Cost& cost, const Method& method = {});

  const Domain& domain() const { return domain_; }
  const Mesh& mesh() const { return domain_.mesh(); }

  /// About likely mistakes in the cost. Results and tables repeat them.
  const std::vector<Message>& warnings() const;

  /// For each cell, whether it is removed or the speed at its centre is 0.
  std::vector<bool> obstacles() const;

  /// The drift or the wind at a point, `time` after the departure. It is zero if there is none, and
  /// outside the domain.
  Point drift_at(const Point& point, double time = 0) const;
  Point wind_at(const Point& point, double time = 0) const;

  /// One march for each site on the smaller side, on all threads. `progress` counts the marches,
  /// and cancels between them.
  /// \throws Input_error if a site is no point of the domain, or the cost has a departure or is
  /// bad somewhere.
  /// \throws Cancelled
  Cost_table table_between(std::vector<Site> starts, std::vector<Site> ends,
                           const Table_options& options = {}, const Progress& progress = {}) const;

  /// The same, with these sites as starts and as ends.
  Cost_table table(std::vector<Site> sites, const Table_options& options = {},
                   const Progress& progress = {}) const;

  /// For the other classes of this folder.
  const internal::Any_solver& implementation() const { return *implementation_; }
  const internal::Bound_cost& cost() const { return *cost_; }

private:
  void check_sites(std::vector<Site>& sites, std::vector<Message>& warnings) const;
  Cost_table tabulate(const std::vector<Site>& starts, const std::vector<Site>& ends,
                      const Table_options& options, const Progress& progress,
                      std::vector<Message> warnings) const;

  Domain domain_;
  std::shared_ptr<const internal::Bound_cost> cost_;
  std::shared_ptr<const internal::Any_solver> implementation_;
};

} // namespace oum

#endif
