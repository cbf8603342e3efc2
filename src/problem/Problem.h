#ifndef OUM_PROBLEM_PROBLEM_H
#define OUM_PROBLEM_PROBLEM_H

#include "problem/Diagnosis.h"
#include "problem/Result.h"
#include "problem/Set.h"
#include "problem/Solver.h"
#include "problem/Stop.h"

namespace oum {

namespace internal {
struct Bound_set;
} // namespace internal

/// The least cost of travel between every point and a set. It is immutable and cheap to copy, and
/// any number of threads may solve it at once.
class Problem {
public:
  /// \throws Input_error if the set does not fit the domain.
  Problem(Solver solver, Sense sense, const Set& set);

  /// The same in one step, for a mesh and a cost that are used once.
  Problem(Mesh mesh, const Cost& cost, Sense sense, const Set& set, const Method& method = {})
      : Problem(Solver(Domain(std::move(mesh)), cost, method), sense, set) {}

  const Solver& solver() const { return solver_; }
  Sense sense() const;

  /// Those of the set, with their sites completed and their regions' vertices listed.
  const std::vector<Set::Part>& parts() const;

  /// About how the set's sites were taken.
  const std::vector<Message>& warnings() const;

  /// `progress` counts the vertices accepted.
  /// \throws Input_error if the set is empty, or the cost or the exit cost is bad somewhere.
  /// \throws Cancelled
  Result solve(Stop stop = {}, const Progress& progress = {}) const;

  /// The set may be empty, and P1 is then not tested.
  /// \throws Input_error
  Diagnosis diagnose() const;

private:
  Solver solver_;
  std::shared_ptr<const internal::Bound_set> set_;
};

} // namespace oum

#endif
