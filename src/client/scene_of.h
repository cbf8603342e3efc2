#ifndef OUM_CLIENT_SCENE_OF_H
#define OUM_CLIENT_SCENE_OF_H

#include "pictures/Scene.h"
#include "problem/Problem.h"

namespace oum {

namespace settings {
inline constexpr Setting slice{"slice"}, view{"view"};
} // namespace settings

/// \throws Input_error if a picture of this mesh cannot have that slice or view.
void check_view(const Mesh& mesh, const std::optional<Slice>& slice,
                const std::optional<View>& view);

/// What a picture of a result shows, but for its title, levels, slice and view.
/// \param cost That of the problem's solver.
/// \param shows_error Whether the colours stand for the result's `accuracy()`, which must be there.
Scene scene_of(const Problem& problem, const Cost& cost, const Result& result,
               const std::vector<Path>& paths, bool shows_error);

} // namespace oum

#endif
