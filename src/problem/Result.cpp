#include "problem/Result.h"

#include "base/Input_error.h"
#include "base/Time_series.h"
#include "problem/internal/Any_domain.h"
#include "problem/internal/Bound_cost.h"
#include "problem/internal/Joined_cells.h"
#include "problem/internal/in_degrees.h"
#include "problem/internal/site_checks.h"

#include <algorithm>
#include <cmath>

namespace oum {
namespace {

/// What there is to say of the forecasts, once a march has read them.
void warn_of_series(const internal::Bound_cost& cost, const internal::Any_solution& solution,
                    std::vector<Message>& warnings) {
  const std::vector<const Time_series*> all = cost.series();
  if (all.empty())
    return;
  double lowest = 0, highest = 0;
  for (const double value : solution.values()) {
    lowest = std::min(lowest, value);
    highest = std::isfinite(value) ? std::max(highest, value) : highest;
  }
  for (const Time_series* series : all) {
    std::vector<Message> found = series->warnings();
    const Time_span& span = series->span();
    if (lowest < span.first - cost.departure.value_or(0))
      found.push_back(span.origin + ": its step at " + span.text_of(span.first) +
                      " is taken to hold before then, when travel starts under a negative exit "
                      "cost; make " +
                      settings::departure + " the earliest start");
    if (const double covered = span.last - cost.departure.value_or(0); highest > covered)
      found.emplace_back(span.origin + ": its last step, at " + span.text_of(span.last) +
                         ", is taken to hold from then on; " +
                         (covered > 0 ? "values above " + label_text(covered, 7) : "all values") +
                         " rest on that");
    for (const Message& warning : found)
      add_once(warnings, warning);
  }
}

} // namespace

Result::Result(Solver solver, std::shared_ptr<const internal::Any_solution> solution,
               std::optional<double> max_value, std::vector<Message> warnings)
    : solver_(std::move(solver)), solution_(std::move(solution)), max_value_(max_value),
      problem_warnings_(warnings), warnings_(std::move(warnings)) {
  for (const std::string& warning : solution_->warnings())
    warnings_.emplace_back(internal::in_degrees(warning, mesh()));
  warn_of_series(solver_.cost(), *solution_, warnings_);
  if (const std::optional<Point> place = solution_->unresolved_place())
    warnings_.push_back("the mesh is too coarse for the cost, as around " + mesh().text_of(*place) +
                        ", so values may be well off; " + settings::tolerance + " refines it");
}

std::size_t Result::abandoned_searches() const {
  return solution_->abandoned_searches();
}

std::vector<double> Result::values() const {
  return solution_->values();
}

std::vector<Point> Result::characteristics() const {
  return mesh().local_vectors(solution_->characteristics());
}

std::vector<int> Result::labels() const {
  return solution_->labels();
}

Level Result::level(double value) const {
  return solution_->level(value);
}

Traced_paths Result::paths(std::vector<Site> sites, const Progress& progress) const {
  return paths(std::move(sites), Path_options(), progress);
}

Traced_paths Result::paths(std::vector<Site> sites, const Path_options& options,
                           const Progress& progress) const {
  if (options.tack_width && !(*options.tack_width > 0))
    throw Input_error(settings::tack_width + " must be positive");
  // Enough to keep the threads busy, and few enough that a cancel does not wait long.
  constexpr std::size_t batch_size = 128;
  Traced_paths traced;
  internal::place_sites(sites, solver_.domain(), traced.warnings);
  internal::warn_of_distance(sites, solver_.domain(), traced.warnings);
  internal::Tally tally(progress, sites.size());
  std::optional<internal::Joined_cells> joined;
  const auto is_joined = [&](const Site& site) {
    if (!joined)
      joined.emplace(mesh().in_space(), solver_.obstacles(), solution_->reached());
    const Domain& domain = solver_.domain();
    const std::optional<Probe> probe = domain.implementation().probe_at(domain.locate(site).point);
    return !probe || joined->contains(probe->cell);
  };
  for (std::size_t first = 0; first < sites.size(); first += batch_size) {
    const std::size_t count = std::min(batch_size, sites.size() - first);
    Traced_paths batch =
        solution_->paths({sites.data() + first, sites.data() + first + count}, options);
    for (const Message& warning : batch.warnings)
      add_once(traced.warnings, warning);
    for (Path& path : batch.paths) {
      if (path.obstruction == Obstruction::other_component &&
          solver_.cost().may_forbid_directions() && is_joined(sites[traced.paths.size()]))
        path.obstruction = Obstruction::no_way;
      if (!path.has_arrived())
        path.reason =
            internal::explain(sites[traced.paths.size()], path.obstruction, mesh(), max_value_);
      if (path.obstruction == Obstruction::lost && options.tack_width)
        path.reason += "; it may be found without " + Message(settings::tack_width);
      traced.paths.push_back(std::move(path));
    }
    if (!tally.advance(count))
      break;
  }
  tally.finish();
  return traced;
}

} // namespace oum
