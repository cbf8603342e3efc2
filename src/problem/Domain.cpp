#include "problem/Domain.h"

#include "base/Input_error.h"
#include "base/globe.h"
#include "base/number_text.h"
#include "problem/internal/Any_domain.h"
#include "problem/internal/Simplex.h"
#include "problem/internal/site_checks.h"

namespace oum {
namespace {

/// A triangle of a map that has two corners at a pole is an edge on the globe, and no cell.
double least_height_on_globe(const Mesh& mesh) {
  const Mesh_data& space = mesh.in_space();
  double least = vectors::infinity;
  for (std::size_t cell = 0; cell < space.number_of_cells(); ++cell) {
    const std::uint32_t* const corners = &mesh.data().cells[3 * cell];
    const auto is_pole = [&](std::uint32_t vertex) {
      return globe::is_pole(mesh.data().points[vertex]);
    };
    if (!mesh.is_obstacle(cell) && std::count_if(corners, corners + 3, is_pole) < 2)
      least = std::min(least, internal::Simplex::of_cell(space, cell).least_height());
  }
  return least < vectors::infinity ? least : 0;
}

} // namespace

Domain::Domain(Mesh mesh, double snap)
    : mesh_(std::move(mesh)), snap_(snap),
      implementation_(mesh_.kind() == Mesh::planar    ? internal::make_domain<2, 2>(mesh_)
                      : mesh_.kind() == Mesh::surface ? internal::make_domain<2, 3>(mesh_)
                                                      : internal::make_domain<3, 3>(mesh_)) {
  if (!(snap >= 0))
    throw Input_error(settings::snap + " must be a distance of 0 or more");
}

std::vector<Message> Domain::warnings() const {
  std::vector<Message> found;
  if (const auto warning = internal::warning_of_touching(implementation_->boundary(), mesh_))
    found.push_back(*warning);
  // A chord falls short of its arc by this share.
  const double edge = mesh_.is_geographic() ? mesh_.h_max() : 0;
  if (const double shortfall = std::pow(edge / globe::radius, 2) / 24; shortfall > 1e-3)
    found.emplace_back("cells are flat, and these have edges of up to " + label_text(edge / 1000) +
                       " km, so distances on the globe may be " + label_text(100 * shortfall, 2) +
                       "% too short, or more");
  return found;
}

Mesh_quality Domain::quality() const {
  Mesh_quality quality = implementation_->quality();
  if (mesh_.is_geographic() && quality.h_min == 0) {
    quality.h_min = least_height_on_globe(mesh_);
    quality.degeneracy = quality.h_min > 0 ? mesh_.h_max() / quality.h_min : vectors::infinity;
  }
  return quality;
}

Nearest_point Domain::locate(const Site& site) const {
  std::vector<Site> sites = {site};
  std::vector<Message> ignored;
  internal::place_sites(sites, *this, ignored);
  return implementation_->locate(sites.front());
}

} // namespace oum
