#include "problem/internal/site_checks.h"

#include "base/Bounds.h"
#include "base/Input_error.h"
#include "base/number_text.h"
#include "problem/internal/Any_domain.h"
#include "problem/internal/nearest_places.h"

namespace oum::internal {
namespace {

/// So many moves get a warning of their own.
constexpr std::size_t listed_moves = 10;

/// What writing a point with six digits, or storing a mesh in single precision, may come to.
double rounding_of(const Mesh& mesh) {
  const Bounds<3> bounds = bounds_of(mesh.in_space());
  const double extent = bounds.longest_side();
  return std::min(5e-6 * extent + 1.2e-7 * bounds.magnitude(), 1e-3 * extent);
}

} // namespace

void place_sites(std::vector<Site>& sites, const Domain& domain, std::vector<Message>& warnings) {
  const Mesh& mesh = domain.mesh();
  complete_sites(sites, mesh, warnings);
  std::vector<Site*> strays;
  std::vector<Site> copies;
  const Any_solver* const solver = domain.snap() > 0 ? domain.solver() : nullptr;
  const auto is_stray = [&](const Site& site) {
    return domain.implementation().locate(site).obstruction != Obstruction::none ||
           (solver != nullptr && solver->is_blocked(site));
  };
  for (Site& site : sites)
    if (!site.is_optional && (!site.vertex || domain.snap() > 0) && is_stray(site)) {
      strays.push_back(&site);
      copies.push_back(site);
    }
  if (strays.empty())
    return;
  const double rounding = rounding_of(mesh);
  const std::vector<Nearest_place> places =
      nearest_places(copies, mesh, std::max(rounding, domain.snap()),
                     solver != nullptr ? solver->blocked_cells() : std::vector<bool>());
  std::size_t moves = 0;
  double furthest = 0;
  for (std::size_t i = 0; i < strays.size(); ++i) {
    const auto& [point, inner_point, distance] = places[i];
    if (distance == vectors::infinity)
      continue;
    Site& site = *strays[i];
    furthest = std::max(furthest, distance);
    if (distance > rounding && ++moves <= listed_moves)
      warnings.push_back(
          site.message(settings::snap + (" moved the point " + mesh.text_of(site.point) + " by " +
                                         label_text(distance) + ", to " + mesh.text_of(point))));
    site.point = point;
    site.vertex.reset();
    site.is_from_above |= mesh.is_level_map();
    if (solver != nullptr && solver->is_blocked(site))
      site.point = inner_point;
  }
  if (moves > listed_moves)
    warnings.push_back(settings::snap + (" moved " + std::to_string(moves) +
                                         " points in all, by up to " + label_text(furthest)));
}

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
  case Obstruction::no_way:
    return subject + " cannot be reached: every way between it and the set needs a direction that "
                     "is impossible, such as against a drift that is faster than the vehicle";
  default:
    return subject + " lies in another component of the domain than the set";
  }
}

void expect_inside(const std::vector<Site>& sites, const Domain& domain) {
  for (const Site& site : sites) {
    const Obstruction found = domain.implementation().locate(site).obstruction;
    if (found == Obstruction::none || site.is_optional)
      continue;
    const double distance = nearest_places({site}, domain.mesh(), vectors::infinity)[0].distance;
    Message cause = explain(site, found, domain.mesh());
    if (std::isfinite(distance))
      cause += "; the domain is " + label_text(distance) + " away, and " + settings::snap +
               " moves a point there";
    throw Input_error(site.message(cause));
  }
}

void warn_of_distance(const std::vector<Site>& sites, const Domain& domain,
                      std::vector<Message>& warnings) {
  const Mesh& mesh = domain.mesh();
  if (mesh.kind() != Mesh::surface || sites.empty())
    return;
  const double h_max = mesh.h_max();
  for (const Site& site : sites) {
    const auto [obstruction, nearest] = domain.implementation().locate(site);
    if (obstruction == Obstruction::none && !site.is_from_above &&
        vectors::length(vectors::difference(mesh.to_space(nearest), mesh.to_space(site.point))) >
            h_max)
      return warnings.push_back(site.message("the point is far from the surface, and stands for " +
                                             mesh.text_of(nearest)));
  }
}

} // namespace oum::internal
