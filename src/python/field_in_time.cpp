#include "python/field_in_time.h"

#include <algorithm>

namespace oum::python {
namespace {

struct Course {
  std::vector<double> times;
  std::vector<Data_field> steps;
  bool is_by_cell = false;

  void evaluate(const Probe& probe, double* numbers) const {
    const auto next = static_cast<std::size_t>(
        std::upper_bound(times.begin(), times.end(), probe.time) - times.begin());
    const std::size_t last = next > 0 ? next - 1 : 0;
    const bool is_between = next > 0 && next < times.size();
    const double share = is_between ? (probe.time - times[last]) / (times[next] - times[last]) : 0;
    for (std::size_t i = 0; i < steps[last].components; ++i) {
      const auto at = [&](std::size_t step) {
        return is_by_cell ? cell_value(steps[step], i, probe) : interpolate(steps[step], i, probe);
      };
      // Not by their difference, which is NaN for two infinite weights.
      numbers[i] = share > 0 && share < 1 ? (1 - share) * at(last) + share * at(next)
                                          : at(share > 0 ? next : last);
    }
  }
};

} // namespace

Field field_in_time(std::vector<double> times, std::vector<Data_field> steps, bool is_by_cell) {
  Dependence dependence;
  (is_by_cell ? dependence.on_cell : dependence.on_vertices) = true;
  dependence.on_direction = false;
  dependence.on_time = true;
  const auto course =
      std::make_shared<const Course>(Course{std::move(times), std::move(steps), is_by_cell});
  const auto evaluate = [course](const Probe& probe, double* numbers) {
    course->evaluate(probe, numbers);
  };
  return Field::callable(course->steps.front().components, evaluate, dependence);
}

} // namespace oum::python
