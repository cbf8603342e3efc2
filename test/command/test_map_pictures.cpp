#include "catch.h"
#include "pictures/Map_projection.h"
#include "problem/grids.h"

#include <sstream>

namespace oum::test {
namespace {

/// The whole globe, in cells of 10 by 5 degrees.
Mesh_data world() {
  Mesh_data mesh = moved(grid(36), [](const Point& p) { return Point{180 * p[0], 90 * p[1], 0}; });
  mesh.is_geographic = true;
  return mesh;
}

Scene scene_on(const Mesh_data& mesh) {
  Scene scene;
  scene.values = sampled(mesh, "", false, {[](const Point& p) { return p[1]; }}).values;
  return scene;
}

} // namespace

TEST_CASE("a map of the world is cut where no path goes, and its seam is no coast") {
  const Mesh_data mesh = world();
  Scene scene = scene_on(mesh);
  scene.paths = {{{140, 30, 0}, {175, 40, 0}, {-170, 40, 0}, {-125, 35, 0}}};
  const Map_projection projection(mesh, scene);
  const std::vector<std::vector<Point>> paths = projection.project(scene).paths;
  REQUIRE(paths.size() == 1);
  const double degree = paths[0][0][1] / 30;
  CHECK(paths[0].back()[0] - paths[0].front()[0] == Approx(95 * degree));

  const Shown_mesh shown = projection.project(show_triangles(mesh, scene), mesh);
  CHECK(shown.walls().empty());
  double area = 0;
  for (std::size_t t = 0; t < shown.triangles.size(); ++t)
    area += vectors::length(shown.normal(t)) / 2;
  CHECK(area == Approx(360 * 180 * degree * degree));
}

TEST_CASE("a map over the date line is in one piece, true to scale, and labelled east and west") {
  Mesh_data mesh = moved(grid(4), [](const Point& p) {
    return Point{p[0] > 0 ? 2 * p[0] - 180 : 2 * p[0] + 180, p[1] - 60, 0};
  });
  mesh.is_geographic = true;
  const Scene scene = scene_on(mesh);
  const Shown_mesh shown = Map_projection(mesh, scene).project(show_triangles(mesh, scene), mesh);
  CHECK(shown.walls().size() == 16);
  CHECK(shown.points[24][0] - shown.points[0][0] ==
        Approx(shown.points[24][1] - shown.points[0][1]));
  std::ostringstream out;
  write_svg(out, mesh, scene);
  for (const char* label : {">179°E<", ">180°<", ">179°W<", ">60°S<"})
    CHECK(out.str().find(label) != std::string::npos);
}

} // namespace oum::test
