#ifndef OUM_PROBLEM_ADD_RASTER_FIELD_H
#define OUM_PROBLEM_ADD_RASTER_FIELD_H

#include "base/Message.h"
#include "base/Plane.h"
#include "base/Raster.h"

#include <string>

namespace oum {

/// Samples a raster that lies in `plane` into a new field of the mesh: bilinearly at the vertices,
/// or by the pixel at each cell's centre. A cell that is left without data becomes an obstacle.
/// \returns how many cells became obstacles.
/// \throws Input_error if that would be all of them. The mesh is then unchanged.
std::size_t add_raster_field(Mesh_data& mesh, std::string name, const Raster& raster,
                             bool is_on_cells, const Plane& plane = {});

} // namespace oum

#endif
