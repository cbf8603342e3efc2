#ifndef OUM_PROBLEM_INTERNAL_DROP_ONTO_GLOBE_H
#define OUM_PROBLEM_INTERNAL_DROP_ONTO_GLOBE_H

#include "problem/Mesh.h"

namespace oum::internal {

/// Sets each position's height, which is NaN, to that of the highest cell of a geographic mesh over
/// it, if there is one. A cell covers its triangle in space and its triangle in degrees, whose
/// edges differ a little.
void drop_onto_globe(const std::vector<Point*>& positions, const Mesh& mesh);

} // namespace oum::internal

#endif
