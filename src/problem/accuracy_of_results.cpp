// The members of `Result` that judge it.

#include "base/Input_error.h"
#include "base/number_text.h"
#include "formats/Read_options.h"
#include "problem/Result.h"
#include "problem/internal/Any_domain.h"

#include <cmath>

namespace oum {
namespace {

/// Something to call often, which throws once `tally` says to stop.
std::function<void()> heartbeat(internal::Tally& tally) {
  return [&tally] {
    if (!tally.advance(0))
      tally.finish();
  };
}

Message shortfall(const Round& last, double share, std::size_t limit) {
  const Message start = settings::tolerance + " " + label_text(share) + " was not reached: ";
  const Message end =
      std::to_string(limit) + " vertices, which " + settings::max_vertices + " raises";
  if (last.number == 0)
    return start + "even an estimate of the error would pass the limit of " + end;
  return start + "the largest error is about " + label_text(last.error, 2) +
         " of the highest value, with " + std::to_string(last.vertices) +
         " vertices. Another round would pass the limit of " + end;
}

} // namespace

Result Result::with_accuracy(const Progress& progress) const {
  internal::Tally tally(progress, 0);
  internal::Judged_solution found = solution_->estimate(heartbeat(tally));
  return judged_as(std::move(found.solution), std::move(found.accuracy));
}

Result Result::refined(const Tolerance& tolerance, const Progress& progress) const {
  if (!(tolerance.share > 0))
    throw Input_error(settings::tolerance + " must be positive");
  internal::Tally tally(progress, 0);
  internal::Judged_solution found = solution_->refine(tolerance, heartbeat(tally));
  Result result = judged_as(std::move(found.solution), std::move(found.accuracy));
  if (const Accuracy& reached = *result.accuracy_; !reached.is_within_tolerance)
    result.warnings_.push_back(
        shortfall(reached.last_round.value_or(Round()), tolerance.share, found.max_vertices));
  return result;
}

Result Result::judged_as(std::shared_ptr<const internal::Any_solution> solution,
                         Accuracy accuracy) const {
  Result result(solver_, std::move(solution), max_value_, problem_warnings_);
  const Mesh_data& data = mesh().data();
  for (const Extra_node& node : data.extra_nodes)
    for (std::size_t i = 0; i < data.corners; ++i)
      if (node.coordinates[i] > 0)
        accuracy.errors[node.vertex] +=
            node.coordinates[i] * accuracy.errors[data.cells[node.cell * data.corners + i]];
  if (accuracy.undecided > 0 && std::isfinite(accuracy.max))
    result.warnings_.emplace_back(
        "a finer mesh disagrees on whether " + std::to_string(accuracy.undecided) +
        " vertices are reached at all; their error is inf, and is left out of the summary");
  result.accuracy_ = std::make_shared<const Accuracy>(std::move(accuracy));
  return result;
}

} // namespace oum
