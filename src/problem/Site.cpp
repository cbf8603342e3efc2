#include "problem/Site.h"

#include "base/Input_error.h"
#include "base/globe.h"
#include "problem/internal/drop_onto_globe.h"
#include "problem/internal/nearest_places.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace oum {
namespace {

/// Sets each point's z, which is NaN, to that of the highest triangle over it if there is one.
void drop_onto_surface(std::vector<Point*> points, const Mesh_data& mesh) {
  std::sort(points.begin(), points.end(), [](Point* a, Point* b) { return (*a)[0] < (*b)[0]; });
  for (std::size_t i = 0; i < mesh.cells.size() && !points.empty(); i += 3) {
    const Point &a = mesh.points[mesh.cells[i]], &b = mesh.points[mesh.cells[i + 1]],
                &c = mesh.points[mesh.cells[i + 2]];
    const auto [west, east] = std::minmax({a[0], b[0], c[0]});
    const double slack = 1e-9 * (east - west);
    for (auto next = std::lower_bound(points.begin(), points.end(), west - slack,
                                      [](Point*point, double x) { return (*point)[0] < x; });
         next != points.end() && (**next)[0] <= east + slack; ++next) {
      Point& point = **next;
      const Point areas = vectors::cross({a[0] - point[0], b[0] - point[0], c[0] - point[0]},
                                         {a[1] - point[1], b[1] - point[1], c[1] - point[1]});
      const Point shares = vectors::add({}, 1 / (areas[0] + areas[1] + areas[2]), areas);
      if (shares[0] > -1e-9 && shares[1] > -1e-9 && shares[2] > -1e-9)
        point[2] = std::fmax(point[2], vectors::dot(shares, {a[2], b[2], c[2]}));
    }
  }
}

void move_extra_nodes_into_cells(std::vector<Site>& sites, const Mesh_data& mesh) {
  std::vector<const Extra_node*> nodes;
  for (Site& site : sites) {
    if (!site.vertex || mesh.extra_nodes.empty())
      continue;
    if (nodes.empty()) {
      nodes.resize(mesh.points.size());
      for (const Extra_node& node : mesh.extra_nodes)
        nodes[node.vertex] = &node;
    }
    if (*site.vertex < nodes.size() && nodes[*site.vertex] != nullptr) {
      site.point = internal::place_of(*nodes[*site.vertex], mesh);
      site.vertex.reset();
    }
  }
}

} // namespace

void complete_sites(std::vector<Site>& sites, const Mesh& mesh, std::vector<Message>& warnings) {
  const std::vector<Point>& points = mesh.data().points;
  std::vector<Point*> to_drop;
  bool has_warned = false;
  move_extra_nodes_into_cells(sites, mesh.data());
  for (Site& site : sites) {
    if (site.vertex && *site.vertex >= points.size())
      throw Input_error(
          site.message("the vertex numbers run from 0 to " + std::to_string(points.size() - 1)));
    if (site.vertex)
      site.point = points[*site.vertex];
    auto& [x, y, z] = site.point;
    if (!std::isfinite(x) || !std::isfinite(y) || std::isinf(z))
      throw Input_error(site.message("the point " + mesh.text_of(site.point) + " is not finite"));
    if (mesh.is_geographic() && std::abs(y) > 90 + globe::angle_tolerance)
      throw Input_error(
          site.message("the point " + mesh.text_of(site.point) + " has no latitude from -90 to 90" +
                       (std::abs(x) <= 90 && std::abs(y) <= 360 ? "; the longitude comes first"
                                                                : "; the map is in degrees")));
    if (mesh.is_level_map() && !site.vertex && !site.is_from_above)
      z = Site::not_given;
    if (mesh.kind() == Mesh::planar) {
      const Plane& plane = mesh.plane();
      if (std::isnan(z))
        site.point = plane.point(x, y);
      const double height = std::exchange(site.point[plane.normal], plane.height);
      if (std::abs(height - plane.height) > 1e-6 * std::abs(height) && !site.vertex &&
          !has_warned) {
        warnings.push_back(site.message("xyz"[plane.normal] +
                                        std::string(" is ignored, since the mesh is planar")));
        has_warned = true;
      }
    } else if (std::isnan(z) && mesh.kind() == Mesh::volume) {
      throw Input_error(site.message("a point in a volume needs x, y and z"));
    } else if (std::isnan(z)) {
      site.is_from_above = true;
      to_drop.push_back(&site.point);
    }
  }
  if (mesh.is_geographic())
    internal::drop_onto_globe(to_drop, mesh);
  else
    drop_onto_surface(std::move(to_drop), mesh.data());
}

} // namespace oum
