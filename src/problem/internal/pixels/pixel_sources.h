#ifndef OUM_PROBLEM_INTERNAL_PIXELS_PIXEL_SOURCES_H
#define OUM_PROBLEM_INTERNAL_PIXELS_PIXEL_SOURCES_H

#include "problem/internal/Bound_set.h"
#include "problem/internal/pixels/Pixel_values.h"

namespace oum::internal {

/// One for each part of the set. Empty unless all parts are points or regions in open pixels, each
/// with one finite exit cost.
std::vector<Pixel_source> pixel_sources(const Bound_set& set, const Mesh_data& mesh,
                                        const Pixel_costs& costs);

} // namespace oum::internal

#endif
