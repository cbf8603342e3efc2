// The meshes of TetGen and of Triangle: .ele, .node, .face and .edge.
#include "formats/internal/Companion.h"
#include "formats/internal/Mesh_builder.h"
#include "formats/internal/readers.h"
#include "formats/readers/Node_list.h"

namespace oum::internal {
namespace {

/// Makes groups of the marked faces or edges. TetGen puts a face's nodes of second order before its
/// marker, but its older versions and Triangle leave them out.
void read_marked(Scanner& in, const Node_list& nodes, std::size_t size, bool is_quadratic,
                 Group_builder& groups) {
  std::size_t left = in.count("the number of faces or edges", 6);
  if (in.at_line_end() || in.integer("the number of markers") == 0)
    return;
  const std::size_t extra = is_quadratic ? size * (size - 1) / 2 : 0;
  Corners corners(size);
  std::vector<std::int64_t> rest;
  for (; left > 0; --left) {
    in.next_line();
    in.integer("the number of a face or edge");
    for (std::uint32_t& corner : corners)
      corner = nodes.read_index(in);
    for (rest.clear(); rest.empty() || !in.at_line_end();)
      rest.push_back(in.integer("a marker"));
    if (const std::int64_t marker = rest[rest.size() > extra ? extra : 0]; marker != 0)
      groups.add(marker, corners);
  }
  end_records(in);
}

Input read_tetgen(Scanner& in, Scanner& node_file, const Read_options& options) {
  Mesh_builder mesh(in, options);
  Node_list nodes(node_file, options);
  end_records(node_file);

  const std::size_t count = in.count("the number of elements", 6);
  const std::size_t size =
      in.at_line_end() ? nodes.dimension + 1 : in.count("the number of nodes", 0);
  if (size != 3 && size != 6 && size != 4 && size != 10)
    in.fail_to_find("3, 4, 6 or 10 nodes for each element", std::to_string(size));
  const bool is_volume = size == 4 || size == 10;
  if (is_volume && nodes.dimension != 3)
    in.fail("the elements are tetrahedra, but the vertices have two coordinates");
  // Both programs put the region after any other attributes.
  const std::size_t attributes = in.at_line_end() ? 0 : in.count("the number of attributes", 2);
  Data_field others{"attribute", std::max<std::size_t>(attributes, 1) - 1, {}},
      region{"region", 1, {}};
  Corners element(size);
  for (std::size_t i = 0; i < count; ++i) {
    in.next_line();
    in.integer("the number of an element");
    for (std::uint32_t& node : element)
      node = nodes.read_index(in);
    mesh.add_element(is_volume ? Shape::tetrahedron : Shape::triangle, element);
    for (std::size_t k = 0; k < attributes; ++k)
      (k < others.components ? others : region).values.push_back(in.number("an attribute"));
    if (!in.at_line_end())
      mesh.warn("the elements have more numbers than the first line counts; these are ignored");
  }
  end_records(in);

  if (is_volume && has_companion(in, ".face"))
    read_marked(Companion(in, ".face").scanner(), nodes, 3, size > 4, mesh.groups());
  if (has_companion(in, ".edge"))
    read_marked(Companion(in, ".edge").scanner(), nodes, 2, size > 4, mesh.groups());
  mesh.groups().tag_by(region);
  for (Data_field* field : {&region, &others})
    if (!field->values.empty())
      mesh.add_cell_field(std::move(*field));
  for (Data_field* field : {&nodes.attributes, &nodes.markers})
    if (!field->values.empty())
      mesh.add_point_field(std::move(*field));
  mesh.points() = std::move(nodes.points);
  return mesh.finish();
}

} // namespace

Input read_tetgen_elements(Scanner& in, const Read_options& options) {
  start_records(in);
  return read_tetgen(in, Companion(in, ".node").scanner(), options);
}

Input read_tetgen_nodes(Scanner& in, const Read_options& options) {
  start_records(in);
  return read_tetgen(Companion(in, ".ele").scanner(), in, options);
}

} // namespace oum::internal
