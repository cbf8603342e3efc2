#ifndef OUM_MAPS_RASTER_FIELDS_H
#define OUM_MAPS_RASTER_FIELDS_H

#include "base/Plane.h"
#include "formats/Read_options.h"
#include "maps/Departure.h"
#include "maps/File_part.h"
#include "problem/Cost.h"

namespace oum {

namespace internal {
struct Forecast;
} // namespace internal

struct Raster_field {
  std::string name;
  File_part source;
  bool is_on_cells = false; ///< whether it is constant in each pixel, or else interpolated
  Plane plane;              ///< in which the raster lies
  Read_options limits;
  std::optional<Departure> departure{}; ///< if given, the field follows any time axis
};

/// The values of the pixels that cells overlap, besides those at their centres.
struct Overlapped_pixels {
  std::string field;
  std::vector<std::uint32_t> cells;
  std::vector<double> values; ///< the field's components for each entry of `cells`
};

/// What a file says of the values of a field.
struct Declared_units {
  std::string field, path;
  std::vector<std::string> by_component; ///< empty where it says nothing
};

struct Added_raster {
  Overlapped_pixels overlapped;
  bool is_mask = false;             ///< whether the part that is used holds 0 and 1, and no more
  std::vector<std::string> files{}; ///< those that GDAL says it is made of
  std::shared_ptr<const internal::Forecast> forecast{}; ///< if it follows a time axis
  std::optional<double> epoch{}; ///< the date of the time 0, if that axis has dates
  Declared_units units{};
};

/// Whether GDAL reads the file as a raster, and it is no table of numbers.
bool opens_as_raster(const std::string& path);

/// Samples a raster into a new field, with a component for each band. It is reprojected to the
/// mesh's coordinate `system` if both have one, and a pair of bands then turns as a vector does.
/// Triangles that were made here are first cut along the pixels' edges, wherever a cell field
/// changes or the data end. A cell that overlaps a pixel without data becomes an obstacle.
/// \throws Input_error
Added_raster add_raster_field(Mesh_data& mesh, const std::string& system, const Raster_field& field,
                              std::vector<Message>& warnings);

/// Completes a field that follows a time axis, after all others have been added, which may cut the
/// mesh. Any other field is complete already.
/// \throws Input_error
void complete_raster_field(Mesh_data& mesh, const std::string& system, const Added_raster& raster);

/// Also removes each cell that `obstacle` or `cost` would forbid with the values of any pixel that
/// it overlaps. The other arguments are those that made `mesh`.
/// \throws Input_error
Mesh without_forbidden_pixels(const Mesh& mesh, const std::vector<Added_raster>& rasters,
                              const Cost& cost, const std::optional<Field>& obstacle,
                              std::optional<std::size_t> normal_axis);

} // namespace oum

#endif
