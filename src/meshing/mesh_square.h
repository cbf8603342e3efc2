#ifndef OUM_MESHING_MESH_SQUARE_H
#define OUM_MESHING_MESH_SQUARE_H

#include "base/Mesh_data.h"

namespace oum {

/// An unstructured Mesh_2 mesh of [low, high]² with about this many vertices. It has no lattice,
/// and so favours no direction. The same arguments give the same mesh.
Mesh_data mesh_square(double low, double high, std::size_t vertices);

} // namespace oum

#endif
