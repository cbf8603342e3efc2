#include "formats/internal/Mesh_builder.h"
#include "formats/internal/readers.h"

namespace oum::internal {
namespace {

struct Property {
  enum Role { x, y, z, corners, field, unused };
  std::string name;
  Number_type type = Number_type::float64;
  std::optional<Number_type> count_type; ///< of a list
  Role role = unused;
  std::vector<double> values;
};

struct Element {
  std::string name;
  std::size_t count = 0;
  std::vector<Property> properties;

  std::ptrdiff_t number_of(Property::Role role) const {
    return std::count_if(properties.begin(), properties.end(),
                         [&](const Property& property) { return property.role == role; });
  }
};

Property read_property(Scanner& in, const std::string& element) {
  Property property;
  if (in.accept("list"))
    property.count_type = in.number_type();
  property.type = in.number_type();
  property.name = trim(in.rest_of_line());
  const std::string name = lower_case(property.name);
  if (property.count_type) {
    if ((element == "face" || element == "tristrips") &&
        (name == "vertex_indices" || name == "vertex_index"))
      property.role = Property::corners;
  } else if (element == "vertex" && (name == "x" || name == "y" || name == "z")) {
    property.role = static_cast<Property::Role>(name[0] - 'x');
  } else if (element == "vertex" || element == "face") {
    property.role = Property::field;
  }
  return property;
}

std::vector<Element> read_header(Scanner& in) {
  in.expect("ply");
  std::vector<Element> elements;
  Encoding encoding = Encoding::text;
  while (!in.accept("end_header")) {
    if (starts_with(lower_case(in.peek()), "comment") || in.peek() == "obj_info") {
      in.word();
      in.next_line();
    } else if (in.accept("format")) {
      if (in.accept("binary_little_endian"))
        encoding = Encoding::little_endian;
      else if (in.accept("binary_big_endian"))
        encoding = Encoding::big_endian;
      else
        in.expect("ascii");
      in.next_line();
    } else if (in.accept("element")) {
      elements.push_back({lower_case(in.word()), in.count("the number of elements", 1), {}});
    } else if (!elements.empty() && in.accept("property")) {
      elements.back().properties.push_back(read_property(in, elements.back().name));
    } else {
      in.fail_to_find("'element', 'property' or 'end_header'", in.word());
    }
  }
  in.rest_of_line();
  in.set_encoding(encoding);
  return elements;
}

/// Properties called v_0, v_1 and so on are the components of one field v.
std::vector<Data_field> take_fields(Element& element) {
  std::vector<Property>& properties = element.properties;
  std::vector<Data_field> fields;
  for (std::size_t first = 0, size = 1; first < properties.size(); first += size, size = 1) {
    Property& head = properties[first];
    if (head.role != Property::field)
      continue;
    const std::string stem = head.name.substr(0, head.name.rfind('_'));
    while (head.name == stem + "_0" && first + size < properties.size() &&
           properties[first + size].role == Property::field &&
           properties[first + size].name == stem + "_" + std::to_string(size))
      ++size;
    Data_field field{size > 1 ? stem : head.name, size, {}, head.type < Number_type::float32};
    field.values.reserve(size * element.count);
    for (std::size_t row = 0; row < element.count; ++row)
      for (std::size_t i = 0; i < size; ++i)
        field.values.push_back(properties[first + i].values[row]);
    fields.push_back(std::move(field));
  }
  return fields;
}

void read_rows(Scanner& in, Mesh_builder& mesh, Element& element, std::size_t vertices) {
  const bool is_vertex = element.name == "vertex", is_face = element.name == "face";
  const bool is_strip = element.name == "tristrips";
  Corners corners;
  for (std::size_t row = 0; row < element.count; ++row) {
    if (!in.is_binary())
      in.at_end();
    Point point{};
    corners.clear();
    for (Property& property : element.properties) {
      const std::size_t size =
          property.count_type ? in.count("the length of a list", 1, *property.count_type) : 1;
      for (std::size_t i = 0; i < size; ++i) {
        if (property.role <= Property::z) {
          point[property.role] = in.coordinate(property.type);
        } else if (property.role != Property::corners) {
          const double value = in.number("a property's value", property.type);
          if (property.role == Property::field)
            property.values.push_back(value);
        } else if (const std::int64_t number = in.integer("a vertex index", property.type);
                   is_strip && number == -1) {
          mesh.add_strip(corners);
          corners.clear();
        } else {
          corners.push_back(in.checked_index(number, vertices));
        }
      }
    }
    if (!in.is_binary() && !in.at_line_end())
      in.fail_to_find("the end of the line", in.word());
    if (is_vertex)
      mesh.points().push_back(point);
    else if (is_face)
      mesh.add_polygon(corners);
    else if (is_strip)
      mesh.add_strip(corners);
  }
}

void check(const Scanner& in, Mesh_builder& mesh, const Element& element) {
  if (element.properties.empty())
    in.fail("the element " + in_quotes(element.name) + " has no property");
  if (element.name == "vertex") {
    if (element.number_of(Property::x) != 1 || element.number_of(Property::y) != 1)
      in.fail("the vertices need one property x and one y");
  } else if (element.name == "face" || element.name == "tristrips") {
    if (element.number_of(Property::corners) != 1)
      in.fail("the faces need one list vertex_indices");
  } else {
    return mesh.warn("the elements " + in_quotes(element.name) + " are ignored");
  }
  for (const Property& property : element.properties)
    if (property.role == Property::unused)
      mesh.warn("the property " + in_quotes(property.name) + " is ignored");
}

} // namespace

Input read_ply(Scanner& in, const Read_options& options) {
  Mesh_builder mesh(in, options);
  std::vector<Element> elements = read_header(in);
  std::size_t vertices = 0;
  for (const Element& element : elements) {
    if (element.count > 0)
      check(in, mesh, element);
    vertices += element.name == "vertex" ? element.count : 0;
  }
  mesh.expect_points(vertices);
  in.set_line_bound(true);
  for (Element& element : elements) {
    if (element.count == 0)
      continue;
    read_rows(in, mesh, element, vertices);
    for (Data_field& field : take_fields(element))
      element.name == "vertex" ? mesh.add_point_field(std::move(field))
                               : mesh.add_cell_field(std::move(field));
  }
  if (!in.at_end())
    mesh.warn("all is ignored after the elements that the header counts");
  return mesh.finish();
}

} // namespace oum::internal
