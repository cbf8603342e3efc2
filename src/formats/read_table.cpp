#include "formats/read_table.h"

#include "base/Input_error.h"
#include "base/Polar_table.h"
#include "base/number_text.h"
#include "base/strings.h"
#include "formats/internal/decode.h"
#include "formats/internal/read_bytes.h"
#include "formats/internal/readers.h"
#include "formats/read_polar.h"
#include "formats/readers/Table.h"
#include "formats/readers/point_table.h"

namespace oum {

using namespace internal;

namespace {

Point_table read_wkt_list(Scanner& in) {
  Point_table table;
  in.set_comment('#');
  in.set_punctuation(",;\"");
  while (!in.at_end()) {
    if (in.accept(";") || in.accept(",") || in.accept("\""))
      continue;
    std::vector<Point> points;
    const bool has_z = read_wkt_points(in, points, table.system);
    if (!table.rows.empty() && has_z != table.has_z)
      in.fail("some points have a z, and others have none");
    table.has_z = has_z;
    for (const Point& point : points)
      table.rows.push_back({{}, point, {}, in.line()});
  }
  if (table.rows.empty())
    in.fail("the file holds no point");
  return table;
}

/// The vertex lists of openCARP: a count, perhaps a domain, and the vertices.
Point_table read_vertex_list(Scanner& in) {
  Point_table table;
  in.set_comment('#');
  table.rows.resize(in.count("the number of vertices", 2));
  if (!in.accept("intra"))
    in.accept("extra");
  for (Point_row& row : table.rows) {
    row.vertex = in.count("a vertex index", 0);
    row.line = in.line();
  }
  if (table.rows.empty() || !in.word().empty())
    in.fail("the first line does not count the vertices");
  return table;
}

bool is_wind_heading(const std::string& heading) {
  const std::string key = lower_case(heading);
  return key.find("tws") != std::string::npos || key.find("wind") != std::string::npos;
}

bool is_polar(const std::string& path, const std::string& bytes) {
  try {
    return !parse_polar(path, bytes).rows.empty();
  } catch (const Input_error&) {
    return false;
  }
}

Table table_of_headings(const std::string& path, const std::string& bytes) {
  try {
    return {path,
            bytes,
            {{{Column::required, {"heading", "angle", "direction", "degrees", "twa"}},
              {Column::required, {"speed", "boat_speed", "velocity", "bsp"}}}}};
  } catch (const Input_error& error) {
    if (!is_polar(path, bytes))
      throw;
    throw Input_error(error.message() + "; it has speeds by the wind, which " + settings::polar +
                      " reads");
  }
}

} // namespace

Point_table parse_points(const std::string& path, std::string bytes, std::size_t normal_axis) {
  const std::string extension = extension_of(path);
  const auto read = extension == ".geojson" || extension == ".json" ? read_geojson_points
                    : extension == ".wkt"                           ? read_wkt_list
                    : extension == ".vtx"                           ? read_vertex_list
                                                                    : nullptr;
  if (!read)
    return parse_point_table(path, std::move(bytes), normal_axis);
  bytes = decode(path, std::move(bytes));
  Scanner in(path, bytes);
  return read(in);
}

Profile_table parse_profile(const std::string& path, const std::string& bytes) {
  enum : std::size_t { heading, speed };
  const Table table = table_of_headings(path, bytes);
  Profile_table profile;
  std::vector<Profile_row>& rows = profile.rows;
  for (std::size_t row = 0; row < table.size(); ++row) {
    rows.push_back({table.number(row, heading).value_or(0), table.number(row, speed).value_or(0),
                    table.line(row)});
    if (rows.back().speed < 0)
      table.fail(table.line(row), "the speed " + number_text(rows.back().speed) + " is negative");
  }
  for (const std::string& name : table.unused())
    profile.warnings.push_back(path + ": the column " + in_quotes(name) + " is not used" +
                               (is_wind_heading(name)
                                    ? ", so each heading has its best speed in any wind; " +
                                          (settings::polar + " reads speeds by the wind")
                                    : Message()));
  return profile;
}

Point_table read_points(const std::string& path, std::size_t normal_axis) {
  return parse_points(path, read_bytes(path), normal_axis);
}

Profile_table read_profile(const std::string& path) {
  return parse_profile(path, read_bytes(path));
}

} // namespace oum
