#ifndef OUM_MAPS_INTERNAL_ADD_BANDS_H
#define OUM_MAPS_INTERNAL_ADD_BANDS_H

#include "maps/internal/Map_file.h"
#include "maps/raster_fields.h"

namespace oum::internal {

/// What `add_raster_field()` does once it has the bands.
Added_raster add_bands(Mesh_data& mesh, const std::string& system, const Band_list& list,
                       const Raster_field& field, std::vector<Message>& warnings);

} // namespace oum::internal

#endif
