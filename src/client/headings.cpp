#include "client/headings.h"

#include <cmath>

namespace oum {

double bearing_of(const Point& direction, const Plane& plane) {
  const double east = direction[plane.axis(0)], north = direction[plane.axis(1)];
  return east == 0 && north == 0 ? std::nan("")
                                 : std::fmod(std::atan2(east, north) / vectors::degree + 360, 360);
}

std::vector<Data_field> heading_fields(const std::vector<Path>& paths, const Mesh& mesh) {
  std::vector<Data_field> fields = {{"heading", 1, {}}, {"speed", 1, {}}, {"pitch", 1, {}}};
  for (const Path& path : paths)
    for (std::size_t i = 0; i < path.points.size(); ++i) {
      const Point& heading = path.headings[i];
      const double bearing = bearing_of(heading, mesh.plane());
      fields[0].values.push_back(std::isnan(bearing) ? 0 : bearing);
      fields[1].values.push_back(path.speeds[i]);
      fields[2].values.push_back(std::atan2(heading[2], std::hypot(heading[0], heading[1])) /
                                 vectors::degree);
    }
  if (mesh.kind() == Mesh::planar || mesh.is_level_map())
    fields.pop_back();
  return fields;
}

} // namespace oum
