#include "problem/internal/drop_onto_globe.h"

#include "base/globe.h"
#include "problem/internal/Point_tree.h"

namespace oum::internal {
namespace {

/// The height over the origin of a triangle that is given by its x, y and z; NaN if it misses.
double height_over_origin(const Point& x, const Point& y, const Point& z) {
  const Point areas = vectors::cross(x, y);
  const Point shares = vectors::add({}, 1 / (areas[0] + areas[1] + areas[2]), areas);
  const bool is_inside = shares[0] > -1e-9 && shares[1] > -1e-9 && shares[2] > -1e-9;
  return is_inside ? vectors::dot(shares, z) : std::nan("");
}

} // namespace

void drop_onto_globe(const std::vector<Point*>& positions, const Mesh& mesh) {
  if (positions.empty())
    return;
  std::vector<Point> feet, directions; // on the ellipsoid, and of those from its centre
  for (const Point* position : positions) {
    feet.push_back(globe::lift({(*position)[0], (*position)[1], 0}));
    directions.push_back(vectors::unit(feet.back()));
  }
  const Point_tree tree(directions);
  const Mesh_data &map = mesh.data(), &space = mesh.in_space();
  std::vector<double> near_heights(positions.size(), std::nan(""));
  for (std::size_t first = 0; first < map.cells.size(); first += 3) {
    Bounds<3> box;
    double highest = 0;
    for (std::size_t i = first; i < first + 3; ++i) {
      box.include(vectors::unit(space.points[space.cells[i]]));
      highest = std::max(highest, std::abs(map.points[map.cells[i]][2]));
    }
    // The vertical leans from the direction to the centre by less than 0.004.
    tree.for_each_near(box, box.longest_side() + 0.004 * highest / globe::radius, [&](auto site) {
      Point& position = *positions[site];
      const globe::Local_frame frame(position);
      Point east{}, north{}, up{}, longitude{}, latitude{};
      const double own = globe::wrap(position[0], map.points[map.cells[first]][0]);
      for (std::size_t i = 0; i < 3; ++i) {
        const Point& corner = map.points[map.cells[first + i]];
        const Point offset = vectors::difference(space.points[space.cells[first + i]], feet[site]);
        east[i] = vectors::dot(frame.east, offset);
        north[i] = vectors::dot(frame.north, offset);
        up[i] = vectors::dot(frame.up, offset);
        longitude[i] = globe::wrap(corner[0], map.points[map.cells[first]][0]) - own;
        latitude[i] = corner[1] - position[1];
      }
      if (up[0] < -globe::radius) // a huge cell, on the far side
        return;
      position[2] = std::fmax(position[2], height_over_origin(east, north, up));
      near_heights[site] =
          std::fmax(near_heights[site], height_over_origin(longitude, latitude, up));
    });
  }
  for (std::size_t site = 0; site < positions.size(); ++site)
    if (std::isnan((*positions[site])[2]))
      (*positions[site])[2] = near_heights[site];
}

} // namespace oum::internal
