#ifndef OUM_MAPS_INTERNAL_CUT_ALONG_PIXELS_H
#define OUM_MAPS_INTERNAL_CUT_ALONG_PIXELS_H

#include "maps/internal/Pixel_window.h"
#include "maps/raster_fields.h"

namespace oum::internal {

/// Cuts triangles along the rim of a raster's data, and for a cell field along all edges between
/// pixels that differ. Vertices and cells are only added, and take the fields of those they lie in.
/// \param places The pixel coordinates of the vertices, which grow with them.
/// \param widest A cell that spans more columns is left whole.
/// \throws Input_error if the vertices become too many.
void cut_along_pixels(Mesh_data& mesh, std::vector<Pair>& places, const Pixel_window& pixels,
                      const Raster_field& field, double widest);

} // namespace oum::internal

#endif
