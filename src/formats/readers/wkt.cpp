#include "formats/internal/readers.h"
#include "formats/readers/Outline_builder.h"

namespace oum::internal {
namespace {

class Wkt_reader {
public:
  Wkt_reader(Scanner& scanner, const Read_options& options) : in(scanner), result(in, options) {}

  Input read() {
    in.set_comment('#');
    in.set_punctuation("(),;=\"");
    while (!in.at_end()) {
      if (in.accept("SRID")) {
        in.expect("=");
        result.outline().is_in_degrees = in.integer("a reference system") == 4326;
      } else if (!in.accept(";") && !in.accept(",") && !in.accept("\"")) {
        read_geometry(0);
      }
    }
    return result.finish();
  }

private:
  /// Reads EMPTY, or items in brackets. `read_item` gets the number of each.
  template <class Read_item>
  void read_list(Read_item read_item) {
    if (in.accept("EMPTY"))
      return;
    in.expect("(");
    std::size_t i = 0;
    do
      read_item(i++);
    while (in.accept(","));
    in.expect(")");
  }

  void read_position(bool is_third_z) {
    Point point{in.coordinate(), 0, 0};
    if (in.peek() == ",")
      in.fail("a position has one number; decimal commas cannot be told from those of WKT");
    point[1] = in.coordinate();
    for (int i = 2; i < 4 && in.peek() != "," && in.peek() != ")"; ++i)
      if (const double value = in.number("',' or ')'"); i == 2 && is_third_z)
        point[2] = value;
    result.add_point(point);
  }

  void read_polygon(bool is_third_z) {
    read_list([&](std::size_t ring) {
      result.start_ring(ring > 0);
      read_list([&](std::size_t) { read_position(is_third_z); });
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
    const std::string_view found = in.word();
    std::string type = lower_case(found);
    const std::size_t stem = type.find_last_not_of("zm") + 1;
    std::string suffix = type.substr(stem);
    type.resize(stem);
    if (in.accept("M"))
      suffix = "m";
    else if (!in.accept("Z"))
      in.accept("ZM");
    const bool is_third_z = suffix != "m";

    if (type == "polygon" || type == "triangle") {
      read_polygon(is_third_z);
    } else if (type == "multipolygon") {
      read_list([&](std::size_t) { read_polygon(is_third_z); });
    } else if (type == "geometrycollection") {
      read_list([&](std::size_t) { read_geometry(depth + 1); });
    } else if (type == "point" || type == "multipoint" || type == "linestring" ||
               type == "multilinestring") {
      result.ignore(found);
      skip_brackets();
    } else {
      in.fail_to_find("POLYGON, MULTIPOLYGON or GEOMETRYCOLLECTION", found);
    }
  }

  Scanner& in;
  Outline_builder result;
};

} // namespace

Input read_wkt(Scanner& in, const Read_options& options) {
  return Wkt_reader(in, options).read();
}

} // namespace oum::internal
