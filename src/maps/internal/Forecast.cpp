#include "maps/internal/Forecast.h"

#include "maps/internal/Time_axis.h"
#include "maps/internal/add_bands.h"

#include <algorithm>
#include <cmath>

namespace oum::internal {
namespace {

/// Reads the steps that a voyage may meet, one at a time, and lists those that have data.
class Survey {
public:
  Survey(const Band_steps& steps, const Time_axis& axis, const Departure& departure,
         Forecast& forecast, std::vector<Message>& warnings)
      : steps_(steps), times_(axis.times), departure_(departure), forecast_(forecast),
        warnings_(warnings) {}

  /// For each pixel a number that is NaN if any step has no data there. Two pixels have the same
  /// one if they are equal in all steps, and else most likely not.
  const std::vector<double>& digest(const Window& window) {
    if (digest_.empty())
      read(window);
    return digest_;
  }

private:
  void read(const Window& window) {
    digest_.resize(window.columns * window.rows);
    const auto after = static_cast<std::size_t>(
        std::upper_bound(times_.begin(), times_.end(), departure_.time) - times_.begin());
    for (std::size_t step = after; step-- > 0 && !include(step, window);) {
    }
    const double end = departure_.time + departure_.duration.value_or(vectors::infinity);
    std::size_t step = after;
    for (; step < times_.size() && (forecast_.times.empty() || forecast_.times.back() < end);
         ++step)
      include(step, window);
    if (forecast_.times.empty())
      throw Input_error(forecast_.span.origin + ": no step has data for the mesh");
    Time_span& span = forecast_.span;
    span.first = forecast_.times.front();
    span.last = step < times_.size() ? times_.back() : forecast_.times.back();
    if (!empty_.empty())
      warnings_.emplace_back(span.origin + ": " +
                             count_text(empty_.size(), "step is", "steps are") +
                             " left out for want of any data, as at " + span.text_of(empty_[0]));
    if (first_loss_)
      warnings_.emplace_back(span.origin + ": some pixels have data at first but none at " +
                             span.text_of(*first_loss_) + ", and count as having none throughout");
  }

  /// False if the step has no data at all.
  bool include(std::size_t step, const Window& window) {
    std::vector<std::vector<double>> bands;
    for (const Band_reader& band : steps_.lists[step].bands) {
      const std::vector<double>& values = bands.emplace_back(band(window));
      if (std::all_of(values.begin(), values.end(), [](double x) { return std::isnan(x); })) {
        empty_.push_back(times_[step]);
        return false;
      }
    }
    for (const std::vector<double>& values : bands) {
      const double weight = 2 + std::sin(static_cast<double>(++bands_read_));
      for (std::size_t i = 0; i < values.size(); ++i) {
        if (std::isnan(values[i]) && !std::isnan(digest_[i]) && !forecast_.times.empty() &&
            !first_loss_)
          first_loss_ = times_[step];
        digest_[i] += weight * values[i];
      }
    }
    forecast_.times.push_back(times_[step]);
    forecast_.steps.push_back(steps_.lists[step]);
    return true;
  }

  const Band_steps& steps_;
  const std::vector<double>& times_;
  const Departure& departure_;
  Forecast& forecast_;
  std::vector<Message>& warnings_;
  std::vector<double> digest_, empty_;
  std::optional<double> first_loss_;
  std::size_t bands_read_ = 0;
};

} // namespace

Added_raster add_forecast(Mesh_data& mesh, const std::string& system, const Band_steps& steps,
                          const Raster_field& field, const Departure& departure,
                          std::shared_ptr<std::vector<Message>> heard,
                          std::vector<Message>& warnings) {
  const Time_axis axis(steps, departure, field.source.path, warnings);
  Forecast forecast{field, departure.time,  {field.source.path, 0, 0, axis.epoch}, {},
                    {},    std::move(heard)};
  Survey survey(steps, axis, departure, forecast, warnings);
  Band_list digests = steps.lists[0];
  for (Band_reader& band : digests.bands)
    band = [&survey](const Window& window) { return survey.digest(window); };
  add_bands(mesh, system, digests, field, warnings);
  Added_raster added;
  added.epoch = axis.epoch;
  added.forecast = std::make_shared<const Forecast>(std::move(forecast));
  return added;
}

} // namespace oum::internal
