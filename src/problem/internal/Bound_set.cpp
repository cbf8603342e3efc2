#include "problem/internal/Bound_set.h"

#include "base/Input_error.h"
#include "problem/internal/conditions.h"
#include "problem/internal/site_checks.h"

namespace oum::internal {

Bound_set::Bound_set(const Set& set, Sense travel, const Domain& domain)
    : sense(travel), parts(set.parts()),
      exit_cost(name_of(settings::exit_cost, set.exit_cost()), set.exit_cost(), domain.mesh()) {
  std::vector<Site> sites;
  for (Set::Part& part : parts) {
    if (part.condition) {
      part.vertices = vertices_where(part.origin, *part.condition, domain.mesh());
      if (part.vertices.empty())
        throw Input_error(part.origin +
                          ": the set is empty, as no vertex of the domain meets this");
    }
    if (part.kind == Set::Part::polyline && part.sites.size() < 2)
      throw Input_error(part.origin + ": a line needs two points or more");
    sites.insert(sites.end(), part.sites.begin(), part.sites.end());
  }
  // All at once, since finding heights on a surface takes a pass over its cells.
  complete_sites(sites, domain.mesh(), warnings);
  expect_inside(sites, domain);
  warn_of_distance(sites, domain, warnings);
  auto completed = sites.begin();
  for (Set::Part& part : parts)
    for (Site& site : part.sites)
      site = std::move(*completed++);
}

} // namespace oum::internal
