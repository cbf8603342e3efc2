#ifndef OUM_MAPS_INTERNAL_STRAIGHTEN_CELLS_H
#define OUM_MAPS_INTERNAL_STRAIGHTEN_CELLS_H

#include "maps/internal/Overlay.h"
#include "maps/raster_fields.h"

namespace oum::internal {

/// Sampling takes a cell's edges as straight among the pixels, but reprojection bends them. This
/// halves those that bend too much, if the mesh `may_be_cut`. A cell that lies across a cut of the
/// raster's projection, and so would seem to span all between, becomes an obstacle.
/// \param places Those of `overlay`, which grow with the vertices.
/// \returns how many cells became obstacles.
/// \throws Input_error if the vertices become too many.
std::size_t straighten_cells(Mesh_data& mesh, std::vector<Pair>& places, const Overlay& overlay,
                             const Raster_field& field, bool may_be_cut);

} // namespace oum::internal

#endif
