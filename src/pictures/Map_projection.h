#ifndef OUM_PICTURES_MAP_PROJECTION_H
#define OUM_PICTURES_MAP_PROJECTION_H

#include "pictures/Shown_mesh.h"
#include "pictures/ticks.h"

namespace oum {

/// Lays a geographic mesh flat, with straight meridians and parallels. Lengths are in metres, and
/// true at the middle latitude.
class Map_projection {
public:
  /// The map's edge avoids the mesh. If that goes round the globe, it avoids the scene's lines.
  Map_projection(const Mesh_data& mesh, const Scene& scene);

  Scene project(Scene scene) const;
  /// `shown` holds the triangles of `mesh`.
  Shown_mesh project(Shown_mesh shown, const Mesh_data& mesh) const;

  /// Meridians for axis 0 and parallels for axis 1, between two projected coordinates.
  Ticks ticks(std::size_t axis, double low, double high, double count) const;

private:
  /// Of a position whose longitude is on the map.
  Point scaled(const Point& position) const;

  double middle_ = 0;               ///< the longitude opposite the map's edge
  std::array<double, 2> degrees_{}; ///< the lengths of one of longitude and one of latitude
};

} // namespace oum

#endif
