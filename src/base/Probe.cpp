#include "base/Probe.h"

namespace oum {

Probe probe_at_vertex(const Mesh_data& mesh, std::size_t vertex, std::size_t cell) {
  return {mesh.points[vertex], {}, cell, 1, {vertex}, {1.0}};
}

Probe probe_at_centre(const Mesh_data& mesh, std::size_t cell) {
  Probe probe;
  probe.cell = cell;
  probe.corners = mesh.corners;
  for (std::size_t i = 0; i < mesh.corners; ++i) {
    probe.vertices[i] = mesh.cells[cell * mesh.corners + i];
    probe.coordinates[i] = 1.0 / static_cast<double>(mesh.corners);
    for (std::size_t k = 0; k < 3; ++k)
      probe.point[k] += probe.coordinates[i] * mesh.points[probe.vertices[i]][k];
  }
  return probe;
}

} // namespace oum
