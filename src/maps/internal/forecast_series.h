#ifndef OUM_MAPS_INTERNAL_FORECAST_SERIES_H
#define OUM_MAPS_INTERNAL_FORECAST_SERIES_H

#include "maps/internal/Forecast.h"

namespace oum::internal {

/// Gives the field of a forecast its series, and its values at the departure. The mesh must not be
/// cut any more.
/// \throws Input_error
void add_series(Mesh_data& mesh, const std::string& system,
                const std::shared_ptr<const Forecast>& forecast);

} // namespace oum::internal

#endif
