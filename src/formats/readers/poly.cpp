// The .poly format of Shewchuk's Triangle.
#include "formats/internal/Companion.h"
#include "formats/internal/Mesh_builder.h"
#include "formats/internal/readers.h"
#include "formats/readers/Node_list.h"

#include <set>

namespace oum::internal {
namespace {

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
  start_records(in);
  Node_list nodes(in, options);
  if (nodes.points.empty())
    nodes = Node_list(Companion(in, ".node").scanner(), options);
  if (nodes.dimension != 2)
    in.fail(
        "the dimension is not 2; mesh TetGen's .poly files with TetGen, and give the .ele file");
  if (nodes.attributes.components > 0)
    add_warning(input.warnings, in.path(), "the attributes of the vertices are ignored");
  for (const Point& point : nodes.points)
    outline.points.push_back({point[0], point[1]});

  in.next_line();
  outline.segments.resize(in.count("the number of segments", 6));
  const bool has_markers = !in.at_line_end() && in.integer("the number of markers") > 0;
  Group_builder groups;
  std::set<std::int64_t> taken{0};
  for (Outline::Segment& segment : outline.segments) {
    in.next_line();
    in.integer("the number of a segment");
    segment.source = nodes.read_index(in);
    segment.target = nodes.read_index(in);
    segment.line = in.line();
    if (const std::int64_t marker = has_markers && !in.at_line_end() ? in.integer("a marker") : 0) {
      groups.add(marker, {segment.source, segment.target});
      taken.insert(marker);
    }
  }
  // The ends of a marked segment mostly have its marker too, and add nothing to its group.
  for (std::uint32_t i = 0; i < nodes.markers.values.size(); ++i)
    if (const std::int64_t marker = in.checked_integer(nodes.markers.values[i], "a marker");
        taken.count(marker) == 0)
      groups.add(marker, {i});
  Inflation_budget budget(in, options);
  outline.groups = groups.finish({}, budget);
  in.next_line();
  outline.holes = read_seeds(in, "the number of holes", false);
  if (!in.at_end())
    outline.regions = read_seeds(in, "the number of regions", true);
  return input;
}

} // namespace oum::internal
