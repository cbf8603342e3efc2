#ifndef OUM_MAPS_INTERNAL_ADD_BANDS_H
#define OUM_MAPS_INTERNAL_ADD_BANDS_H

#include "maps/internal/Map_file.h"
#include "maps/raster_fields.h"

namespace oum::internal {

/// If all vertices are nearly on corners and centres of pixels, they are meant to be on them, and
/// the mesh is not cut into slivers.
std::vector<Pair> aligned(std::vector<Pair> places);

/// How many numbers are read of a raster at most.
inline std::size_t sample_limit(const Raster_field& field) {
  constexpr std::size_t samples_per_vertex = 16;
  return samples_per_vertex * field.limits.vertex_limit();
}

/// What `add_raster_field()` does once it has the bands.
Added_raster add_bands(Mesh_data& mesh, const std::string& system, const Band_list& list,
                       const Raster_field& field, std::vector<Message>& warnings);

} // namespace oum::internal

#endif
