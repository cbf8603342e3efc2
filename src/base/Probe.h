#ifndef OUM_BASE_PROBE_H
#define OUM_BASE_PROBE_H

#include "base/Mesh_data.h"

namespace oum {

/// Where a field is evaluated. Cells and vertices are numbered as in the `Mesh_data`.
struct Probe {
  Point point{}, direction{};
  std::size_t cell = 0;
  std::size_t corners = 0; ///< how many of `vertices` and `coordinates` are used
  std::array<std::size_t, 4> vertices{};
  std::array<double, 4> coordinates{};
  double time = 0; ///< the departure plus the time so far
};

/// A probe at a vertex, seen from `cell`.
Probe probe_at_vertex(const Mesh_data& mesh, std::size_t vertex, std::size_t cell = 0);

/// A probe at the centre of a cell.
Probe probe_at_centre(const Mesh_data& mesh, std::size_t cell);

/// One component of a field with a row for each cell.
inline double cell_value(const Data_field& field, std::size_t component, const Probe& probe) {
  return field.values[probe.cell * field.components + component];
}

/// What is `at_vertex(number)` at the vertices, and linear in each cell.
template <class At_vertex>
inline double interpolate(const Probe& probe, const At_vertex& at_vertex) {
  const auto at = [&](std::size_t corner) { return at_vertex(probe.vertices[corner]); };
  // Summing differences keeps a field that is constant on the cell exact, so that `==` works.
  const double first = at(0);
  double sum = first;
  for (std::size_t i = 1; i < probe.corners; ++i)
    sum += probe.coordinates[i] * (at(i) - first);
  if (!std::isnan(sum))
    return sum;
  // Differences of infinite values are NaN, and a corner with no share must not count.
  sum = 0;
  for (std::size_t i = 0; i < probe.corners; ++i)
    sum += probe.coordinates[i] > 0 ? probe.coordinates[i] * at(i) : 0;
  return sum;
}

/// One component of a field with a row for each point.
inline double interpolate(const Data_field& field, std::size_t component, const Probe& probe) {
  return interpolate(probe, [&](std::size_t vertex) {
    return field.values[vertex * field.components + component];
  });
}

} // namespace oum

#endif
