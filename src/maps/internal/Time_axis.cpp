#include "maps/internal/Time_axis.h"

#include "base/strings.h"
#include "problem/Cost.h"

#include <cmath>
#include <map>

namespace oum::internal {
namespace {

constexpr double seconds_per_day = 86'400;

std::optional<double> seconds_in(std::string unit) {
  static const std::map<std::string, double> known = {{"nanosecond", 1e-9},
                                                      {"microsecond", 1e-6},
                                                      {"millisecond", 1e-3},
                                                      {"ms", 1e-3},
                                                      {"second", 1},
                                                      {"sec", 1},
                                                      {"s", 1},
                                                      {"minute", 60},
                                                      {"min", 60},
                                                      {"hour", 3600},
                                                      {"hr", 3600},
                                                      {"h", 3600},
                                                      {"day", seconds_per_day},
                                                      {"d", seconds_per_day},
                                                      {"week", 7 * seconds_per_day}};
  if (unit.size() > 2 && unit.back() == 's')
    unit.pop_back();
  const auto found = known.find(unit);
  return found == known.end() ? std::nullopt : std::optional(found->second);
}

/// The standard calendar is the Julian one before its reform, and some files count from the year 1.
double from_julian(double date) {
  constexpr double march_of_year_0 = -62'162'035'200, century = 36'524.25 * seconds_per_day;
  const double centuries = std::floor((date - march_of_year_0 + seconds_per_day) / century);
  return date + (centuries - std::floor(centuries / 4) - 2) * seconds_per_day;
}

} // namespace

Time_axis::Time_axis(const Band_steps& steps, const Departure& departure, const std::string& path,
                     std::vector<Message>& warnings)
    : times(steps.times) {
  const std::string units = lower_case(steps.units), calendar = lower_case(steps.calendar);
  const std::string_view since = " since ";
  const std::size_t split = units.find(since);
  const std::string unit(trim(units.substr(0, split)));
  const bool has_unit = !unit.empty() && unit != "1";
  const std::optional<double> scale = has_unit ? seconds_in(unit) : 1;
  if (!scale)
    throw Input_error(path + ": its times are in " + in_quotes(steps.units) +
                      ", which is no fixed number of seconds; name one step, as in NAME:1");
  for (double& time : times)
    time *= *scale;

  const bool is_mixed = calendar.empty() || calendar == "standard" || calendar == "gregorian";
  const bool is_real = is_mixed || calendar == "proleptic_gregorian";
  std::optional<double> origin = split != std::string::npos && is_real
                                     ? parse_date(units.substr(split + since.size()))
                                     : std::nullopt;
  if (!origin && departure.is_date)
    throw Input_error(path + ": its times have no dates, as " +
                      (is_real ? "their unit is " + in_quotes(steps.units)
                               : "their calendar is " + in_quotes(steps.calendar)) +
                      "; give " + settings::departure + " as a number");
  if (!has_unit)
    warnings.emplace_back(path +
                          ": its times have no unit, and are taken to have that of the cost");
  if (split == std::string::npos)
    return;

  constexpr double reform = -12'219'292'800; // 15 October 1582
  if (origin && is_mixed && *origin < reform && *origin + times[0] >= reform)
    origin = from_julian(*origin);
  double shift = -times[0];
  if (origin) {
    epoch = departure.is_date ? 0 : departure.epoch.value_or(*origin + times[0]);
    shift = *origin - *epoch;
  }
  // A time in days or hours is rounded, and a departure at the first step must not come before it.
  for (double& time : times) {
    time += shift;
    time = std::abs(time - std::round(time)) < 1e-3 && *scale > 1 ? std::round(time) : time;
  }
}

} // namespace oum::internal
