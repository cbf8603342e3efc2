#ifndef OUM_PROBLEM_INTERNAL_IN_DEGREES_H
#define OUM_PROBLEM_INTERNAL_IN_DEGREES_H

#include "problem/Mesh.h"

namespace oum::internal {

/// The library words its messages in space. On a geographic mesh, this rewrites their points as
/// positions, and the directions after those as east, north and up.
std::string in_degrees(const std::string& text, const Mesh& mesh);

} // namespace oum::internal

#endif
