#include "formats/internal/Mesh_builder.h"

#include "base/unicode.h"
#include "formats/internal/split_polygon.h"

#include <limits>
#include <map>

namespace oum::internal {

void add_warning(std::vector<Message>& warnings, const std::string& path, const Message& warning) {
  constexpr std::size_t most = 20;
  if (warnings.size() > most)
    return;
  Message text = path + ": " + warning;
  if (std::find(warnings.begin(), warnings.end(), text) == warnings.end())
    warnings.push_back(warnings.size() < most ? std::move(text)
                                              : Message(path + ": and more warnings"));
}

void Mesh_builder::warn(const Message& warning) {
  add_warning(warnings_, in_.path(), warning);
}

void Mesh_builder::expect_points(std::size_t more) const {
  if (mesh_.points.size() + more > options_.vertex_limit())
    in_.fail(std::to_string(mesh_.points.size() + more) + " vertices are " +
             options_.beyond_vertex_limit());
}

void Mesh_builder::read_point(std::size_t dimension, Number_type type) {
  Point point{};
  for (std::size_t i = 0; i < dimension; ++i)
    point[i] = in_.coordinate(type);
  expect_points(1);
  mesh_.points.push_back(point);
}

std::uint32_t Mesh_builder::next_element() {
  if (elements_ >= std::numeric_limits<std::uint32_t>::max())
    in_.fail("there are more elements than 32 bits can number");
  return static_cast<std::uint32_t>(elements_++);
}

void Mesh_builder::add_triangle(std::uint32_t a, std::uint32_t b, std::uint32_t c,
                                std::uint32_t element) {
  for (const std::uint32_t vertex : {a, b, c})
    triangles_.corners.push_back(vertex);
  triangles_.elements.push_back(element);
}

void Mesh_builder::add_polygon(const Corners& corners) {
  if (corners.size() < 3)
    return add_line_or_point();
  // A fan holds the place, since the points may come later in the file.
  if (corners.size() > 3)
    polygons_.push_back({triangles_.elements.size(), corners.size(), in_.position()});
  const std::uint32_t element = next_element();
  for (std::size_t i = 2; i < corners.size(); ++i)
    add_triangle(corners[0], corners[i - 1], corners[i], element);
}

void Mesh_builder::add_strip(const Corners& corners) {
  const std::uint32_t element = next_element();
  for (std::size_t i = 2; i < corners.size(); ++i)
    add_triangle(corners[i - 2 + i % 2], corners[i - 1 - i % 2], corners[i], element);
}

void Mesh_builder::add_tetrahedron(const Corners& corners) {
  tetrahedra_.corners.insert(tetrahedra_.corners.end(), corners.begin(), corners.end());
  tetrahedra_.elements.push_back(next_element());
}

void Mesh_builder::add_line_or_point() {
  next_element();
  ++lines_and_points_;
}

void Mesh_builder::refuse_element(const std::string& type) const {
  in_.fail("the element type " + type +
           " is not supported; use first-order triangles, quadrangles or tetrahedra");
}

void Mesh_builder::add_point_field(Data_field field) {
  mesh_.point_fields.push_back(std::move(field));
}

void Mesh_builder::add_cell_field(Data_field field) {
  mesh_.cell_fields.push_back(std::move(field));
}

void Mesh_builder::split_polygons() {
  std::size_t crossing = 0, first_crossing = 0;
  for (const Polygon& polygon : polygons_) {
    const Split split = split_polygon(mesh_.points, &triangles_.corners[3 * polygon.first_triangle],
                                      polygon.corners);
    if (split == Split::too_large) {
      in_.seek(polygon.position);
      in_.fail("a face that is not convex has " + std::to_string(polygon.corners) +
               " corners, more than the limit of " + std::to_string(concave_corner_limit));
    }
    if (split == Split::crosses_itself && crossing++ == 0)
      first_crossing = triangles_.elements[polygon.first_triangle];
  }
  if (crossing > 0)
    warn("faces that cross themselves were split as fans: " + std::to_string(crossing) +
         ", the first being element " + std::to_string(first_crossing) + " (from 0)");
}

void Mesh_builder::check_fields(std::vector<Data_field>& fields, std::size_t rows,
                                const char* owners) {
  std::map<std::string, std::size_t> uses;
  for (Data_field& field : fields) {
    if (field.values.size() != rows * field.components)
      in_.fail("the field " + in_quotes(field.name) + " does not cover all " +
               std::to_string(rows) + " " + owners);
    const std::string name = field.name.empty() ? "field" : to_utf8(field.name);
    field.name = name;
    while (uses[field.name] > 0)
      field.name = name + "_" + std::to_string(++uses[name]);
    uses[field.name] = 1;
    if (field.name != name)
      warn("a second field " + in_quotes(name) + " is called " + in_quotes(field.name));
  }
}

Input Mesh_builder::finish() {
  const bool is_volume = !tetrahedra_.elements.empty();
  Cells& cells = is_volume ? tetrahedra_ : triangles_;
  if (cells.elements.empty())
    in_.fail("the file holds no triangle, polygon or tetrahedron");
  check_fields(mesh_.point_fields, mesh_.points.size(), "vertices");
  check_fields(mesh_.cell_fields, elements_, "elements");
  if (!is_volume) {
    split_polygons();
    if (lines_and_points_ > 0)
      warn("elements that are lines or points are ignored: " + std::to_string(lines_and_points_));
  }
  for (Data_field& field : mesh_.cell_fields) {
    charge(cells.elements.size(), field.components);
    field = field.select(cells.elements);
  }
  mesh_.corners = is_volume ? 4 : 3;
  mesh_.cells = std::move(cells.corners);
  return {std::move(mesh_), std::move(warnings_)};
}

} // namespace oum::internal
