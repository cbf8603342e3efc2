#include "formats/internal/Mesh_builder.h"
#include "formats/internal/readers.h"

namespace oum::internal {
namespace {

/// Of the elements that are taken; 0 for other keywords.
std::size_t number_of_corners(const std::string& keyword) {
  if (keyword == "edges")
    return 2;
  if (keyword == "triangles")
    return 3;
  return keyword == "quadrilaterals" || keyword == "quadrangles" || keyword == "tetrahedra" ? 4 : 0;
}

/// Also those of higher order, such as TrianglesP2, but not their ...Ordering tables.
bool is_other_element(const std::string& keyword) {
  for (const std::string_view stem : {"trianglesp", "quadrilateralsq", "tetrahedrap", "hexahedra",
                                      "prisms", "pyramids", "pentahedra", "polygons", "polyhedra"})
    if (starts_with(keyword, stem) && keyword.size() <= stem.size() + 2)
      return true;
  return false;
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
      in.fail("there are more numbers than the count calls for; are the elements of higher order?");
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
    } else if (const std::size_t size = number_of_corners(keyword)) {
      Corners corners(size);
      const bool are_tetrahedra = keyword == "tetrahedra";
      for (std::size_t left = in.count("the number of elements", 6); left > 0; --left) {
        for (std::uint32_t& corner : corners)
          corner = in.checked_index(in.integer("a vertex index"), mesh.points().size(), 1);
        references.values.push_back(static_cast<double>(in.integer("a reference")));
        are_tetrahedra ? mesh.add_tetrahedron(corners) : mesh.add_polygon(corners);
      }
    } else if (is_other_element(keyword)) {
      if (in.peek() != "0")
        mesh.refuse_element(in_quotes(found));
      in.word();
    } else { // corners, ridges, normals and the like
      if (starts_with(keyword, "solat"))
        mesh.warn("the section " + in_quotes(found) + " is ignored");
      while (from_text(in.peek()))
        in.word();
    }
  }
  mesh.add_point_field(std::move(vertex_references));
  mesh.add_cell_field(std::move(references));
  return mesh.finish();
}

} // namespace oum::internal
