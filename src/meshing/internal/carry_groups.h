#ifndef OUM_MESHING_INTERNAL_CARRY_GROUPS_H
#define OUM_MESHING_INTERNAL_CARRY_GROUPS_H

#include "base/Outline.h"

namespace oum::internal {

/// Gives a mesh the vertices and edges that lie on the groups of its outline, within `tolerance`,
/// and a group for each whole number other than 0 among the attributes of the regions, which are
/// the mesh's last cell field.
void carry_groups(const Outline& outline, double tolerance, Mesh_data& mesh);

/// Puts each facet of the boundary of a solid into the groups of the surface's nearest triangle.
void carry_groups(const Mesh_data& surface, Mesh_data& solid);

} // namespace oum::internal

#endif
