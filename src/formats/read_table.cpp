#include "formats/read_table.h"

#include "base/number_text.h"
#include "base/strings.h"
#include "formats/internal/read_bytes.h"
#include "formats/readers/Table.h"

namespace oum {

using namespace internal;

Point_table parse_points(const std::string& path, std::string bytes, std::size_t) {
  enum : std::size_t { x, y, z, value, name };
  const Table table(path, std::move(bytes),
                    {{Column::required, {"x", "easting", "longitude", "lon", "lng", "points:0"}},
                     {Column::required, {"y", "northing", "latitude", "lat", "points:1"}},
                     {Column::optional, {"z", "points:2"}},
                     {Column::optional, {"value"}},
                     {Column::text, {"name", "label", "id"}}});
  Point_table result;
  for (std::size_t row = 0; row < table.size(); ++row)
    result.has_z = result.has_z || !table.text(row, z).empty();
  for (std::size_t row = 0; row < table.size(); ++row) {
    if (result.has_z && table.text(row, z).empty())
      table.fail(table.line(row), "z is missing, though other rows have it");
    Point point{};
    for (const std::size_t axis : {x, y, z})
      point[axis] = table.number(row, axis).value_or(0);
    result.rows.push_back(
        {std::string(table.text(row, name)), point, table.number(row, value), table.line(row)});
  }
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

std::vector<Profile_row> parse_profile(const std::string& path, std::string bytes) {
  enum : std::size_t { heading, speed };
  const Table table(path, std::move(bytes),
                    {{Column::required, {"heading", "angle", "direction", "degrees", "twa"}},
                     {Column::required, {"speed", "boat speed", "velocity", "bsp"}}});
  std::vector<Profile_row> rows;
  for (std::size_t row = 0; row < table.size(); ++row) {
    rows.push_back({table.number(row, heading).value_or(0), table.number(row, speed).value_or(0),
                    table.line(row)});
    if (rows.back().speed < 0)
      table.fail(table.line(row), "the speed " + number_text(rows.back().speed) + " is negative");
  }
  return rows;
}

Point_table read_points(const std::string& path, std::size_t normal_axis) {
  return parse_points(path, read_bytes(path), normal_axis);
}

std::vector<Profile_row> read_profile(const std::string& path) {
  return parse_profile(path, read_bytes(path));
}

} // namespace oum
