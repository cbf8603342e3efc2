#ifndef OUM_MAPS_DEPARTURE_H
#define OUM_MAPS_DEPARTURE_H

#include <optional>

namespace oum {

/// When a voyage starts, which puts forecasts on its clock.
struct Departure {
  double time = 0;      ///< as `Cost::departure` has it
  bool is_date = false; ///< whether it counts the seconds since 1970
  /// If it is no date, the date of the time 0. By default that is a forecast's first step.
  std::optional<double> epoch{};
  std::optional<double> duration{}; ///< if given, no step is read that only a longer voyage needs
};

} // namespace oum

#endif
