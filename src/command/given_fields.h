#ifndef OUM_COMMAND_GIVEN_FIELDS_H
#define OUM_COMMAND_GIVEN_FIELDS_H

#include "command/Options.h"
#include "maps/raster_fields.h"

namespace oum {

/// Reads the fields of `--field` and `--cell-field`. Each replaces any of its name.
/// \param system The mesh's coordinate system, or empty.
/// \returns an entry for each that came from a raster.
/// \throws Input_error
std::vector<Added_raster> add_given_fields(Mesh_data& mesh, const std::string& system,
                                           const Options& options, std::vector<Message>& warnings);

} // namespace oum

#endif
