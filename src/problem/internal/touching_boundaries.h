#ifndef OUM_PROBLEM_INTERNAL_TOUCHING_BOUNDARIES_H
#define OUM_PROBLEM_INTERNAL_TOUCHING_BOUNDARIES_H

#include "problem/Mesh.h"

#include <optional>
#include <vector>

namespace oum::internal {

struct Boundary_facet {
  std::size_t cell = 0;
  std::size_t opposite = 0; ///< the corner that it lacks
};

/// A warning if parts of the boundary lie against each other, as at a seam or between two volumes
/// that were meshed apart. It names the cure.
std::optional<Message> warning_of_touching(const std::vector<Boundary_facet>& boundary,
                                           const Mesh& mesh);

} // namespace oum::internal

#endif
