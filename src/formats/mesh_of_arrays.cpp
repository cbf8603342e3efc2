#include "formats/mesh_of_arrays.h"

#include "formats/internal/vtk_cells.h"

#include <numeric>

namespace oum {

Input mesh_of_arrays(const std::string& name, Element_arrays arrays, const Read_options& options) {
  internal::Scanner place(name, {});
  if (arrays.sizes.size() != arrays.types.size() ||
      std::accumulate(arrays.sizes.begin(), arrays.sizes.end(), std::size_t{0}) !=
          arrays.nodes.size())
    place.fail("the types, the sizes and the nodes of the elements do not fit together");
  internal::Mesh_builder mesh(place, options);
  mesh.check_points(arrays.points.size());
  for (const Point& point : arrays.points)
    for (const double coordinate : point)
      place.checked_coordinate(coordinate);
  mesh.points() = std::move(arrays.points);

  internal::Corners element;
  for (std::size_t i = 0, next = 0; i < arrays.types.size(); ++i) {
    element.resize(arrays.sizes[i]);
    for (std::uint32_t& node : element)
      node = place.checked_index(arrays.nodes[next++], mesh.points().size());
    internal::add_vtk_cell(place, mesh, arrays.types[i], element);
  }
  for (Data_field& field : arrays.point_fields)
    mesh.add_point_field(std::move(field));
  for (Data_field& field : arrays.element_fields)
    internal::add_vtk_cell_field(mesh, std::move(field));
  for (const Group& group : arrays.group_names)
    mesh.groups().name(group.dimension, group.number, group.name);
  return internal::finish_vtk_mesh(mesh);
}

} // namespace oum
