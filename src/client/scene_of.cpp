#include "client/scene_of.h"

#include "base/Bounds.h"
#include "base/Input_error.h"
#include "base/number_text.h"

#include <algorithm>
#include <cmath>

namespace oum {
namespace {

/// Isochrones are best read at round hours, or on a short voyage at round minutes.
void count_in_time(Scene& scene, bool is_from) {
  const bool is_long = std::any_of(scene.values.begin(), scene.values.end(), [](double seconds) {
    return std::isfinite(seconds) && seconds > 3 * 3600;
  });
  scene.unit = is_long ? 3600 : 60;
  scene.value_name = std::string(is_long ? "hours" : "minutes") +
                     (is_from ? " from the source" : " to the target");
}

/// Under a departure, each arrow is that of the moment at which the vehicle can first be there.
void add_flows(Scene& scene, const Solver& solver, const Cost& cost, bool shows_error) {
  const bool is_timed = cost.departure.has_value();
  const auto flow = [&](Point (Solver::*at)(const Point&, double) const) {
    return [solver, at, is_timed](const Point& point, double value) {
      return !is_timed              ? (solver.*at)(point, 0)
             : std::isfinite(value) ? (solver.*at)(point, value)
                                    : Point();
    };
  };
  const bool knows_times = !is_timed || !shows_error;
  if (cost.drift && knows_times)
    scene.drift = flow(&Solver::drift_at);
  if (cost.wind && knows_times)
    scene.wind = flow(&Solver::wind_at);
  const Mesh& mesh = solver.mesh();
  scene.has_land = (cost.wind || (cost.drift && (is_timed || cost.allows_strong_drift))) &&
                   (mesh.kind() == Mesh::planar || mesh.is_level_map());
}

} // namespace

void check_view(const Mesh& mesh, const std::optional<Slice>& slice,
                const std::optional<View>& view) {
  if (view && mesh.kind() != Mesh::surface)
    throw Input_error(settings::view + " needs a surface, but the kind of this mesh is " +
                      mesh.kind_name());
  if (!slice)
    return;
  if (mesh.kind() != Mesh::volume)
    throw Input_error(settings::slice + " needs a volume, but the kind of this mesh is " +
                      mesh.kind_name());
  const Bounds<3> bounds = bounds_of(mesh.data());
  const auto [axis, position] = *slice;
  if (position < bounds.low[axis] || position > bounds.high[axis])
    throw Input_error(settings::slice + " misses the mesh, whose " + std::string(1, "xyz"[axis]) +
                      " runs from " + label_text(bounds.low[axis], 9) + " to " +
                      label_text(bounds.high[axis], 9));
}

Scene scene_of(const Problem& problem, const Cost& cost, const Result& result,
               const std::vector<Path>& paths, bool shows_error) {
  const Solver& solver = problem.solver();
  const bool is_from = problem.sense() == Sense::from;
  Scene scene;
  scene.set_name = is_from ? "source" : "target";
  scene.value_name = is_from ? "cost from the source" : "cost to the target";
  scene.values = result.values();
  if (cost.polar || (cost.departure && solver.mesh().is_geographic()))
    count_in_time(scene, is_from);
  if (shows_error) {
    scene.value_name = "estimated error of the " + scene.value_name;
    scene.has_isolines = false;
    for (std::size_t i = 0; i < scene.values.size(); ++i)
      if (std::isfinite(scene.values[i]))
        scene.values[i] = result.accuracy()->errors[i];
  }
  scene.is_obstacle = solver.obstacles();
  scene.is_in_set.resize(scene.values.size());
  for (const Set::Part& part : problem.parts()) {
    scene.is_boundary_in_set |= part.kind == Set::Part::boundary;
    for (const std::size_t vertex : part.vertices)
      scene.is_in_set[vertex] = true;
    std::vector<Point>& points =
        part.kind == Set::Part::polyline ? scene.set_lines.emplace_back() : scene.set_points;
    for (const Site& site : part.sites)
      points.push_back(solver.domain().locate(site).point);
  }
  for (const Path& path : paths) {
    if (!path.has_arrived())
      continue;
    scene.paths.push_back(path.points);
    scene.path_points.push_back(is_from ? path.points.back() : path.points.front());
  }
  add_flows(scene, solver, cost, shows_error);
  return scene;
}

} // namespace oum
