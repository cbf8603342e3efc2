#include "formats/read_field.h"

#include "base/Bounds.h"
#include "base/Input_error.h"
#include "base/Probe.h"
#include "base/number_text.h"
#include "base/strings.h"
#include "formats/internal/read_bytes.h"
#include "formats/read_input.h"
#include "formats/readers/field_table.h"

#include <numeric>

namespace oum {
namespace {

using Rows = std::vector<std::uint32_t>;

/// A way to count the vertices or cells of a mesh, with the row that each then has.
struct Counting {
  std::size_t count;
  const char* what;
  Rows rows;
};

Rows rows_in_order(std::size_t count) {
  Rows rows(count);
  std::iota(rows.begin(), rows.end(), 0);
  return rows;
}

/// Counts only the elements that gave cells.
Counting by_whole_elements(const Mesh_data& mesh) {
  const Rows& elements = mesh.element_of_cell;
  Counting counting{0, "elements before they were split", {}};
  for (std::size_t cell = 0; cell < elements.size(); ++cell) {
    counting.count += cell == 0 || elements[cell] != elements[cell - 1] ? 1U : 0U;
    counting.rows.push_back(static_cast<std::uint32_t>(counting.count - 1));
  }
  return counting;
}

/// Turns a map onto `size` things into the first that is mapped to each.
Rows first_of_each(const Rows& map, std::size_t size) {
  Rows firsts(size);
  for (std::size_t i = map.size(); i-- > 0;)
    firsts[map[i]] = static_cast<std::uint32_t>(i);
  return firsts;
}

std::vector<Counting> countings_of(const Mesh_data& mesh, bool is_on_cells) {
  const std::size_t size = is_on_cells ? mesh.number_of_cells() : mesh.points.size();
  std::vector<Counting> countings{{size, is_on_cells ? "cells" : "vertices", rows_in_order(size)}};
  if (is_on_cells && !mesh.element_of_cell.empty()) {
    countings.push_back(by_whole_elements(mesh));
    countings.push_back(
        {mesh.number_of_elements, "elements of all dimensions", mesh.element_of_cell});
  } else if (!is_on_cells && !mesh.point_of_file_vertex.empty()) {
    countings.push_back({mesh.point_of_file_vertex.size(), "before they were merged",
                         first_of_each(mesh.point_of_file_vertex, size)});
  }
  return countings;
}

/// The row of the file for each point or cell of the mesh.
Rows fit_rows(const Field_source& source, std::size_t count, const char* what,
              const Mesh_data& mesh, std::vector<Message>& warnings) {
  const std::vector<Counting> countings = countings_of(mesh, source.is_on_cells);
  const Counting* found = nullptr;
  std::string counts;
  for (std::size_t i = 0; i < countings.size(); ++i) {
    const Counting& counting = countings[i];
    if (counting.count == count && found && found->rows != counting.rows)
      warnings.emplace_back(source.path + ": its " + what + " are taken for the " + found->what +
                            ", though the mesh has as many " + counting.what);
    if (counting.count == count && !found)
      found = &counting;
    if (i == 0 || counting.count != countings[i - 1].count)
      counts += (i > 0 ? ", or " : "") + std::to_string(counting.count) + " " + counting.what;
  }
  if (!found)
    throw Input_error(source.path + ": the number of " + what + " is " + std::to_string(count) +
                      ", but the mesh has " + counts);
  return found->rows;
}

/// The first vertex or cell of the mesh that lies outside the box of its row, by more than a copy
/// with fewer digits would.
std::optional<std::size_t> first_misplaced(const Mesh_data& mesh, bool is_on_cells,
                                           const Rows& rows, const std::vector<Bounds<3>>& boxes,
                                           std::size_t axes) {
  const Bounds bounds(mesh.points);
  const double tolerance = 1e-4 * bounds.longest_side() + 1e-5 * bounds.magnitude();
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Point point = is_on_cells ? probe_at_centre(mesh, i).point : mesh.points[i];
    const Bounds<3>& box = boxes[rows[i]];
    for (std::size_t k = 0; k < axes; ++k)
      if (!(point[k] >= box.low[k] - tolerance && point[k] <= box.high[k] + tolerance))
        return i;
  }
  return std::nullopt;
}

Field_input field_from_table(const Field_source& source, std::string bytes, const Mesh_data& mesh) {
  const auto [field, coordinates] = internal::parse_field_table(source, std::move(bytes));
  const std::size_t count = field.values.size() / field.components;
  Field_input input;
  const Rows rows = fit_rows(source, count, "rows", mesh, input.warnings);
  input.field = field.select(rows);
  if (source.is_on_cells || coordinates.values.empty())
    return input;
  std::vector<Bounds<3>> boxes(count);
  for (std::size_t row = 0; row < count; ++row)
    for (std::size_t k = 0; k < coordinates.components; ++k)
      boxes[row].low[k] = boxes[row].high[k] = coordinates.values[row * coordinates.components + k];
  if (const auto vertex = first_misplaced(mesh, false, rows, boxes, coordinates.components))
    input.warnings.emplace_back(source.path +
                                ": the rows are taken in the order of the vertices, but their x "
                                "and y do not match that of vertex " +
                                std::to_string(*vertex));
  return input;
}

const Data_field& choose_field(const Field_source& source, const Mesh_data& other) {
  const auto& fields = source.is_on_cells ? other.cell_fields : other.point_fields;
  if (source.part.empty() && fields.size() == 1)
    return fields[0];
  for (const Data_field& field : fields)
    if (field.name == source.part)
      return field;
  const auto list = [](const std::vector<Data_field>& all) {
    std::string names;
    for (const Data_field& field : all)
      names += (names.empty() ? "" : ", ") + in_quotes(field.name);
    return names.empty() ? "none" : names;
  };
  const std::string kind = source.is_on_cells ? "cell field" : "point field";
  throw Input_error(source.path + ": " +
                    (source.part.empty() ? "name one " + kind + " of the file"
                                         : "there is no " + kind + " " + in_quotes(source.part)) +
                    "; its point fields are " + list(other.point_fields) +
                    ", and its cell fields " + list(other.cell_fields));
}

Field_input field_from_mesh(const Field_source& source, const Mesh_data& other,
                            const Mesh_data& mesh) {
  Field_input input{choose_field(source, other), {}};
  // With the same cells it may have any shape, as an inflated cortex has.
  if (other.cells == mesh.cells && other.corners == mesh.corners &&
      other.points.size() == mesh.points.size())
    return input;
  std::vector<Bounds<3>> boxes;
  if (source.is_on_cells) {
    const Counting elements = by_whole_elements(other);
    input.field = input.field.select(first_of_each(elements.rows, elements.count));
    boxes.resize(elements.count);
    for (std::size_t i = 0; i < other.cells.size(); ++i)
      boxes[elements.rows[i / other.corners]].include(other.points[other.cells[i]]);
  } else {
    for (const Point& point : other.points)
      boxes.emplace_back().include(point);
  }
  const Rows rows = fit_rows(source, boxes.size(), source.is_on_cells ? "cells" : "vertices", mesh,
                             input.warnings);
  if (const auto misplaced = first_misplaced(mesh, source.is_on_cells, rows, boxes, 3))
    throw Input_error(source.path + ": it is another mesh, or has another order: its " +
                      (source.is_on_cells ? "cell " : "vertex ") +
                      std::to_string(rows[*misplaced]) + " lies elsewhere");
  input.field = input.field.select(rows);
  return input;
}

} // namespace

Field_input parse_field(const Field_source& source, std::string bytes, const Mesh_data& mesh,
                        const Read_options& options) {
  if (!is_input_format(source.path))
    return field_from_table(source, std::move(bytes), mesh);
  const Input other = parse_input(source.path, std::move(bytes), {options.max_vertices});
  if (!std::holds_alternative<Mesh_data>(other.content))
    throw Input_error(source.path +
                      ": a field comes from a table or a mesh, not from an outline or a grid");
  Field_input input = field_from_mesh(source, std::get<Mesh_data>(other.content), mesh);
  for (const Message& warning : other.warnings)
    if (warning.text().find(in_quotes(input.field.name)) != std::string::npos)
      input.warnings.push_back(warning);
  return input;
}

Field_input read_field(const Field_source& source, const Mesh_data& mesh,
                       const Read_options& options) {
  try {
    return parse_field(source, internal::read_bytes(source.path), mesh, options);
  } catch (const std::bad_alloc&) {
    throw Input_error(source.path + ": there is not enough memory to read the file");
  }
}

} // namespace oum
