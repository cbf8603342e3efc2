#include "python/field_in_time.h"

#include "base/Time_series.h"

namespace oum::python {
namespace {

class Array_series final : public Time_series {
public:
  Array_series(Time_span span, std::vector<double> times, std::vector<Data_field> steps,
               bool is_by_cell)
      : span_(std::move(span)), times_(std::move(times)), steps_(std::move(steps)),
        is_by_cell_(is_by_cell) {}

  std::size_t rows() const override { return steps_[0].values.size() / steps_[0].components; }
  const Time_span& span() const override { return span_; }
  std::vector<Message> warnings() const override { return {}; }

  double at(const Probe& probe, std::size_t component) const override {
    return interpolate_in_time(times_, probe.time, [&](std::size_t step) {
      return is_by_cell_ ? cell_value(steps_[step], component, probe)
                         : interpolate(steps_[step], component, probe);
    });
  }

private:
  Time_span span_;
  std::vector<double> times_;
  std::vector<Data_field> steps_;
  bool is_by_cell_;
};

} // namespace

Field field_in_time(const std::string& name, std::vector<double> times, bool are_dates,
                    std::vector<Data_field> steps, bool is_by_cell) {
  Time_span span = {name, times.front(), times.back(), {}};
  if (are_dates)
    span.epoch = 0;
  Data_field data = steps.front();
  data.series = std::make_shared<const Array_series>(std::move(span), std::move(times),
                                                     std::move(steps), is_by_cell);
  return Field(Field::Array{std::move(data), is_by_cell});
}

} // namespace oum::python
