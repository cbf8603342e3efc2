#ifndef OUM_FORMATS_READERS_NODE_LIST_H
#define OUM_FORMATS_READERS_NODE_LIST_H

#include "base/Mesh_data.h"
#include "formats/Read_options.h"
#include "formats/internal/Scanner.h"

namespace oum::internal {

/// The vertices as Triangle and TetGen list them, in a .node file or at the top of a .poly file.
struct Node_list {
  std::size_t dimension = 2;
  std::int64_t first = 0; ///< the number of the first
  std::vector<Point> points;
  Data_field attributes{"attribute", 0, {}};
  Data_field markers{"marker", 1, {}, true}; ///< without values if the file has none

  /// The scanner is bound to its line.
  Node_list(Scanner& in, const Read_options& options) {
    const std::size_t count = in.count("the number of vertices", 6);
    if (count > options.vertex_limit())
      in.fail(std::to_string(count) + " vertices are " + options.beyond_vertex_limit());
    dimension = in.at_line_end() ? 2 : in.count("the dimension", 0);
    if (dimension != 2 && dimension != 3)
      in.fail_to_find("the dimension 2 or 3", std::to_string(dimension));
    attributes.components = in.at_line_end() ? 0 : in.count("the number of attributes", 0);
    const bool has_markers = !in.at_line_end() && in.integer("the number of markers") > 0;
    for (std::int64_t i = 0; i < static_cast<std::int64_t>(count); ++i) {
      in.next_line();
      const std::int64_t number = in.integer("the number that leads a vertex in Triangle's format");
      first = i == 0 && number == 1 ? 1 : first;
      if (number != first + i)
        in.fail("vertices must be numbered in order from 0 or 1, but here is " +
                std::to_string(number));
      points.push_back(in.point(dimension));
      for (std::size_t k = 0; k < attributes.components && !in.at_line_end(); ++k)
        attributes.values.push_back(in.number("an attribute"));
      if (has_markers)
        markers.values.push_back(in.at_line_end() ? 0 : in.number("a marker"));
    }
  }

  std::uint32_t read_index(Scanner& in) const {
    return in.checked_index(in.integer("a vertex index"), points.size(), first);
  }
};

} // namespace oum::internal

#endif
