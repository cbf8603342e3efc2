#include "client/scene_of.h"

#include "base/Bounds.h"
#include "base/Input_error.h"
#include "base/number_text.h"

#include <cmath>

namespace oum {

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
  if (cost.drift)
    scene.drift = [solver](const Point& point) { return solver.drift_at(point); };
  return scene;
}

} // namespace oum
