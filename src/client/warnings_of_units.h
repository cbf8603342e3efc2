#ifndef OUM_CLIENT_WARNINGS_OF_UNITS_H
#define OUM_CLIENT_WARNINGS_OF_UNITS_H

#include "maps/raster_fields.h"

namespace oum {

/// Where rasters give a cost its velocities in units that disagree, or that are not the
/// metres a second of a polar or a geographic mesh. A field that the cost's expression multiplies
/// or passes to a function is taken to be converted there.
/// \param cost It has passed `Cost::check()`.
std::vector<Message> warnings_of_units(const Cost& cost, const Mesh& mesh,
                                       const std::vector<Added_raster>& rasters);

} // namespace oum

#endif
