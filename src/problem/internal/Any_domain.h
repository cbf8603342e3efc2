#ifndef OUM_PROBLEM_INTERNAL_ANY_DOMAIN_H
#define OUM_PROBLEM_INTERNAL_ANY_DOMAIN_H

#include "problem/Problem.h"
#include "problem/internal/Bound_cost.h"
#include "problem/internal/Bound_set.h"
#include "problem/internal/Tally.h"
#include "problem/internal/touching_boundaries.h"

#include <memory>

namespace oum::internal {

// The header-only library behind interfaces that hide the dimensions, so that only the units that
// implement them pay for compiling it. Their sites are complete, their numbering is that of the
// mesh, and their errors are `Input_error`s. The public classes say what each function means.

class Any_solution;

struct Judged_solution {
  std::shared_ptr<const Any_solution> solution;
  Accuracy accuracy;            ///< with errors of 0 at extra nodes
  std::size_t max_vertices = 0; ///< the limit that a refinement had
};

class Any_solution {
public:
  virtual ~Any_solution() = default;

  virtual std::vector<std::string> warnings() const = 0;
  virtual std::size_t abandoned_searches() const = 0;
  virtual std::vector<bool> reached() const = 0; ///< for each vertex; false at extra nodes
  virtual std::vector<double> values() const = 0;
  virtual std::vector<Point> characteristics() const = 0;
  virtual std::vector<int> labels() const = 0;
  virtual Level level(double value) const = 0;
  virtual Traced_paths paths(const std::vector<Site>& sites, const Path_options& options) const = 0;

  /// Where the mesh is plainly too coarse. The `warnings()` leave that to the caller.
  virtual std::optional<Point> unresolved_place() const = 0;
  virtual Judged_solution estimate(const std::function<void()>& on_step) const = 0;
  virtual Judged_solution refine(const Tolerance& tolerance,
                                 const std::function<void()>& on_step) const = 0;
};

class Any_solver {
public:
  virtual ~Any_solver() = default;

  virtual std::vector<bool> obstacles() const = 0;
  /// Whether the speed is 0 at a site of the domain, in one of the cells that hold it.
  virtual bool is_blocked(const Site& site) const = 0;
  /// For each cell, whether the speed is 0 at its centre or beside one of its corners.
  virtual std::vector<bool> blocked_cells() const = 0;
  virtual Diagnosis diagnose(const Bound_set& set) const = 0;

  // These count their work in `tally`, and finish it.
  virtual Cost_table table(const std::vector<Site>& starts, const std::vector<Site>& ends,
                           const Table_options& options, Tally& tally) const = 0;
  virtual std::shared_ptr<const Any_solution> solve(const Bound_set& set, const Stop& stop,
                                                    Tally& tally) const = 0;
};

class Any_domain {
public:
  virtual ~Any_domain() = default;

  virtual Mesh_quality quality() const = 0;
  virtual std::vector<Boundary_facet> boundary() const = 0;
  virtual Nearest_point locate(const Site& site) const = 0;
  virtual std::optional<Probe> probe_at(const Point& point) const = 0;
  virtual std::shared_ptr<const Any_solver> solver(const Bound_cost& cost,
                                                   const Method& method) const = 0;
};

/// `K` and `N` are the dimensions of the cells and of the space.
template <int K, int N>
std::shared_ptr<const Any_domain> make_domain(const Mesh& mesh);

} // namespace oum::internal

#endif
