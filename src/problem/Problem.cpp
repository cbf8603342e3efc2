#include "problem/Problem.h"

#include "base/Input_error.h"
#include "problem/internal/Any_domain.h"

#include <cmath>

namespace oum {

Problem::Problem(Solver solver, Sense sense, const Set& set)
    : solver_(std::move(solver)),
      set_(std::make_shared<const internal::Bound_set>(set, sense, solver_.domain())) {}

Sense Problem::sense() const {
  return set_->sense;
}

const std::vector<Set::Part>& Problem::parts() const {
  return set_->parts;
}

const std::vector<Message>& Problem::warnings() const {
  return set_->warnings;
}

Result Problem::solve(Stop stop, const Progress& progress) const {
  if (stop.max_value && std::isnan(*stop.max_value))
    throw Input_error(settings::max_value + " is not a number");
  std::vector<Message> all_warnings = warnings();
  complete_sites(stop.at_all, solver_.mesh(), all_warnings);
  internal::Tally tally(progress, solver_.mesh().data().points.size());
  auto solution = solver_.implementation().solve(*set_, stop, tally);
  return {solver_.domain(), std::move(solution), stop.max_value, std::move(all_warnings)};
}

Diagnosis Problem::diagnose() const {
  return solver_.implementation().diagnose(*set_);
}

} // namespace oum
