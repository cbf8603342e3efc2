#ifndef OUM_BASE_SLOPE_H
#define OUM_BASE_SLOPE_H

#include "base/Mesh_data.h"
#include "base/globe.h"

namespace oum {

/// A normal of a triangle, of any length. On a geographic mesh it is east, north and up, and comes
/// from the heights over the ellipsoid, so that the sea is level.
inline Point normal_of(const Mesh_data& mesh, std::size_t cell) {
  std::array<Point, 3> corners{};
  for (std::size_t i = 0; i < 3; ++i)
    corners[i] = mesh.points[mesh.cells[3 * cell + i]];
  if (mesh.is_geographic) {
    if (corners[0][2] == corners[1][2] && corners[1][2] == corners[2][2])
      return {0, 0, 1};
    const globe::Local_frame frame(corners[0]);
    const Point origin = globe::lift(corners[0]);
    for (Point& corner : corners) {
      const Point offset = frame.to_local(vectors::difference(globe::lift(corner), origin));
      corner = {offset[0], offset[1], corner[2]};
    }
  }
  return vectors::area_normal(corners[0], corners[1], corners[2]);
}

/// The tangent of a triangle's incline; 0 if it has no area.
inline double slope_of(const Mesh_data& mesh, std::size_t cell) {
  const Point normal = normal_of(mesh, cell);
  const double level = std::hypot(normal[0], normal[1]);
  return level == 0 ? 0 : level / std::abs(normal[2]);
}

} // namespace oum

#endif
