#include "problem/Domain.h"

#include "base/Input_error.h"
#include "problem/internal/Any_domain.h"
#include "problem/internal/site_checks.h"

namespace oum {

Domain::Domain(Mesh mesh, double snap)
    : mesh_(std::move(mesh)), snap_(snap),
      implementation_(mesh_.kind() == Mesh::planar    ? internal::make_domain<2, 2>(mesh_)
                      : mesh_.kind() == Mesh::surface ? internal::make_domain<2, 3>(mesh_)
                                                      : internal::make_domain<3, 3>(mesh_)) {
  if (!(snap >= 0))
    throw Input_error(settings::snap + " must be a distance of 0 or more");
}

std::vector<Message> Domain::warnings() const {
  if (const auto warning = internal::warning_of_touching(implementation_->boundary(), mesh_))
    return {*warning};
  return {};
}

Mesh_quality Domain::quality() const {
  return implementation_->quality();
}

Nearest_point Domain::locate(const Site& site) const {
  std::vector<Site> sites = {site};
  std::vector<Message> ignored;
  internal::place_sites(sites, *this, ignored);
  return implementation_->locate(sites.front());
}

} // namespace oum
