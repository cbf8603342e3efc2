#include "formats/readers/point_table.h"

#include "base/Input_error.h"
#include "base/number_text.h"
#include "formats/internal/readers.h"
#include "formats/readers/Table.h"
#include "formats/readers/table_cells.h"

namespace oum::internal {
namespace {

using Headings = std::vector<std::string_view>;

/// Every layout has the columns of the place, then the value, then the name.
Table::Layout point_layout(Table::Layout place) {
  place.push_back({Column::optional, {"exit_cost", "value"}});
  place.push_back({Column::text, {"name", "label", "id"}});
  return place;
}

/// The coordinates are looked for in pairs that belong together, since a table may have two kinds,
/// and R calls its column of row numbers X. Then come mixed pairs, geometries and vertex numbers.
std::vector<Table::Layout> point_layouts(std::size_t normal_axis) {
  const std::vector<std::array<Headings, 3>> triples{
      {{{"x"}, {"y"}, {"z"}}},
      {{{"easting"}, {"northing"}, {"z"}}},
      {{{"longitude", "lon", "lng"}, {"latitude", "lat"}, {"z"}}},
      {{{"points:0"}, {"points:1"}, {"points:2"}}},
      {{{"point_x"}, {"point_y"}, {"point_z"}}},
      {{{"xcoord", "x_coord", "xcoordinate", "x_coordinate", "coord_x"},
        {"ycoord", "y_coord", "ycoordinate", "y_coordinate", "coord_y"},
        {"zcoord", "z_coord", "zcoordinate", "z_coordinate", "coord_z", "z"}}},
      {{{"coords.x1"}, {"coords.x2"}, {"coords.x3"}}},
      {{{"points_0"}, {"points_1"}, {"points_2"}}},
      {{{"long", "decimallongitude"}, {"latitude", "lat", "decimallatitude"}, {"z"}}},
      {{{"x", "easting", "longitude", "lon", "lng"}, {"y", "northing", "latitude", "lat"}, {"z"}}}};
  std::vector<Table::Layout> layouts;
  layouts.reserve(2 * triples.size() + 2);
  for (const auto& [x, y, z] : triples)
    layouts.push_back(
        point_layout({{Column::required, x}, {Column::required, y}, {Column::optional, z}}));
  for (const auto& [x, y, z] : triples)
    if (normal_axis != 2)
      layouts.push_back(
          point_layout({{Column::required, normal_axis == 0 ? y : x}, {Column::required, z}}));
  layouts.push_back(
      point_layout({{Column::required_text, {"wkt", "wkt_geom", "geometry", "geom", "the_geom"}}}));
  layouts.push_back(point_layout({{Column::required, {"vertex"}}}));
  return layouts;
}

/// The points in a cell of WKT, or of R's c(x, y). Returns whether they have a z.
bool read_geometry_cell(const Table& table, std::size_t row, std::vector<Point>& points,
                        std::string& system) {
  std::string text(table.text(row, 0));
  if (text.empty())
    table.fail(table.line(row), "the row has no geometry");
  if (starts_with(text, "c(")) {
    std::replace(text.begin(), text.end(), ',', ' ');
    text.replace(0, 1, "POINT");
  }
  Scanner in({}, text);
  try {
    const bool has_z = read_wkt_points(in, points, system);
    if (!in.at_end())
      in.fail_to_find("the end of the cell", in.word());
    return has_z;
  } catch (const Input_error& error) {
    const std::string message = error.what();
    table.fail(table.line(row), "the geometry " + in_quotes(text) +
                                    " is no point:" + message.substr(message.find(' ')));
  }
}

std::size_t vertex_in(const Table& table, std::size_t row) {
  const double number = table.number(row, 0).value_or(0);
  if (number < 0 || number > highest_vertex_limit || number != std::trunc(number))
    table.fail(table.line(row), "expected the number of a vertex, from 0, but found " +
                                    in_quotes(table.text(row, 0)));
  return static_cast<std::size_t>(number);
}

} // namespace

Point_table parse_point_table(const std::string& path, std::string bytes, std::size_t normal_axis) {
  const std::vector<Table::Layout> layouts = point_layouts(normal_axis);
  const Table table(path, std::move(bytes), layouts);
  const std::size_t name = table.number_of_columns() - 1, value = name - 1, axes = value;
  const bool has_vertices = table.layout() + 1 == layouts.size();
  Point_table result;
  for (std::size_t row = 0; row < table.size(); ++row) {
    Point_row common{std::string(table.text(row, name)), {}, {}, table.line(row)};
    std::vector<Point> points;
    bool has_z = false;
    if (has_vertices) {
      common.vertex = vertex_in(table, row);
      points.emplace_back();
    } else if (axes == 1) {
      has_z = read_geometry_cell(table, row, points, result.system);
    } else {
      Point& point = points.emplace_back();
      for (std::size_t axis = 0; axis < axes; ++axis)
        point[axis] = table.number(row, axis).value_or(0);
      has_z = axes == 3 && table.number(row, 2);
    }
    if (row > 0 && has_z != result.has_z)
      table.fail(table.line(has_z ? 0 : row), "z is missing, though other rows have it");
    result.has_z = has_z;
    common.value = table.number(row, value);
    for (const Point& point : points)
      result.rows.emplace_back(common).point = point;
  }
  result.suggests_degrees =
      axes > 1 && heading_key(table.heading(1)).find("lat") != std::string::npos;
  result.has_plain_value = table.has(value) && heading_key(table.heading(value)) == "value";
  if (table.is_in_code_page() && table.has(name))
    result.warnings.push_back(path + ": the file is not in UTF-8; names are read as Windows-1252");
  if (const Point_row& last = result.rows.back(); lower_case(last.name) == "total")
    table.fail(last.line, "the last row is a total, not a point; remove or rename it");
  std::string unused;
  for (const std::string& heading : table.unused())
    unused += (unused.empty() ? "" : ", ") + in_quotes(heading);
  if (!unused.empty())
    result.warnings.push_back(path + ": these columns are ignored: " + unused);
  return result;
}

} // namespace oum::internal
