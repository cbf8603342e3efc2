// The .poly format of Shewchuk's Triangle.
#include "formats/internal/Mesh_builder.h"
#include "formats/internal/decode.h"
#include "formats/internal/read_bytes.h"
#include "formats/internal/readers.h"

namespace oum::internal {
namespace {

void start(Scanner& in) {
  in.set_comment('#');
  in.set_line_bound(true);
  in.at_end();
}

/// Returns the number of the first vertex.
std::int64_t read_vertices(Scanner& in, const Read_options& options, Input& input) {
  const std::size_t count = in.count("the number of vertices", 6);
  if (count > options.vertex_limit())
    in.fail(std::to_string(count) + " vertices are " + options.beyond_vertex_limit());
  if (!in.at_line_end() && in.integer("the dimension") != 2)
    in.fail("the dimension is not 2; TetGen's .poly files are not supported");
  if (!in.at_line_end() && in.integer("the number of attributes") > 0 && count > 0)
    add_warning(input.warnings, in.path(), "the attributes of the vertices are ignored");
  std::int64_t first = 0;
  for (std::int64_t i = 0; i < static_cast<std::int64_t>(count); ++i) {
    in.next_line();
    const std::int64_t number = in.integer("the number that leads a vertex in Triangle's format");
    first = i == 0 && number == 1 ? 1 : first;
    if (number != first + i)
      in.fail("vertices must be numbered in order from 0 or 1, but here is " +
              std::to_string(number));
    std::get<Outline>(input.content).points.push_back({in.coordinate(), in.coordinate()});
  }
  return first;
}

std::vector<Outline::Seed> read_seeds(Scanner& in, const char* what, bool has_attribute) {
  std::vector<Outline::Seed> seeds(in.count(what, 6));
  for (Outline::Seed& seed : seeds) {
    in.next_line();
    in.integer("the number of a hole or region");
    seed.position = {in.coordinate(), in.coordinate()};
    seed.line = in.line();
    if (has_attribute)
      seed.attribute = in.number("the region's attribute");
  }
  in.next_line();
  return seeds;
}

} // namespace

Input read_poly(Scanner& in, const Read_options& options) {
  Input input{Outline(), {}};
  auto& outline = std::get<Outline>(input.content);
  start(in);
  std::int64_t first = read_vertices(in, options, input);
  if (outline.points.empty()) { // then they are in a file beside this one
    const std::string path = in.path().substr(0, in.path().rfind('.')) + ".node";
    const std::string text = decode(path, read_bytes(path));
    Scanner nodes(path, text);
    start(nodes);
    first = read_vertices(nodes, options, input);
  }

  in.next_line();
  outline.segments.resize(in.count("the number of segments", 6));
  for (Outline::Segment& segment : outline.segments) {
    in.next_line();
    in.integer("the number of a segment");
    segment.source = in.checked_index(in.integer("a vertex index"), outline.points.size(), first);
    segment.target = in.checked_index(in.integer("a vertex index"), outline.points.size(), first);
    segment.line = in.line();
  }
  in.next_line();
  outline.holes = read_seeds(in, "the number of holes", false);
  if (!in.at_end())
    outline.regions = read_seeds(in, "the number of regions", true);
  return input;
}

} // namespace oum::internal
