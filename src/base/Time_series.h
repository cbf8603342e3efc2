#ifndef OUM_BASE_TIME_SERIES_H
#define OUM_BASE_TIME_SERIES_H

#include "base/Message.h"
#include "base/Probe.h"
#include "base/dates.h"
#include "base/number_text.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace oum {

/// The times for which there are data, on the clock of `Probe::time`.
struct Time_span {
  std::string origin; ///< how messages call the data, such as a file
  double first = 0, last = 0;
  std::optional<double> epoch; ///< the date of the time 0, if the data have dates

  std::string text_of(double time) const {
    return epoch ? date_text(*epoch + time) : label_text(time, 9);
  }
};

/// The course of a `Data_field` in time. Any number of threads may read it at once.
class Time_series {
public:
  virtual ~Time_series() = default;

  virtual std::size_t rows() const = 0;
  virtual const Time_span& span() const = 0;

  /// Outside the span, the nearer end holds.
  /// \throws Input_error if the data cannot be read.
  virtual double at(const Probe& probe, std::size_t component) const = 0;

  /// About what has been read so far.
  virtual std::vector<Message> warnings() const = 0;
};

/// What is `at_step(i)` at `times[i]`, linear between those, and constant outside them.
/// \pre There is at least one time, and they rise.
template <class At_step>
double interpolate_in_time(const std::vector<double>& times, double time, const At_step& at_step) {
  const auto next =
      static_cast<std::size_t>(std::upper_bound(times.begin(), times.end(), time) - times.begin());
  const std::size_t last = next > 0 ? next - 1 : 0;
  const double before = at_step(last);
  if (next == times.size() || time <= times[last])
    return before;
  const double after = at_step(next);
  if (std::isinf(before) || std::isinf(after))
    return before + after; // their difference would give NaN
  return before + (time - times[last]) / (times[next] - times[last]) * (after - before);
}

} // namespace oum

#endif
