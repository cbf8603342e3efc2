#include "problem/internal/pixels/Pixel_solution.h"

#include "base/Input_error.h"
#include "problem/internal/pixels/march_pixels.h"
#include "problem/internal/pixels/pixel_isolines.h"
#include "problem/internal/pixels/pixel_paths.h"

#include <utility>

namespace oum::internal {

Pixel_solution::Pixel_solution(Pixel_values values, Domain domain, Bound_set set, const Stop& stop,
                               Tally& tally, On_demand<Any_solution> general)
    : values_(std::move(values)), domain_(std::move(domain)), set_(std::move(set)),
      general_(std::move(general)) {
  march(stop, tally);
}

void Pixel_solution::march(const Stop& stop, Tally& tally) {
  std::vector<Offset> goals;
  for (const Site& site : stop.at_all)
    if (domain_.implementation().locate(site).obstruction == Obstruction::none)
      goals.push_back(values_.costs->offset_of(site.point));
  horizon_ = stop.max_value.value_or(vectors::infinity);
  std::size_t counted = 0, goals_reached = 0;
  has_run_out_ = march_pixels(values_, [&](std::size_t accepted, double value) {
    while (goals_reached < goals.size() && values_.step_from(goals[goals_reached]).value < value)
      ++goals_reached;
    const std::size_t vertices = 2 * accepted / Pixel_ring::nodes_per_slot; // a corner and a centre
    return tally.advance(vertices - std::exchange(counted, vertices)) && value <= horizon_ &&
           (goals.empty() || goals_reached < goals.size());
  });
  tally.finish();
  double highest = goals.empty() ? vectors::infinity : -vectors::infinity;
  for (const Offset& goal : goals)
    highest = std::max(highest, values_.step_from(goal).value);
  horizon_ = std::min(horizon_, highest);
}

template <class T, class Read>
std::vector<T> Pixel_solution::collect(T unreached, bool needs_vectors, const Read& read) const {
  const Pixel_costs& costs = *values_.costs;
  const std::size_t pixels = costs.number_of_pixels();
  std::vector<T> results(domain_.mesh().data().points.size(), unreached);
  for (std::size_t pixel = 0; pixel < pixels; ++pixel)
    if (const Pixel_step step = values_.step_from_centre(costs.slot_of(pixel));
        is_reached(step.value))
      results[pixel] = read(step);
  for (std::size_t vertex = pixels, slot = costs.first_slot(); vertex < results.size();
       ++vertex, ++slot)
    if (const Pixel_values::Node& corner = values_.corner(slot); is_reached(corner.value))
      results[vertex] = read(needs_vectors ? values_.step_from(costs.corner_of(slot))
                                           : Pixel_step{corner.value, {}, corner.label});
  return results;
}

std::vector<bool> Pixel_solution::reached() const {
  const Pixel_costs& costs = *values_.costs;
  std::vector<bool> marks(costs.number_of_pixels());
  for (std::size_t slot = costs.first_slot(); slot < costs.weights.size(); ++slot)
    marks.push_back(is_reached(values_.corner(slot).value));
  return marks;
}

std::vector<double> Pixel_solution::values() const {
  return collect(vectors::infinity, false, [](const Pixel_step& step) { return step.value; });
}

std::vector<Point> Pixel_solution::characteristics() const {
  const double sign = set_.sense == Sense::to ? 1 : -1;
  return collect(Point{}, true, [&](const Pixel_step& step) {
    return vectors::unit({sign * step.vector[0], -sign * step.vector[1], 0});
  });
}

std::vector<int> Pixel_solution::labels() const {
  return collect(-1, false, [](const Pixel_step& step) { return step.label; });
}

Level Pixel_solution::level(double value) const {
  if (std::isnan(value))
    throw Input_error("the level is not a number");
  Level level;
  if (!is_reached(value))
    return level;
  for (const std::vector<Offset>& line : pixel_isolines(values_, value)) {
    std::vector<Point>& points = level.lines.emplace_back();
    for (const Offset& place : line)
      points.push_back(values_.costs->point_at(place));
  }
  return level;
}

Obstruction Pixel_solution::obstruction_of(const Site& site) const {
  if (const Obstruction found = domain_.implementation().locate(site).obstruction;
      found != Obstruction::none)
    return found;
  const Offset place = values_.costs->offset_of(site.point);
  if (values_.costs->open_at(place).empty())
    return Obstruction::in_obstacle;
  const double value = values_.step_from(place).value;
  if (is_reached(value))
    return Obstruction::none;
  return value == vectors::infinity && has_run_out_ ? Obstruction::other_component
                                                    : Obstruction::beyond_limit;
}

Traced_paths Pixel_solution::paths(const std::vector<Site>& sites,
                                   const Path_options& options) const {
  std::vector<Path> all(sites.size());
  std::vector<Site> reached_sites;
  for (std::size_t i = 0; i < sites.size(); ++i) {
    all[i].obstruction = obstruction_of(sites[i]);
    if (all[i].has_arrived())
      reached_sites.push_back(sites[i]);
  }
  std::optional<std::vector<Path>> found =
      pixel_paths(values_, domain_.mesh(), set_, reached_sites, options);
  if (!found) {
    Traced_paths traced = general_().paths(sites, options);
    traced.warnings.emplace_back(
        "a path was lost among the pixels, so a second and slower march over triangles was made "
        "for paths; their values may differ a little from those of the pixels");
    return traced;
  }
  auto next = found->begin();
  for (Path& path : all)
    if (path.has_arrived())
      path = std::move(*next++);
  return {std::move(all), {}};
}

} // namespace oum::internal
