#ifndef OUM_PROBLEM_INTERNAL_PIXELS_PIXEL_PATHS_H
#define OUM_PROBLEM_INTERNAL_PIXELS_PIXEL_PATHS_H

#include "problem/Path.h"
#include "problem/internal/Bound_set.h"
#include "problem/internal/pixels/Pixel_values.h"

namespace oum::internal {

/// The paths of some complete sites that have values. Following the steps gives a corridor of
/// pixels, in which the library finds the paths as on any mesh. Nothing if one is lost on the way.
///
/// \param set Its parts are the sources of `values`.
std::optional<std::vector<Path>> pixel_paths(const Pixel_values& values, const Mesh& mesh,
                                             const Bound_set& set, std::vector<Site> sites,
                                             const Path_options& options);

} // namespace oum::internal

#endif
