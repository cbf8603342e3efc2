// The text meshes of openCARP: .elem, .pts and .lon.
#include "formats/internal/Companion.h"
#include "formats/internal/Mesh_builder.h"
#include "formats/internal/readers.h"

namespace oum::internal {
namespace {

Shape read_carp_shape(Scanner& in, const Mesh_builder& mesh) {
  static const std::map<std::string, Shape> shapes{
      {"ln", Shape::line},        {"tr", Shape::triangle}, {"qd", Shape::quadrangle},
      {"tt", Shape::tetrahedron}, {"py", Shape::pyramid},  {"pr", Shape::prism},
      {"hx", Shape::hexahedron}};
  const std::string_view word = in.word();
  const auto found = shapes.find(lower_case(word));
  if (word.empty())
    in.fail_to_find("an element", word);
  if (found == shapes.end())
    mesh.refuse_element(in_quotes(word));
  return found->second;
}

/// Files differ in which way the top of a prism or hexahedron turns. It is the way that gives the
/// shorter edges to the base, since the other twists the solid.
void align_top(const std::vector<Point>& points, Corners& corners) {
  const std::size_t n = corners.size() / 2;
  const auto gap = [&](std::size_t below, std::size_t above) {
    return vectors::squared_distance(points[corners[below]], points[corners[n + above]]);
  };
  if (gap(1, n - 1) + gap(n - 1, 1) < gap(1, 1) + gap(n - 1, n - 1))
    std::swap(corners[n + 1], corners.back());
}

/// A line for each element holds a fibre, and perhaps a sheet. The first line may say which.
void read_fibres(Scanner& in, Mesh_builder& mesh) {
  const std::size_t start = in.position();
  std::size_t words = 0;
  while (!in.word().empty())
    ++words;
  in.seek(start);
  const std::size_t count = words == 1 ? in.count("the number of directions", 0) : words / 3;
  if (count != 1 && count != 2)
    in.fail("expected 1 or 2 directions for each element");
  if (words == 1)
    in.next_line();
  std::array<Data_field, 2> fields{{{"fibre", 3, {}}, {"sheet", 3, {}}}};
  std::size_t rows = 0;
  for (; !in.at_end(); ++rows) {
    for (std::size_t i = 0; i < 3 * count; ++i)
      fields[i / 3].values.push_back(in.number("a component of a direction"));
    if (!in.at_line_end())
      in.fail_to_find("the end of the line", in.word());
  }
  if (rows != mesh.number_of_elements())
    in.fail("there are directions for " + std::to_string(rows) + " elements, but the mesh has " +
            std::to_string(mesh.number_of_elements()));
  for (std::size_t i = 0; i < count; ++i)
    mesh.add_cell_field(std::move(fields[i]));
}

Input read_carp(Scanner& in, Scanner& points, const Read_options& options) {
  Mesh_builder mesh(in, options);
  const std::size_t vertices = points.count("the number of vertices", 6);
  mesh.expect_points(vertices);
  for (std::size_t i = 0; i < vertices; ++i) {
    points.next_line();
    mesh.add_point(points.point());
  }
  end_records(points);

  Data_field region{"region", 1, {}, true};
  Corners corners;
  for (std::size_t left = in.count("the number of elements", 6); left > 0; --left) {
    in.next_line();
    const Shape shape = read_carp_shape(in, mesh);
    corners.resize(number_of_corners(shape));
    for (std::uint32_t& corner : corners)
      corner = in.checked_index(in.integer("a vertex index"), vertices);
    region.values.push_back(in.at_line_end() ? 0 : static_cast<double>(in.integer("a region")));
    if (!in.at_line_end())
      in.fail_to_find("the end of the line", in.word());
    if (shape == Shape::prism || shape == Shape::hexahedron)
      align_top(mesh.points(), corners);
    mesh.add_element(shape, corners);
  }
  end_records(in);
  mesh.groups().tag_by(region);
  mesh.add_label_field(std::move(region));
  if (has_companion(in, ".lon"))
    read_fibres(Companion(in, ".lon").scanner(), mesh);
  return mesh.finish();
}

} // namespace

Input read_carp_elements(Scanner& in, const Read_options& options) {
  start_records(in);
  return read_carp(in, Companion(in, ".pts").scanner(), options);
}

Input read_carp_points(Scanner& in, const Read_options& options) {
  start_records(in);
  return read_carp(Companion(in, ".elem").scanner(), in, options);
}

} // namespace oum::internal
