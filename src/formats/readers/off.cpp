#include "formats/internal/Mesh_builder.h"
#include "formats/internal/readers.h"

namespace oum::internal {
namespace {

/// Reads the keyword [ST][C][N][4][n]OFF, which is optional, and returns the points' dimension.
std::size_t read_keyword(Scanner& in) {
  if (from_text(in.peek()))
    return 3;
  const std::string_view found = in.word();
  const std::string keyword = lower_case(found);
  const std::size_t stem = keyword.find_first_not_of("stcn4");
  if (stem == std::string::npos || keyword.compare(stem, 3, "off") != 0)
    in.fail_to_find("'OFF'", found);
  in.seek(in.position() - (keyword.size() - stem - 3)); // some files join the first count to it
  if (keyword.find('4') < stem)
    in.fail("OFF with four coordinates is not supported");
  if (in.accept("binary"))
    in.fail("binary OFF is not supported; save it as text");
  if (stem == 0 || found.substr(stem - 1, 2) != "nO")
    return 3;
  const std::size_t dimension = in.count("the dimension", 0);
  if (dimension != 2 && dimension != 3)
    in.fail_to_find("the dimension 2 or 3", std::to_string(dimension));
  return dimension;
}

} // namespace

Input read_off(Scanner& in, const Read_options& options) {
  Mesh_builder mesh(in, options);
  in.set_comment('#');
  const std::size_t dimension = read_keyword(in);
  const std::size_t vertices = in.count("the number of vertices", 4);
  const std::size_t faces = in.count("the number of faces", 2);
  mesh.expect_points(vertices);

  // Colours and normals may follow on each line.
  in.set_line_bound(true);
  for (std::size_t i = 0; i < vertices; ++i) {
    in.next_line();
    mesh.read_point(dimension);
  }
  Corners corners;
  for (std::size_t i = 0; i < faces; ++i) {
    in.next_line();
    corners.resize(in.count("the number of a face's corners", 2));
    for (std::uint32_t& corner : corners)
      corner = in.checked_index(in.integer("a vertex index"), vertices);
    mesh.add_polygon(corners);
  }
  in.next_line();
  if (!in.word().empty())
    mesh.warn("from line " + std::to_string(in.line()) +
              " on all is ignored, as the header counts " + std::to_string(faces) + " faces");
  return mesh.finish();
}

} // namespace oum::internal
