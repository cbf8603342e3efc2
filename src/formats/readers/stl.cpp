#include "base/merge_vertices.h"
#include "formats/internal/Mesh_builder.h"
#include "formats/internal/readers.h"

namespace oum::internal {
namespace {

constexpr std::size_t title_size = 80, header_size = 84, facet_size = 50;

std::uint32_t read_corner(Scanner& in, Mesh_builder& mesh, Point_numbering& number) {
  Point point{};
  for (double& coordinate : point)
    coordinate = in.coordinate(Number_type::float32);
  const std::uint32_t corner = number(point);
  mesh.expect_points(0);
  return corner;
}

void read_binary(Scanner& in, Mesh_builder& mesh, Point_numbering& number) {
  in.set_encoding(Encoding::little_endian);
  in.bytes(title_size, "the number of triangles");
  const std::size_t facets = in.count("the number of triangles", facet_size, Number_type::uint32);
  Corners corners(3);
  for (std::size_t i = 0; i < facets; ++i) {
    in.bytes(12, "a normal");
    for (std::uint32_t& corner : corners)
      corner = read_corner(in, mesh, number);
    in.bytes(2, "an attribute");
    mesh.add_polygon(corners);
  }
  if (in.remaining() >= facet_size)
    mesh.warn("all is ignored after the " + std::to_string(facets) + " triangles that it counts");
}

void read_text(Scanner& in, Mesh_builder& mesh, Point_numbering& number) {
  Corners corners;
  std::map<std::string_view, std::int64_t> solids;
  Data_field solid{"solid", 1, {}, true};
  while (!in.at_end()) {
    in.expect("solid");
    const std::int64_t label =
        solids.emplace(trim(in.rest_of_line()), solids.size() + 1).first->second;
    while (!in.accept("endsolid")) {
      in.expect("facet");
      if (in.accept("normal"))
        for (int i = 0; i < 3; ++i)
          in.word(); // unused, and often not a number
      in.expect("outer");
      in.expect("loop");
      for (corners.clear(); corners.size() < 3 || !in.accept("endloop");) {
        in.expect("vertex");
        corners.push_back(read_corner(in, mesh, number));
      }
      in.expect("endfacet");
      mesh.add_polygon(corners);
    }
    in.next_line();
    solid.values.resize(mesh.number_of_elements(), static_cast<double>(label));
  }
  if (solids.size() < 2)
    return;
  for (const auto& [name, label] : solids)
    mesh.groups().name(2, label, name);
  mesh.groups().tag_by(solid);
  mesh.add_label_field(std::move(solid));
}

} // namespace

bool is_binary_stl(std::string_view bytes) {
  if (bytes.size() < header_size)
    return false;
  const double facets =
      from_binary(bytes.data() + title_size, Number_type::uint32, Encoding::little_endian);
  if (static_cast<std::size_t>(facets) * facet_size + header_size == bytes.size())
    return true;
  // Binary titles start with "solid" too. But text, in any encoding, soon has one of these words.
  std::string start = lower_case(bytes.substr(0, 4096));
  start.erase(std::remove(start.begin(), start.end(), '\0'), start.end());
  return start.find("facet") == std::string::npos && start.find("endsolid") == std::string::npos;
}

Input read_stl(Scanner& in, const Read_options& options) {
  Mesh_builder mesh(in, options);
  Point_numbering number(mesh.points());
  if (is_binary_stl(in.text()))
    read_binary(in, mesh, number);
  else
    read_text(in, mesh, number);
  return mesh.finish();
}

} // namespace oum::internal
