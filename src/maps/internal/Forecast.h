#ifndef OUM_MAPS_INTERNAL_FORECAST_H
#define OUM_MAPS_INTERNAL_FORECAST_H

#include "base/Time_series.h"
#include "maps/internal/Map_file.h"
#include "maps/raster_fields.h"

namespace oum::internal {

/// A raster field that follows the time axis of its file.
struct Forecast {
  Raster_field field;
  double departure = 0;
  Time_span span;
  std::vector<double> times;    ///< of the steps that a voyage may meet, on its clock
  std::vector<Band_list> steps; ///< for each of those
  std::shared_ptr<std::vector<Message>> heard; ///< where their bands leave warnings
};

/// What `add_bands()` does, so that the mesh fits all steps that a voyage may meet. It reads each
/// of them once. The field gets its values from `add_series()`.
/// \param heard The warnings of the file that gave `steps`.
Added_raster add_forecast(Mesh_data& mesh, const std::string& system, const Band_steps& steps,
                          const Raster_field& field, const Departure& departure,
                          std::shared_ptr<std::vector<Message>> heard,
                          std::vector<Message>& warnings);

} // namespace oum::internal

#endif
