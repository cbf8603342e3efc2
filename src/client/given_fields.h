#ifndef OUM_CLIENT_GIVEN_FIELDS_H
#define OUM_CLIENT_GIVEN_FIELDS_H

#include "maps/raster_fields.h"

namespace oum {

namespace settings {
inline constexpr Setting field{"field"}, cell_field{"cell_field"};
} // namespace settings

/// A field that is to be read from a file.
struct Field_option {
  std::string name, source; ///< the second is `FILE[:PART]`
  bool is_on_cells = false;
};

/// Reads fields from other files. Each replaces any of its name.
/// \param system The mesh's coordinate system, or empty.
/// \param departure If given, forecasts follow their time axes. No raster may be added after that.
/// \returns an entry for each that came from a raster.
/// \throws Input_error
std::vector<Added_raster> add_given_fields(Mesh_data& mesh, const std::string& system,
                                           const std::vector<Field_option>& fields,
                                           const Read_options& limits,
                                           std::optional<std::size_t> normal_axis,
                                           std::vector<Message>& warnings,
                                           std::optional<Departure> departure = {});

} // namespace oum

#endif
