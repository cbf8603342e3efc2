#include "formats/read_table.h"

#include "base/Input_error.h"
#include "base/number_text.h"
#include "formats/internal/decode.h"
#include "formats/internal/read_bytes.h"
#include "formats/internal/readers.h"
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

std::vector<Profile_row> parse_profile(const std::string& path, std::string bytes) {
  enum : std::size_t { heading, speed };
  const Table table(path, std::move(bytes),
                    {{{Column::required, {"heading", "angle", "direction", "degrees", "twa"}},
                      {Column::required, {"speed", "boat_speed", "velocity", "bsp"}}}});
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
