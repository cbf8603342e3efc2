#include "formats/internal/vtk_cells.h"

#include "formats/internal/tensor_order.h"

namespace oum::internal {
namespace {

struct Vtk_element {
  std::int64_t type;
  Shape shape;
  std::size_t nodes; ///< 0 for Lagrange and Bézier cells, which may have any order
};

constexpr std::array<Vtk_element, 40> vtk_elements{{{5, Shape::triangle, 3},
                                                    {10, Shape::tetrahedron, 4},
                                                    {8, Shape::quadrangle, 4},
                                                    {9, Shape::quadrangle, 4},
                                                    {11, Shape::hexahedron, 8},
                                                    {12, Shape::hexahedron, 8},
                                                    {13, Shape::prism, 6},
                                                    {14, Shape::pyramid, 5},
                                                    {15, Shape::pentagonal_prism, 10},
                                                    {16, Shape::hexagonal_prism, 12},
                                                    {21, Shape::line, 3},
                                                    {22, Shape::triangle, 6},
                                                    {23, Shape::quadrangle, 8},
                                                    {24, Shape::tetrahedron, 10},
                                                    {25, Shape::hexahedron, 20},
                                                    {26, Shape::prism, 15},
                                                    {27, Shape::pyramid, 13},
                                                    {28, Shape::quadrangle, 9},
                                                    {29, Shape::hexahedron, 27},
                                                    {30, Shape::quadrangle, 6},
                                                    {31, Shape::prism, 12},
                                                    {32, Shape::prism, 18},
                                                    {33, Shape::hexahedron, 24},
                                                    {34, Shape::triangle, 7},
                                                    {35, Shape::line, 4},
                                                    {37, Shape::pyramid, 19},
                                                    {68, Shape::line, 0},
                                                    {69, Shape::triangle, 0},
                                                    {70, Shape::quadrangle, 0},
                                                    {71, Shape::tetrahedron, 0},
                                                    {72, Shape::hexahedron, 0},
                                                    {73, Shape::prism, 0},
                                                    {74, Shape::pyramid, 0},
                                                    {75, Shape::line, 0},
                                                    {76, Shape::triangle, 0},
                                                    {77, Shape::quadrangle, 0},
                                                    {78, Shape::tetrahedron, 0},
                                                    {79, Shape::hexahedron, 0},
                                                    {80, Shape::prism, 0},
                                                    {81, Shape::pyramid, 0}}};

/// Whether a row of the field `vtkGhostType`, if there is one, has this bit.
auto ghost_test(const std::vector<Data_field>& fields, unsigned bit) {
  const auto found = std::find_if(fields.begin(), fields.end(), [](const Data_field& field) {
    return field.name == "vtkGhostType" && field.components == 1;
  });
  const double* const flags = found == fields.end() ? nullptr : found->values.data();
  return [=](std::size_t row) {
    return flags && flags[row] > 0 && flags[row] < 256 &&
           (static_cast<unsigned>(flags[row]) & bit) != 0;
  };
}

} // namespace

void add_vtk_cell(const Scanner& in, Mesh_builder& mesh, std::int64_t type, Corners& nodes) {
  if (type == vtk_empty)
    return mesh.skip_element();
  if (type == vtk_vertex || type == vtk_poly_vertex)
    return mesh.add_point_set(nodes);
  if (type == vtk_line || type == vtk_poly_line)
    return mesh.add_polyline(nodes);
  if (type == vtk_strip)
    return mesh.add_strip(nodes);
  if (type == vtk_polygon || type == vtk_quadratic_polygon)
    return mesh.add_polygon(nodes, type == vtk_polygon ? 0 : nodes.size() / 2);
  const auto element = std::find_if(vtk_elements.begin(), vtk_elements.end(),
                                    [&](const Vtk_element& known) { return known.type == type; });
  if (element == vtk_elements.end())
    mesh.refuse_element(std::to_string(type) +
                        (type == 41 || type == 42 ? " (polyhedron)" : " (unknown)"));
  // Gmsh gives elements of orders that VTK lacks the linear type, with all their nodes.
  const std::size_t corners = number_of_corners(element->shape);
  const bool has_any_order =
      element->nodes == 0 || (element->nodes == corners && nodes.size() > 2 * corners);
  const std::size_t needed = has_any_order ? std::max(nodes.size(), corners) : element->nodes;
  if (nodes.size() != needed)
    in.fail("cell " + std::to_string(mesh.number_of_elements()) + " has " +
            std::to_string(nodes.size()) + " corners, but its type " + std::to_string(type) +
            " has " + std::to_string(needed));
  if (type == vtk_pixel || type == vtk_voxel)
    std::swap(nodes[2], nodes[3]);
  if (type == vtk_voxel)
    std::swap(nodes[6], nodes[7]);
  mesh.add_element(element->shape, nodes);
}

void add_vtk_cell_field(Mesh_builder& mesh, Data_field field) {
  if (field.name == "CellEntityIds" || field.name == "gmsh:physical" || field.name == "medit:ref")
    mesh.groups().tag_by(field);
  mesh.add_cell_field(std::move(field));
}

void declare_vtk_tensor(Data_field& field, const std::vector<std::string>& component_names,
                        bool is_marked) {
  if (component_names.size() == field.components)
    field.tensor_order = tensor_order_of(component_names);
  if (field.tensor_order.empty() && is_marked && field.components == 6)
    field.tensor_order = tensor_order_of({"xx", "yy", "zz", "xy", "yz", "xz"});
}

Input finish_vtk_mesh(Mesh_builder& builder) {
  Input input = builder.finish();
  auto& mesh = std::get<Mesh_data>(input.content);
  const auto is_hidden_point = ghost_test(mesh.point_fields, 2);
  const auto is_hidden_cell = ghost_test(mesh.cell_fields, 32);
  std::vector<bool> is_hidden(mesh.number_of_elements);
  for (std::size_t i = 0; i < mesh.cells.size(); ++i)
    if (is_hidden_point(mesh.cells[i]) || is_hidden_cell(i / mesh.corners))
      is_hidden[mesh.element_of_cell[i / mesh.corners]] = true;
  if (std::find(is_hidden.begin(), is_hidden.end(), true) != is_hidden.end())
    for (const std::uint32_t element : mesh.element_of_cell)
      mesh.is_obstacle.push_back(is_hidden[element]);
  return input;
}

} // namespace oum::internal
