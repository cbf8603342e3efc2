#include "expressions/known_names.h"

#include <algorithm>

namespace oum {
namespace {

void add_field_names(std::vector<Name>& names, const std::vector<Data_field>& fields,
                     const std::vector<Data_field>& others, Variable::Kind kind,
                     const char* prefix) {
  for (std::size_t i = 0; i < fields.size(); ++i) {
    const Data_field& field = fields[i];
    const bool is_shared = std::any_of(others.begin(), others.end(),
                                       [&](const Data_field& f) { return f.name == field.name; });
    names.push_back(
        {field.name, {kind, i, 0}, field.components, is_shared, {}, field.tensor_order});
    if (is_shared)
      names.push_back(
          {prefix + field.name, {kind, i, 0}, field.components, false, {}, field.tensor_order});
  }
}

bool has_slopes(const Mesh_data& mesh) {
  if (mesh.corners != 3 || mesh.cells.empty())
    return false;
  const auto is_level = [&](const Point& point) {
    return point[2] == mesh.points[mesh.cells.front()][2];
  };
  // Only the points of cells count, but it is far quicker to go through all points in their order.
  return mesh.is_terrain ||
         (!std::all_of(mesh.points.begin(), mesh.points.end(), is_level) &&
          !std::all_of(mesh.cells.begin(), mesh.cells.end(),
                       [&](std::uint32_t vertex) { return is_level(mesh.points[vertex]); }));
}

} // namespace

std::vector<Name> known_names(const Mesh_data& mesh, bool has_direction) {
  std::vector<Name> names;
  const auto add_constant = [&](const std::string& text, const std::string& spelling) {
    names.push_back({text, {}, 1, false, spelling});
  };
  for (std::size_t i = 0; i < 3; ++i)
    names.push_back({std::string(1, "xyz"[i]), {Variable::position, 0, i}});
  for (std::size_t i = 0; has_direction && i < 3; ++i)
    names.push_back({'u' + names[i].text, {Variable::direction, 0, i}});
  add_field_names(names, mesh.point_fields, mesh.cell_fields, Variable::point_field, "point.");
  add_field_names(names, mesh.cell_fields, mesh.point_fields, Variable::cell_field, "cell.");
  // Cell fields number the cells, so of several groups with one name the highest dimension counts.
  for (std::size_t dimension = 4; dimension-- > 0;)
    for (const Group& group : mesh.groups)
      if (group.dimension == dimension && !group.name.empty())
        add_constant(group.name, '(' + std::to_string(group.number) + ')');
  if (has_slopes(mesh))
    names.push_back({"slope", {Variable::slope}});
  names.push_back({"t", {Variable::time}});
  add_constant("inf", "inf");
  add_constant("knot", "(1852/3600)");
  add_constant("kmh", "(1000/3600)");
  return names;
}

} // namespace oum
