#include "problem/Domain.h"

#include "problem/internal/Any_domain.h"

namespace oum {

Domain::Domain(Mesh mesh)
    : mesh_(std::move(mesh)),
      implementation_(mesh_.kind() == Mesh::planar    ? internal::make_domain<2, 2>(mesh_)
                      : mesh_.kind() == Mesh::surface ? internal::make_domain<2, 3>(mesh_)
                                                      : internal::make_domain<3, 3>(mesh_)) {}

Mesh_quality Domain::quality() const {
  return implementation_->quality();
}

Nearest_point Domain::locate(const Site& site) const {
  std::vector<Site> sites = {site};
  std::vector<Message> ignored;
  complete_sites(sites, mesh_, ignored);
  return implementation_->locate(sites.front());
}

} // namespace oum
