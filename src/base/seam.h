#ifndef OUM_BASE_SEAM_H
#define OUM_BASE_SEAM_H

#include "base/Mesh_data.h"

// A geographic mesh that spans 360 degrees has a *seam*: its western and eastern sides are one
// meridian.

namespace oum {

/// For each vertex of a geographic mesh, the one that stands for its place on the globe: its twin
/// on the western side of the seam, the first vertex at its pole, or else itself.
std::vector<std::uint32_t> joined_vertices(const Mesh_data& mesh);

/// Splits the triangles along the seam until each side has the vertices of the other. Vertices and
/// cells are only added, and take their fields from those around them. It is for meshes that were
/// made here, whose extra nodes lie in no such triangle.
void match_seam(Mesh_data& mesh);

} // namespace oum

#endif
