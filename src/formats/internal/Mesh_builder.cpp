#include "formats/internal/Mesh_builder.h"

#include "base/merge_vertices.h"
#include "base/number_text.h"
#include "base/unicode.h"
#include "formats/internal/place_extra_nodes.h"
#include "formats/internal/split_polygon.h"
#include "formats/internal/split_solid.h"

#include <limits>
#include <map>
#include <utility>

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

void Mesh_builder::check_points(std::size_t count) const {
  if (count > options_.vertex_limit())
    in_.fail(std::to_string(count) + " vertices are " + options_.beyond_vertex_limit());
}

void Mesh_builder::add_point(const Point& point) {
  expect_points(1);
  mesh_.points.push_back(point);
}

void Mesh_builder::read_point(std::size_t dimension, Number_type type) {
  add_point(in_.point(dimension, type));
}

std::uint32_t Mesh_builder::next_element() {
  if (number_of_elements() >= std::numeric_limits<std::uint32_t>::max())
    in_.fail("there are more elements than 32 bits can number");
  return static_cast<std::uint32_t>(mesh_.number_of_elements++);
}

void Mesh_builder::add_part(std::initializer_list<std::uint32_t> corners, std::uint32_t element) {
  Element_parts& parts = parts_[corners.size() - 1];
  for (const std::uint32_t vertex : corners)
    parts.corners.push_back(vertex);
  parts.elements.push_back(element);
}

void Mesh_builder::note_extra_nodes(const Corners& nodes, std::size_t corners,
                                    std::size_t dimension) {
  for (std::size_t i = corners; i < nodes.size(); ++i) {
    extra_nodes_[dimension].corners.push_back(nodes[i]);
    extra_nodes_[dimension].elements.push_back(
        static_cast<std::uint32_t>(number_of_elements() - 1));
  }
}

void Mesh_builder::add_element(Shape shape, const Corners& nodes) {
  const std::size_t corners = number_of_corners(shape);
  if (dimension_of(shape) < 3)
    return add_polygon(nodes, nodes.size() - corners);
  for (std::size_t i = 0; i < corners; ++i)
    parts_[3].corners.push_back(nodes[i]);
  parts_[3].elements.push_back(next_element());
  solid_shapes_.push_back(shape);
  note_extra_nodes(nodes, corners, 3);
}

void Mesh_builder::add_polygon(const Corners& nodes, std::size_t extra) {
  const std::size_t corners = nodes.size() - extra;
  // A fan holds the place, since the points may come later in the file.
  if (corners > 3)
    polygons_.push_back({parts_[2].elements.size(), corners, in_.position()});
  const std::uint32_t element = next_element();
  if (corners == 1)
    add_part({nodes[0]}, element);
  if (corners == 2)
    add_part({nodes[0], nodes[1]}, element);
  for (std::size_t i = 2; i < corners; ++i)
    add_part({nodes[0], nodes[i - 1], nodes[i]}, element);
  if (corners > 2)
    note_extra_nodes(nodes, corners, 2);
}

void Mesh_builder::add_strip(const Corners& corners) {
  const std::uint32_t element = next_element();
  for (std::size_t i = 2; i < corners.size(); ++i)
    add_part({corners[i - 2 + i % 2], corners[i - 1 - i % 2], corners[i]}, element);
}

void Mesh_builder::add_polyline(const Corners& corners) {
  const std::uint32_t element = next_element();
  for (std::size_t i = 1; i < corners.size(); ++i)
    add_part({corners[i - 1], corners[i]}, element);
}

void Mesh_builder::add_point_set(const Corners& corners) {
  const std::uint32_t element = next_element();
  for (const std::uint32_t vertex : corners)
    add_part({vertex}, element);
}

void Mesh_builder::refuse_element(const std::string& type) const {
  in_.fail("the element type " + type +
           " is not supported; use polygons, tetrahedra, pyramids, prisms or hexahedra");
}

void Mesh_builder::add_point_field(Data_field field) {
  mesh_.point_fields.push_back(std::move(field));
}

void Mesh_builder::add_cell_field(Data_field field) {
  mesh_.cell_fields.push_back(std::move(field));
  is_label_.push_back(false);
}

void Mesh_builder::add_label_field(Data_field field) {
  add_cell_field(std::move(field));
  is_label_.back() = true;
}

/// This comes before the solids are split, so that those which it joins match.
void Mesh_builder::merge() {
  merge_vertices(mesh_, options_.merge_within);
  const std::vector<std::uint32_t>& numbers = mesh_.point_of_file_vertex;
  if (numbers.empty())
    return;
  // Joining the two ends of an edge is seldom meant.
  std::size_t collapsed = 0;
  const Element_parts& cells = parts_[dimension()];
  for (std::size_t cell = 0, at = 0; cell < cells.elements.size(); ++cell) {
    const std::size_t end = at + (dimension() == 3 ? number_of_corners(solid_shapes_[cell]) : 3);
    bool is_collapsed = false;
    for (; at < end; ++at)
      for (std::size_t other = at + 1; other < end; ++other)
        is_collapsed =
            is_collapsed || (cells.corners[at] != cells.corners[other] &&
                             numbers[cells.corners[at]] == numbers[cells.corners[other]]);
    collapsed += is_collapsed ? 1 : 0;
  }
  if (collapsed > 0 && options_.merge_within > 0)
    warn(settings::merge_within + " " + number_text(options_.merge_within) + " joins corners of " +
         count_text(collapsed, "cell", "cells") + " to each other; is it too large?");
  for (std::size_t dimension = 0; dimension < parts_.size(); ++dimension) {
    renumber(parts_[dimension].corners, numbers);
    renumber(extra_nodes_[dimension].corners, numbers);
  }
  groups_.renumber_vertices(numbers);
}

