#ifndef OUM_PROBLEM_INTERNAL_NEAREST_PLACES_H
#define OUM_PROBLEM_INTERNAL_NEAREST_PLACES_H

#include "problem/Site.h"

namespace oum::internal {

struct Nearest_place {
  Point point{};
  Point inner_point{};                 ///< a hair's breadth from it, inside its cell
  double distance = vectors::infinity; ///< infinite if there is none within reach
};

/// For each of some complete sites that are no points of the domain, the nearest point outside the
/// obstacles, if that is within `reach`. For a site from above, heights do not count. `is_closed`
/// may mark more cells as obstacles.
std::vector<Nearest_place> nearest_places(const std::vector<Site>& sites, const Mesh& mesh,
                                          double reach, const std::vector<bool>& is_closed = {});

/// The place in its cell that an extra node stands for.
Point place_of(const Extra_node& node, const Mesh_data& mesh);

} // namespace oum::internal

#endif
