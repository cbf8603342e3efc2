#include "formats/internal/Mesh_builder.h"

#include "formats/internal/split_polygon.h"
#include "formats/text.h"

#include <limits>
#include <map>

namespace oum::internal {

void add_warning(std::vector<std::string>& warnings, const std::string& path,
                 const std::string& warning) {
  constexpr std::size_t most = 20;
  if (warnings.size() > most)
    return;
  std::string text = path + ": " + warning;
  if (std::find(warnings.begin(), warnings.end(), text) == warnings.end())
    warnings.push_back(warnings.size() < most ? std::move(text) : path + ": and more warnings");
}

void Mesh_builder::warn(const std::string& warning) {
  add_warning(m_warnings, m_in.path(), warning);
}

void Mesh_builder::expect_points(std::size_t more) const {
  if (m_mesh.points.size() + more > m_options.vertex_limit())
    m_in.fail(std::to_string(m_mesh.points.size() + more) + " vertices are " +
              m_options.beyond_vertex_limit());
}

void Mesh_builder::read_point(std::size_t dimension, Number_type type) {
  Point point{};
  for (std::size_t i = 0; i < dimension; ++i)
    point[i] = m_in.coordinate(type);
  expect_points(1);
  m_mesh.points.push_back(point);
}

std::uint32_t Mesh_builder::next_element() {
  if (m_elements >= std::numeric_limits<std::uint32_t>::max())
    m_in.fail("there are more elements than 32 bits can number");
  return static_cast<std::uint32_t>(m_elements++);
}

void Mesh_builder::add_triangle(std::uint32_t a, std::uint32_t b, std::uint32_t c,
                                std::uint32_t element) {
  for (const std::uint32_t vertex : {a, b, c})
    m_triangles.corners.push_back(vertex);
  m_triangles.elements.push_back(element);
}

void Mesh_builder::add_polygon(const Corners& corners) {
  if (corners.size() < 3)
    return add_line_or_point();
  // A fan holds the place, since the points may come later in the file.
  if (corners.size() > 3)
    m_polygons.push_back({m_triangles.elements.size(), corners.size(), m_in.position()});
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
  m_tetrahedra.corners.insert(m_tetrahedra.corners.end(), corners.begin(), corners.end());
  m_tetrahedra.elements.push_back(next_element());
}

void Mesh_builder::add_line_or_point() {
  next_element();
  ++m_lines_and_points;
}

void Mesh_builder::refuse_element(const std::string& type) const {
  m_in.fail("the element type " + type +
            " is not supported; use first-order triangles, quadrangles or tetrahedra");
}

void Mesh_builder::add_point_field(Data_field field) {
  m_mesh.point_fields.push_back(std::move(field));
}

void Mesh_builder::add_cell_field(Data_field field) {
  m_mesh.cell_fields.push_back(std::move(field));
}

void Mesh_builder::split_polygons() {
  std::size_t crossing = 0, first_crossing = 0;
  for (const Polygon& polygon : m_polygons) {
    const Split split = split_polygon(
        m_mesh.points, &m_triangles.corners[3 * polygon.first_triangle], polygon.corners);
    if (split == Split::too_large) {
      m_in.seek(polygon.position);
      m_in.fail("a face that is not convex has " + std::to_string(polygon.corners) +
                " corners, more than the limit of " + std::to_string(concave_corner_limit));
    }
    if (split == Split::crosses_itself && crossing++ == 0)
      first_crossing = m_triangles.elements[polygon.first_triangle];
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
      m_in.fail("the field " + in_quotes(field.name) + " does not cover all " +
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
  const bool is_volume = !m_tetrahedra.elements.empty();
  Cells& cells = is_volume ? m_tetrahedra : m_triangles;
  if (cells.elements.empty())
    m_in.fail("the file holds no triangle, polygon or tetrahedron");
  check_fields(m_mesh.point_fields, m_mesh.points.size(), "vertices");
  check_fields(m_mesh.cell_fields, m_elements, "elements");
  if (!is_volume) {
    split_polygons();
    if (m_lines_and_points > 0)
      warn("elements that are lines or points are ignored: " + std::to_string(m_lines_and_points));
  }
  for (Data_field& field : m_mesh.cell_fields) {
    charge(cells.elements.size(), field.components);
    field = field.select(cells.elements);
  }
  m_mesh.corners = is_volume ? 4 : 3;
  m_mesh.cells = std::move(cells.corners);
  return {std::move(m_mesh), std::move(m_warnings)};
}

} // namespace oum::internal
