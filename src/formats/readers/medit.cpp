#include "formats/internal/Mesh_builder.h"
#include "formats/internal/readers.h"

namespace oum::internal {
namespace {

struct Medit_kind {
  Shape shape;
  std::size_t order, nodes;
};

/// For a keyword such as "triangles" or "tetrahedrap2".
std::optional<Medit_kind> medit_kind(std::string_view keyword) {
  static const std::map<std::string_view, Shape> shapes{{"edges", Shape::line},
                                                        {"triangles", Shape::triangle},
                                                        {"quadrilaterals", Shape::quadrangle},
                                                        {"quadrangles", Shape::quadrangle},
                                                        {"tetrahedra", Shape::tetrahedron},
                                                        {"pyramids", Shape::pyramid},
                                                        {"prisms", Shape::prism},
                                                        {"pentahedra", Shape::prism},
                                                        {"hexahedra", Shape::hexahedron}};
  std::size_t order = 1;
  if (keyword.size() > 2 && keyword.back() >= '1' && keyword.back() <= '9') {
    order = static_cast<std::size_t>(keyword.back() - '0');
    keyword.remove_suffix(2);
  }
  const auto found = shapes.find(keyword);
  if (found == shapes.end())
    return std::nullopt;
  const std::size_t n = order + 1, triangle = n * (n + 1) / 2;
  const std::array<std::size_t, 8> nodes{1,
                                         n,
                                         triangle,
                                         n * n,
                                         triangle * (n + 2) / 3,
                                         triangle * (2 * n + 1) / 3,
                                         triangle * n,
                                         n * n * n};
  return Medit_kind{found->second, order, nodes.at(static_cast<std::size_t>(found->second))};
}

/// Gmsh writes some elements of higher order under the keyword of the first, a line for each.
std::size_t nodes_in_section(Scanner& in, std::size_t count, std::size_t usual) {
  if (count == 0 || in.at_end())
    return usual;
  const std::size_t start = in.position();
  std::size_t in_line = 0;
  while (!in.at_line_end() && from_text(in.word()))
    ++in_line;
  in.seek(start);
  std::size_t in_all = 0;
  while (in_line > usual + 1 && from_text(in.word()))
    ++in_all;
  in.seek(start);
  return in_all > 0 && in_all == count * in_line && 2 * (in_line - 1) >= 3 * usual ? in_line - 1
                                                                                   : usual;
}

/// A table such as TrianglesP2Ordering gives the place of each node in its element.
void check_ordering(Scanner& in, const Medit_kind& kind, std::string_view keyword) {
  const std::size_t corners = number_of_corners(kind.shape), dimension = dimension_of(kind.shape);
  const bool is_simplex = corners == dimension + 1;
  in.integer("the number of nodes");
  for (std::size_t corner = 0; corner < corners; ++corner)
    for (std::size_t k = 0; k < (is_simplex ? corners : dimension); ++k) {
      const std::size_t index = in.count("the place of a node", 0);
      const std::array<std::size_t, 3> in_box{(corner + 1) / 2 % 2, corner / 2 % 2, corner / 4};
      if (is_simplex ? index % kind.order != 0 : index != in_box[k] * kind.order)
        in.fail("the table " + in_quotes(keyword) +
                " does not put the corners first, in their usual order");
    }
}

} // namespace

Input read_medit(Scanner& in, const Read_options& options) {
  Mesh_builder mesh(in, options);
  in.set_comment('#');
  in.expect("MeshVersionFormatted");
  in.integer("the version");
  std::size_t dimension = 3;
  Data_field vertex_references{"vertex_ref", 1, {}, true}, references{"ref", 1, {}, true};
  while (!in.accept("End")) {
    const std::string_view found = in.word();
    const std::string keyword = lower_case(found);
    if (found.empty())
      in.fail_to_find("'End'", found);
    if (from_text(found))
      in.fail("there are more numbers than the count calls for");
    if (keyword == "dimension") {
      dimension = in.count("the dimension", 0);
      if (dimension != 2 && dimension != 3)
        in.fail_to_find("the dimension 2 or 3", std::to_string(dimension));
    } else if (keyword == "vertices") {
      const std::size_t count = in.count("the number of vertices", 6);
      mesh.expect_points(count);
      for (std::size_t i = 0; i < count; ++i) {
        mesh.read_point(dimension);
        vertex_references.values.push_back(static_cast<double>(in.integer("a reference")));
      }
    } else if (const std::optional<Medit_kind> kind = medit_kind(keyword)) {
      const std::size_t count = in.count("the number of elements", 6);
      Corners nodes(nodes_in_section(in, count, kind->nodes));
      for (std::size_t left = count; left > 0; --left) {
        for (std::uint32_t& node : nodes)
          node = in.checked_index(in.integer("a vertex index"), mesh.points().size(), 1);
        references.values.push_back(static_cast<double>(in.integer("a reference")));
        mesh.add_element(kind->shape, nodes);
      }
    } else if (keyword == "polygons" || keyword == "polyhedra") {
      if (in.word() != "0")
        mesh.refuse_element(in_quotes(found));
    } else { // corners, ridges, normals and the like
      if (const auto ordered = medit_kind(keyword.substr(0, keyword.rfind("ordering"))))
        check_ordering(in, *ordered, found);
      if (starts_with(keyword, "solat"))
        mesh.warn("the section " + in_quotes(found) + " is ignored");
      while (from_text(in.peek()))
        in.word();
    }
  }
  mesh.add_point_field(std::move(vertex_references));
  mesh.groups().tag_by(references);
  mesh.add_label_field(std::move(references));
  return mesh.finish();
}

} // namespace oum::internal
