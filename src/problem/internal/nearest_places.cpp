#include "problem/internal/nearest_places.h"

#include "problem/internal/Point_tree.h"
#include "problem/internal/Simplex.h"

namespace oum::internal {
namespace {

double distance_from_box(const Point& point, const Bounds<3>& box) {
  Point gap{};
  for (std::size_t k = 0; k < 3; ++k)
    gap[k] = std::max({box.low[k] - point[k], point[k] - box.high[k], 0.0});
  return vectors::length(gap);
}

/// Those of the sites that are seen from above, or the others.
void find_places(const std::vector<Site>& sites, bool is_from_above, const Mesh& mesh, double reach,
                 std::vector<Nearest_place>& places) {
  const auto seen = [&](const Point& p) { return Point{p[0], p[1], is_from_above ? 0 : p[2]}; };
  std::vector<std::size_t> numbers;
  std::vector<Point> points;
  for (std::size_t i = 0; i < sites.size(); ++i)
    if (sites[i].is_from_above == is_from_above) {
      numbers.push_back(i);
      points.push_back(seen(sites[i].point));
    }
  const Point_tree tree(points);
  for (std::size_t c = 0; c < mesh.data().number_of_cells() && !points.empty(); ++c) {
    if (mesh.is_obstacle(c))
      continue;
    const Simplex cell = Simplex::of_cell(mesh.data(), c);
    Simplex view = cell;
    std::transform(cell.corners.begin(), cell.corners.end(), view.corners.begin(), seen);
    const Bounds<3> box = view.bounds();
    tree.for_each_near(box, reach, [&](std::size_t i) {
      Nearest_place& best = places[numbers[i]];
      if (distance_from_box(points[i], box) >= best.distance)
        return;
      const Simplex::Shares shares = view.nearest(points[i]);
      const double distance = vectors::length(vectors::difference(view.at(shares), points[i]));
      if (distance <= reach && distance < best.distance && cell.least_height() > 0)
        best = {cell.at(shares), distance};
    });
  }
}

} // namespace

std::vector<Nearest_place> nearest_places(const std::vector<Site>& sites, const Mesh& mesh,
                                          double reach) {
  std::vector<Nearest_place> places(sites.size());
  for (const bool is_from_above : {false, true})
    find_places(sites, is_from_above, mesh, reach, places);
  return places;
}

Point place_of(const Extra_node& node, const Mesh_data& mesh) {
  return Simplex::of_cell(mesh, node.cell).at(node.coordinates);
}

} // namespace oum::internal