void Mesh_builder::split_solids() {
  for (const Polygon& polygon : polygons_)
    match_solids(&parts_[2].corners[3 * polygon.first_triangle], polygon.corners);
  if (parts_[3].corners.size() == 4 * solid_shapes_.size())
    return;
  const Element_parts solids = std::exchange(parts_[3], {});
  Element_parts& cells = parts_[3];
  std::size_t distorted = 0, first_distorted = 0;
  const std::uint32_t* corners = solids.corners.data();
  for (std::size_t i = 0; i < solid_shapes_.size(); ++i) {
    if (solid_shapes_[i] == Shape::tetrahedron)
      cells.corners.insert(cells.corners.end(), corners, corners + 4);
    else if (!split_solid(mesh_.points, solid_shapes_[i], corners, cells.corners) &&
             distorted++ == 0)
      first_distorted = solids.elements[i];
    cells.elements.resize(cells.corners.size() / 4, solids.elements[i]);
    corners += number_of_corners(solid_shapes_[i]);
  }
  if (distorted > 0)
    warn("solids are so distorted that some of their tetrahedra are flat or overlap: " +
         std::to_string(distorted) + ", the first being element " +
         std::to_string(first_distorted) + " (from 0)");
}

void Mesh_builder::split_polygons() {
  std::size_t crossing = 0, first_crossing = 0;
  for (const Polygon& polygon : polygons_) {
    const Split split = split_polygon(mesh_.points, &parts_[2].corners[3 * polygon.first_triangle],
                                      polygon.corners);
    if (split == Split::too_large) {
      in_.seek(polygon.position);
      in_.fail("a face that is not convex has " + std::to_string(polygon.corners) +
               " corners, more than the limit of " + std::to_string(concave_corner_limit));
    }
    if (split == Split::crosses_itself && crossing++ == 0)
      first_crossing = parts_[2].elements[polygon.first_triangle];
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

/// Elements of a lower dimension than the cells are no walls, and cell fields do not hold them.
void Mesh_builder::warn_of_lower_elements() {
  const std::vector<bool> is_tagged = groups_.tagged(number_of_elements());
  std::size_t tagged = 0, untagged = 0;
  std::vector<bool> loses_values(mesh_.cell_fields.size());
  for (std::size_t lower = 0; lower < dimension(); ++lower) {
    const std::vector<std::uint32_t>& elements = parts_[lower].elements;
    for (std::size_t i = 0; i < elements.size(); ++i) {
      if (i > 0 && elements[i] == elements[i - 1])
        continue;
      ++(is_tagged[elements[i]] ? tagged : untagged);
      for (std::size_t f = 0; f < loses_values.size() && !is_tagged[elements[i]]; ++f) {
        const Data_field& field = mesh_.cell_fields[f];
        if (!is_label_[f] && std::abs(field.values[elements[i] * field.components]) > 0)
          loses_values[f] = true;
      }
    }
  }
  const std::string kinds = dimension() == 3 ? "faces, lines or points" : "lines or points";
  if (tagged > 0)
    warn("tagged " + kinds + " are dropped from the cells and their fields, and are no walls: " +
         std::to_string(tagged) + "; " + settings::group + " makes a set of them");
  std::string names;
  for (std::size_t f = 0; f < loses_values.size(); ++f)
    if (loses_values[f])
      names += (names.empty() ? "; their tags or values in " : ", ") +
               in_quotes(mesh_.cell_fields[f].name);
  if (untagged > 0 && (dimension() == 2 || !names.empty()))
    warn("elements that are " + kinds + " are ignored: " + std::to_string(untagged) + names +
         (names.empty() ? "" : " are dropped"));
}

Input Mesh_builder::finish() {
  const auto check_cells = [&] {
    if (parts_[dimension()].elements.empty())
      in_.fail("the file holds no triangle, polygon or solid");
  };
  check_cells();
  check_fields(mesh_.point_fields, mesh_.points.size(), "vertices");
  check_fields(mesh_.cell_fields, number_of_elements(), "elements");
  if (options_.merge_vertices || options_.merge_within > 0)
    merge();
  dimension() == 3 ? split_solids() : split_polygons();
  check_cells();
  warn_of_lower_elements();
  mesh_.groups = groups_.finish(parts_, budget_);
  Element_parts& cells = parts_[dimension()];
  for (Data_field& field : mesh_.cell_fields) {
    charge(cells.elements.size(), field.components);
    field = field.select(cells.elements);
  }
  mesh_.corners = dimension() + 1;
  mesh_.cells = std::move(cells.corners);
  mesh_.element_of_cell = std::move(cells.elements);
  place_extra_nodes(mesh_, extra_nodes_[dimension()]);
  return {std::move(mesh_), std::move(warnings_)};
}

} // namespace oum::internal
