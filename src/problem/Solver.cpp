#include "problem/Solver.h"

#include "problem/internal/Any_domain.h"
#include "problem/internal/site_checks.h"

#include <algorithm>

namespace oum {

Solver::Solver(Domain domain, const Cost& cost, const Method& method)
    : domain_(std::move(domain)), cost_(std::make_shared<const internal::Bound_cost>(cost, mesh())),
      implementation_(domain_.implementation().solver(*cost_, method)) {}

std::vector<bool> Solver::obstacles() const {
  return implementation_->obstacles();
}

Point Solver::drift_at(const Point& point) const {
  Point drift{};
  const std::optional<internal::Bound_field>& field = cost_->drift;
  if (!field)
    return drift;
  internal::Bound_field::Scratch scratch;
  if (const std::optional<Probe> probe = domain_.implementation().probe_at(point))
    std::copy_n((*field)(*probe, scratch), field->size(), drift.begin());
  return drift;
}

Cost_table Solver::table(std::vector<Site> sites, const Table_options& options,
                         const Progress& progress) const {
  std::vector<Message> warnings;
  complete_sites(sites, mesh(), warnings);
  internal::expect_inside(sites, domain_);
  internal::warn_of_distance(sites, domain_, warnings);
  internal::Tally tally(progress, sites.size());
  Cost_table table = implementation_->table(sites, options, tally);
  const double* const costs = table.costs.get();
  table.unreachable = static_cast<std::size_t>(
      std::count(costs, costs + table.size * table.size, vectors::infinity));
  if (table.unreachable > 0)
    warnings.emplace_back(std::to_string(table.unreachable) +
                          " costs are inf, as their points lie in different components");
  table.warnings = std::move(warnings);
  return table;
}

} // namespace oum
