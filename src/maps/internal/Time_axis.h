#ifndef OUM_MAPS_INTERNAL_TIME_AXIS_H
#define OUM_MAPS_INTERNAL_TIME_AXIS_H

#include "base/Time_series.h"
#include "maps/Departure.h"
#include "maps/internal/Map_file.h"

namespace oum::internal {

/// The times of a file's steps, on the clock of a departure.
struct Time_axis {
  /// \throws Input_error about `path` if they cannot be put on it.
  Time_axis(const Band_steps& steps, const Departure& departure, const std::string& path,
            std::vector<Message>& warnings);

  std::vector<double> times;
  std::optional<double> epoch; ///< as in `Time_span`
};

} // namespace oum::internal

#endif
