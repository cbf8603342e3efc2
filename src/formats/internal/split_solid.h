#ifndef OUM_FORMATS_INTERNAL_SPLIT_SOLID_H
#define OUM_FORMATS_INTERNAL_SPLIT_SOLID_H

#include "base/vectors.h"
#include "formats/internal/Shape.h"

namespace oum::internal {

/// Appends tetrahedra that fill a pyramid, a prism or a hexahedron, with no new vertex. Each face
/// is split as a fan about its corner of the lowest number, so that neighbours match. Corners may
/// repeat. Returns false if the solid is so distorted that a tetrahedron is flat or inside out.
bool split_solid(const std::vector<Point>& points, Shape shape, const std::uint32_t* corners,
                 Corners& tetrahedra);

/// Turns a fan of `size - 2` triangles into the one that `split_solid` makes of the same face.
void match_solids(std::uint32_t* fan, std::size_t size);

} // namespace oum::internal

#endif
