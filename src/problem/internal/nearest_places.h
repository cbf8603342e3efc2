#ifndef OUM_PROBLEM_INTERNAL_NEAREST_PLACES_H
#define OUM_PROBLEM_INTERNAL_NEAREST_PLACES_H

#include "problem/Site.h"

namespace oum::internal {

struct Nearest_place {
  Point point{};
  double distance = vectors::infinity; ///< infinite if there is none within reach
};

/// For each of some complete sites that are no points of the domain, the nearest point outside the
/// obstacles, if that is within `reach`. For a site from above, heights do not count.
std::vector<Nearest_place> nearest_places(const std::vector<Site>& sites, const Mesh& mesh,
                                          double reach);

/// The place in its cell that an extra node stands for.
Point place_of(const Extra_node& node, const Mesh_data& mesh);

} // namespace oum::internal

#endif
