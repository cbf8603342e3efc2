#include "formats/internal/readers.h"
#include "formats/readers/Outline_builder.h"
#include "formats/system_names.h"

namespace oum::internal {
namespace {

/// What follows the word SRID. The number 0 stands for no system.
std::string read_srid(Scanner& in) {
  in.expect("=");
  const auto code = in.integer("a reference system");
  return code > 0 ? "EPSG:" + std::to_string(code) : "";
}

/// Reads EMPTY, or items in brackets. `read_item` gets the number of each.
template <class Read_item>
void read_list(Scanner& in, Read_item read_item) {
  if (in.accept("EMPTY"))
    return;
  in.expect("(");
  std::size_t i = 0;
  do
    read_item(i++);
  while (in.accept(","));
  in.expect(")");
}

/// Also tells whether it has a z.
std::pair<Point, bool> read_wkt_position(Scanner& in, bool is_third_z) {
  Point point{in.coordinate(), 0, 0};
  if (in.peek() == ",")
    in.fail("a position has one number; decimal commas cannot be told from those of WKT");
  point[1] = in.coordinate();
  bool has_z = false;
  for (int i = 2; i < 4 && in.peek() != "," && in.peek() != ")"; ++i)
    if (const double value = in.number("',' or ')'"); i == 2 && is_third_z) {
      point[2] = value;
      has_z = true;
    }
  return {point, has_z};
}

/// The words that start a geometry, such as POLYGON ZM.
struct Wkt_type {
  std::string_view found;
  std::string name; ///< in lower case, without Z or M
  bool is_third_z;

  explicit Wkt_type(Scanner& in) : found(in.word()), name(lower_case(found)) {
    const std::size_t stem = name.find_last_not_of("zm") + 1;
    const bool is_measured = in.accept("M");
    is_third_z = !is_measured && name.substr(stem) != "m";
    name.resize(stem);
    if (!is_measured && !in.accept("Z"))
      in.accept("ZM");
  }
};

class Wkt_reader {
public:
  Wkt_reader(Scanner& scanner, const Read_options& options) : in(scanner), result(in, options) {}

  Input read() {
    in.set_comment('#');
    in.set_punctuation("(),;=\"");
    std::string system;
    while (!in.at_end()) {
      if (in.accept("SRID")) {
        system = read_srid(in);
        result.outline().is_in_degrees = system == wgs84;
      } else if (!in.accept(";") && !in.accept(",") && !in.accept("\"")) {
        read_geometry(0);
      }
    }
    return result.finish(std::move(system));
  }

private:
  void read_polygon(bool is_third_z) {
    read_list(in, [&](std::size_t ring) {
      result.start_ring(ring > 0);
      read_list(in,
                [&](std::size_t) { result.add_point(read_wkt_position(in, is_third_z).first); });
      result.end_ring();
    });
  }

  void skip_brackets() {
    if (in.accept("EMPTY"))
      return;
    in.expect("(");
    for (std::size_t open = 1; open > 0;) {
      const std::string_view word = in.word();
      if (word.empty())
        in.fail_to_find("')'", word);
      open = word == "(" ? open + 1 : word == ")" ? open - 1 : open;
    }
  }

  void read_geometry(std::size_t depth) {
    if (depth > nesting_limit)
      in.fail("collections nest deeper than the limit of " + std::to_string(nesting_limit));
    const Wkt_type tag(in);
    const std::string& type = tag.name;
    const bool is_third_z = tag.is_third_z;
    if (type == "polygon" || type == "triangle") {
      read_polygon(is_third_z);
    } else if (type == "multipolygon") {
      read_list(in, [&](std::size_t) { read_polygon(is_third_z); });
    } else if (type == "geometrycollection") {
      read_list(in, [&](std::size_t) { read_geometry(depth + 1); });
    } else if (type == "point" || type == "multipoint" || type == "linestring" ||
               type == "multilinestring") {
      result.ignore(tag.found);
      skip_brackets();
    } else {
      in.fail_to_find("POLYGON, MULTIPOLYGON or GEOMETRYCOLLECTION", tag.found);
    }
  }

  Scanner& in;
  Outline_builder result;
};

} // namespace

Input read_wkt(Scanner& in, const Read_options& options) {
  return Wkt_reader(in, options).read();
}

bool read_wkt_points(Scanner& in, std::vector<Point>& points, std::string& system) {
  in.set_punctuation("(),;=\"");
  if (in.accept("SRID")) {
    system = read_srid(in);
    in.expect(";");
  }
  const Wkt_type type(in);
  if (type.name != "point" && type.name != "multipoint")
    in.fail_to_find("POINT or MULTIPOINT", type.found);
  if (equal_ignoring_case(in.peek(), "EMPTY"))
    in.fail("the point is empty");
  bool has_z = false;
  read_list(in, [&](std::size_t i) {
    const bool has_brackets = in.accept("(");
    const auto [point, is_in_space] = read_wkt_position(in, type.is_third_z);
    if (i > 0 && (type.name == "point" || is_in_space != has_z))
      in.fail("the positions of " + in_quotes(type.found) + " do not fit together");
    if (has_brackets)
      in.expect(")");
    has_z = is_in_space;
    points.push_back({point[0], point[1], in.checked_coordinate(point[2])});
  });
  return has_z;
}

} // namespace oum::internal
