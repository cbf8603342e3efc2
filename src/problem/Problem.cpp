#include "problem/Problem.h"

#include "base/Input_error.h"
#include "problem/internal/Any_domain.h"
#include "problem/internal/Joined_cells.h"
#include "problem/internal/site_checks.h"

#include <algorithm>
#include <cmath>

namespace oum {
namespace {

/// A warning if a whole march has left more than a tenth of the vertices outside obstacles,
/// because no cells join them to the set. What impossible directions put out of reach is expected.
void warn_of_unreached(const std::vector<bool>& is_reached, const Solver& solver,
                       std::vector<Message>& warnings) {
  const Mesh_data& mesh = solver.mesh().data();
  const auto reached =
      static_cast<std::size_t>(std::count(is_reached.begin(), is_reached.end(), true));
  const auto is_much = [](std::size_t part, std::size_t all) { return 10 * part > all; };
  if (const std::size_t all = mesh.points.size() - mesh.extra_nodes.size();
      !is_much(all - reached, all))
    return;
  const std::vector<bool> is_obstacle = solver.obstacles();
  std::optional<internal::Joined_cells> joined;
  if (solver.cost().may_forbid_directions())
    joined.emplace(solver.mesh().in_space(), is_obstacle, is_reached);
  std::vector<bool> is_open = is_reached, is_missed(is_reached.size());
  const std::vector<std::uint32_t>& cells = solver.mesh().in_space().cells; // joined at a seam
  for (std::size_t i = 0; i < cells.size(); ++i)
    if (const std::size_t cell = i / mesh.corners; !is_obstacle[cell] && !is_reached[cells[i]]) {
      is_open[cells[i]] = true;
      is_missed[cells[i]] = !joined || !joined->contains(cell);
    }
  const auto open = static_cast<std::size_t>(std::count(is_open.begin(), is_open.end(), true));
  const auto first = std::find(is_missed.begin(), is_missed.end(), true);
  if (const auto missed = static_cast<std::size_t>(std::count(first, is_missed.end(), true));
      is_much(missed, open))
    warnings.emplace_back(
        std::to_string(missed) + " of the " + std::to_string(open) +
        " vertices outside obstacles were not reached, as at " +
        solver.mesh().text_of(mesh.points[static_cast<std::size_t>(first - is_missed.begin())]) +
        ": no way joins them to the set");
}

} // namespace

Problem::Problem(Solver solver, Sense sense, const Set& set)
    : solver_(std::move(solver)),
      set_(std::make_shared<const internal::Bound_set>(set, sense, solver_.domain())) {
  if (sense == Sense::to && solver_.cost().departure)
    throw Input_error(settings::departure +
                      " needs travel from the set. A march to the set would start from the "
                      "arrival, whose time is not known until the march has ended");
}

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
  std::vector<Message> all_warnings = solver_.warnings(), ignored;
  all_warnings.insert(all_warnings.end(), warnings().begin(), warnings().end());
  internal::place_sites(stop.at_all, solver_.domain(), ignored); // their paths say the same
  internal::Tally tally(progress, solver_.mesh().data().points.size());
  auto solution = solver_.implementation().solve(*set_, stop, tally);
  if (!stop.max_value && stop.at_all.empty())
    warn_of_unreached(solution->reached(), solver_, all_warnings);
  return {solver_, std::move(solution), stop.max_value, std::move(all_warnings)};
}

Diagnosis Problem::diagnose() const {
  return solver_.implementation().diagnose(*set_);
}

} // namespace oum
