#include "problem/internal/conditions.h"

#include "base/Input_error.h"
#include "problem/internal/Bound_field.h"

#include <algorithm>
#include <cmath>

namespace oum::internal {
namespace {

bool holds(const Bound_field& condition, const Probe& probe, const Mesh& mesh) {
  Bound_field::Scratch scratch;
  const double value = *condition(probe, scratch);
  if (std::isnan(value))
    throw Input_error(condition.name() + " is not a number at " + mesh.text_of(probe.point) +
                      "; isnan() tests for missing data");
  return value != 0;
}

} // namespace

std::vector<bool> obstacles_and_cells_where(const Message& name, const Field& condition,
                                            const Mesh& mesh) {
  const Bound_field bound(name, condition, mesh);
  bound.expect_steady();
  std::vector<bool> marks(mesh.data().number_of_cells());
  for (std::size_t cell = 0; cell < marks.size(); ++cell)
    marks[cell] = mesh.is_obstacle(cell) || holds(bound, probe_at_centre(mesh.data(), cell), mesh);
  return marks;
}

std::vector<std::size_t> vertices_where(const Message& name, const Field& condition,
                                        const Mesh& mesh) {
  const Bound_field bound(name, condition, mesh);
  bound.expect_steady();
  const Mesh_data& data = mesh.data();
  const bool uses_cells = bound.dependence().on_cell;
  std::vector<bool> is_decided(data.points.size());
  std::vector<std::size_t> vertices;
  for (std::size_t i = 0; i < data.cells.size(); ++i) {
    const std::size_t vertex = data.cells[i], cell = i / data.corners;
    // An obstacle's own fields count, so that its rim can be the set.
    if (is_decided[vertex] || (!uses_cells && mesh.is_obstacle(cell)))
      continue;
    const bool is_member = holds(bound, probe_at_vertex(data, vertex, cell), mesh);
    is_decided[vertex] = is_member || !uses_cells;
    if (is_member)
      vertices.push_back(vertex);
  }
  std::sort(vertices.begin(), vertices.end());
  return vertices;
}

} // namespace oum::internal
