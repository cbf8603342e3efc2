#include "problem/internal/cost_hints.h"

#include "base/Bounds.h"
#include "base/slope.h"

namespace oum::internal {
namespace {

/// Whether it is so in most of a sample of the triangles.
bool is_normal_to_mesh(const Bound_field& field, const Mesh& mesh) {
  if (mesh.kind() == Mesh::volume || (mesh.kind() == Mesh::planar && field.size() == 2))
    return false;
  const std::size_t cells = mesh.data().number_of_cells();
  std::size_t samples = 0, normals = 0;
  for (std::size_t cell = 0; cell < cells; cell += 1 + cells / 100) {
    if (mesh.is_obstacle(cell))
      continue;
    Bound_field::Scratch scratch;
    const double* numbers = field(probe_at_centre(mesh.data(), cell), scratch);
    const Point vector = vectors::unit({numbers[0], numbers[1], field.size() > 2 ? numbers[2] : 0});
    const Point normal = vectors::unit(normal_of(mesh.data(), cell));
    ++samples;
    normals += std::abs(vectors::dot(vector, normal)) > 1 - 1e-9 ? 1 : 0;
  }
  return 2 * normals > samples;
}

Message warning_of_normal(const Message& name, const Mesh& mesh) {
  Message warning = name + " is normal to the mesh, so it gives no direction there";
  const Bounds<3> bounds = bounds_of(mesh.data());
  for (const std::size_t k : {0U, 1U})
    if (const Plane plane{k}; mesh.kind() == Mesh::surface && is_flat(bounds, k))
      warning += "; with " + (settings::plane + (' ' + plane.name() + ", a pair of numbers means " +
                                                 plane.name()[0] + " and " + plane.name()[1]));
  return warning;
}

Message hint_at_order(const std::string& field, bool is_planar) {
  std::string list;
  for (const char index : std::string(is_planar ? "021" : "035142"))
    list.append(list.empty() ? "" : ",").append(field).append({'[', index, ']'});
  return "the file does not declare the order of the components; if it is " +
         (is_planar ? "XX, YY, XY, write '" + list
                    : "VTK's XX, YY, ZZ, XY, YZ, XZ, write '" + list) +
         "'";
}

} // namespace

void add_hints(Bound_cost& cost, const Mesh& mesh) {
  if (cost.shape == Bound_cost::speeds || cost.shape == Bound_cost::box ||
      cost.shape == Bound_cost::polygon) {
    const Bound_field axis = cost.axis.value_or(
        Bound_field("the default " + (settings::axis + ", x,"), {1, 0}, mesh, {{2}}));
    if (is_normal_to_mesh(axis, mesh)) {
      cost.warnings.push_back(warning_of_normal(axis.name(), mesh));
      cost.name.suspect = "the axis";
      cost.name.hint = cost.warnings.back();
    }
  }
  if (cost.drift && is_normal_to_mesh(*cost.drift, mesh))
    cost.warnings.push_back(warning_of_normal(cost.drift->name(), mesh));
  const std::size_t size = cost.numbers.size();
  if (const std::string field = cost.numbers.undeclared_field();
      cost.shape == Bound_cost::metric && (size == 3 || size == 6) && !field.empty()) {
    cost.name.suspect = "the metric";
    cost.name.hint = hint_at_order(field, size == 3);
  }
}

} // namespace oum::internal
