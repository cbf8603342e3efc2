#include "problem/internal/site_checks.h"

#include "base/Input_error.h"
#include "base/number_text.h"
#include "problem/internal/Any_domain.h"

namespace oum::internal {

Message explain(const Site& site, Obstruction obstruction, const Mesh& mesh,
                std::optional<double> max_value) {
  const std::string subject =
      (site.vertex ? "the vertex at " : "the point ") + mesh.text_of(site.point);
  switch (obstruction) {
  case Obstruction::outside:
    return subject + " lies outside the domain" + (site.vertex ? ": no cell uses it" : "");
  case Obstruction::in_obstacle:
    return subject + " lies inside an obstacle";
  case Obstruction::beyond_limit:
    if (!max_value)
      return subject + " was not reached: the march was stopped early";
    return subject + " was not reached: it lies beyond " + settings::max_value + " " +
           label_text(*max_value, 9);
  case Obstruction::lost:
    return subject + " has a value, but the search for its path gave up";
  default:
    return subject + " lies in another component of the domain than the set";
  }
}

void expect_inside(const std::vector<Site>& sites, const Domain& domain) {
  for (const Site& site : sites)
    if (const Obstruction found = domain.implementation().locate(site).obstruction;
        found != Obstruction::none)
      throw Input_error(site.message(explain(site, found, domain.mesh())));
}

void warn_of_distance(const std::vector<Site>& sites, const Domain& domain,
                      std::vector<Message>& warnings) {
  const Mesh& mesh = domain.mesh();
  if (mesh.kind() != Mesh::surface || sites.empty())
    return;
  const double h_max = mesh.h_max();
  for (const Site& site : sites) {
    const auto [obstruction, nearest] = domain.implementation().locate(site);
    if (obstruction == Obstruction::none &&
        vectors::length(vectors::difference(nearest, site.point)) > h_max)
      return warnings.push_back(site.message("the point is far from the surface, and stands for " +
                                             mesh.text_of(nearest)));
  }
}

} // namespace oum::internal
