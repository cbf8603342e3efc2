#ifndef OUM_PROBLEM_RESULT_H
#define OUM_PROBLEM_RESULT_H

#include "problem/Accuracy.h"
#include "problem/Path.h"
#include "problem/Progress.h"
#include "problem/Solver.h"

namespace oum {

namespace internal {
class Any_solution;
} // namespace internal

/// Where the value is one number: lines on triangles, and a surface in a volume.
struct Level {
  std::vector<std::vector<Point>> lines;
  std::vector<Point> points;
  std::vector<std::array<std::size_t, 3>> triangles;
};

struct Traced_paths {
  std::vector<Path> paths; ///< for each site
  std::vector<Message> warnings;
};

/// The answer to a `Problem`, in the numbering of its mesh. It is immutable, cheap to copy and safe
/// to read from many threads, and it keeps alive all that it needs.
class Result {
public:
  const Mesh& mesh() const { return solver_.mesh(); }

  /// Those of the solver and the problem, and what makes the values doubtful.
  const std::vector<Message>& warnings() const { return warnings_; }

  /// How many searches of the march gave up, and fell back on a step that may cost too much.
  std::size_t abandoned_searches() const;

  /// The least cost at each vertex; infinite where it is not reached. An extra node has that of
  /// its place in its element, here and below.
  std::vector<double> values() const;

  /// The unit direction of travel at each vertex; zero on the set and where it is not reached.
  /// On a geographic mesh it is east, north and up.
  std::vector<Point> characteristics() const;

  /// The label of the cheapest part of the set at each vertex; -1 where it is not reached.
  std::vector<int> labels() const;

  Level level(double value) const;

  /// Traces on all threads. A path that does not arrive says why. `progress` counts the paths.
  /// \throws Input_error if a site is malformed, or the cost is bad somewhere.
  /// \throws Cancelled
  Traced_paths paths(std::vector<Site> sites, const Progress& progress = {}) const;
  Traced_paths paths(std::vector<Site> sites, const Path_options& options,
                     const Progress& progress = {}) const;

  /// The same answer with its `accuracy()`, from a solve on a finer mesh. For this and the next,
  /// `progress` is called often, but with a total of 0.
  /// \throws Input_error if the cost is bad somewhere.
  /// \throws Cancelled
  Result with_accuracy(const Progress& progress = {}) const;

  /// The answer on a mesh that is refined where the error arises, in the same numbering. If the
  /// limit on size comes first, it is the best so far, with a warning.
  /// \throws Input_error if the tolerance is not positive, or the cost is bad somewhere.
  /// \throws Cancelled
  Result refined(const Tolerance& tolerance, const Progress& progress = {}) const;

  /// Null unless this is the result of one of those two.
  const Accuracy* accuracy() const { return accuracy_.get(); }

private:
  friend class Problem;

  Result(Solver solver, std::shared_ptr<const internal::Any_solution> solution,
         std::optional<double> max_value, std::vector<Message> warnings);

  Result judged_as(std::shared_ptr<const internal::Any_solution> solution, Accuracy accuracy) const;

  Solver solver_;
  std::shared_ptr<const internal::Any_solution> solution_;
  std::optional<double> max_value_;
  std::vector<Message> problem_warnings_, warnings_;
  std::shared_ptr<const Accuracy> accuracy_;
};

} // namespace oum

#endif
