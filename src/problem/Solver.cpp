#include "problem/Solver.h"

#include "base/Input_error.h"
#include "problem/internal/Any_domain.h"
#include "problem/internal/pixels/pixel_solver.h"
#include "problem/internal/site_checks.h"

#include <algorithm>

namespace oum {
namespace {

Point vector_at(const std::optional<internal::Bound_field>& field, const Solver& solver,
                const Point& point, double time) {
  Point vector{};
  std::optional<Probe> probe =
      field ? solver.domain().implementation().probe_at(point) : std::nullopt;
  if (!field || !probe)
    return vector;
  probe->time = solver.cost().departure.value_or(0) + time;
  internal::Bound_field::Scratch scratch;
  std::copy_n((*field)(*probe, scratch), field->size(), vector.begin());
  return field->size() == 2 ? solver.mesh().plane().vector(vector[0], vector[1]) : vector;
}

} // namespace

Solver::Solver(Domain domain, const Cost& cost, const Method& method)
    : domain_(std::move(domain)), cost_(std::make_shared<const internal::Bound_cost>(cost, mesh())),
      implementation_(internal::make_pixel_solver(domain_, cost_, method)) {
  if (cost.departure && method.is_classic)
    throw Input_error(settings::departure +
                      " needs the guided scheme; the classic one is for costs that stay the same");
  if (!implementation_)
    implementation_ = domain_.implementation().solver(*cost_, method);
  domain_.solver_ = implementation_;
}

const std::vector<Message>& Solver::warnings() const {
  return cost_->warnings;
}

std::vector<bool> Solver::obstacles() const {
  return implementation_->obstacles();
}

Point Solver::drift_at(const Point& point, double time) const {
  return vector_at(cost_->drift, *this, point, time);
}

Point Solver::wind_at(const Point& point, double time) const {
  return vector_at(cost_->wind, *this, point, time);
}

Cost_table Solver::table_between(std::vector<Site> starts, std::vector<Site> ends,
                                 const Table_options& options, const Progress& progress) const {
  std::vector<Message> found = warnings();
  check_sites(starts, found);
  check_sites(ends, found);
  return tabulate(starts, ends, options, progress, std::move(found));
}

Cost_table Solver::table(std::vector<Site> sites, const Table_options& options,
                         const Progress& progress) const {
  std::vector<Message> found = warnings();
  check_sites(sites, found);
  return tabulate(sites, sites, options, progress, std::move(found));
}

void Solver::check_sites(std::vector<Site>& sites, std::vector<Message>& warnings) const {
  internal::place_sites(sites, domain_, warnings);
  internal::expect_inside(sites, domain_);
  internal::warn_of_distance(sites, domain_, warnings);
}

Cost_table Solver::tabulate(const std::vector<Site>& starts, const std::vector<Site>& ends,
                            const Table_options& options, const Progress& progress,
                            std::vector<Message> warnings) const {
  if (cost_->departure)
    throw Input_error("a table cannot have " + settings::departure +
                      ", since it may march from either end of a trip; solve from each start");
  if (options.max_value && std::isnan(*options.max_value))
    throw Input_error(settings::max_value + " is not a number");
  if (options.max_value && options.with_sensitivity)
    throw Input_error("a table with " + settings::max_value + " has no sensitivity");
  internal::Tally tally(progress, std::min(starts.size(), ends.size()));
  Cost_table table = implementation_->table(starts, ends, options, tally);
  if (const double* const costs = table.costs.get())
    table.unreachable = static_cast<std::size_t>(
        std::count(costs, costs + table.starts * table.ends, vectors::infinity));
  if (table.unreachable > 0)
    warnings.emplace_back(
        std::to_string(table.unreachable) +
        " costs are inf, as their points lie in different components or in obstacles" +
        (cost_->may_forbid_directions() ? ", or every way needs an impossible direction" : ""));
  table.warnings = std::move(warnings);
  return table;
}

} // namespace oum
