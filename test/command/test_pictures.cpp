#include "Workspace.h"
#include "catch.h"
#include "pictures/Layers.h"
#include "pictures/ticks.h"

#include <pugixml.hpp>

#include <random>
#include <sstream>

namespace oum::test {
namespace {

Scene scene_with(const Mesh_data& mesh, const Function& value) {
  Scene scene;
  scene.values = sampled(mesh, "", false, {value}).values;
  return scene;
}

std::string drawn(const Mesh_data& mesh, const Scene& scene) {
  std::ostringstream out;
  write_svg(out, mesh, scene);
  return out.str();
}

} // namespace

TEST_CASE("the colours grow lighter with the value") {
  const Colour_scale colours({0, 1, vectors::infinity});
  CHECK(colours.high() == 1);
  const auto grey = [&](double value) { return vectors::dot(colours(value), {0.21, 0.72, 0.07}); };
  for (int i = 0; i < 20; ++i)
    CHECK(grey((i + 1) / 20.0) > grey(i / 20.0));
}

TEST_CASE("ticks are round, and their labels differ") {
  CHECK(label_texts(round_values(-0.05, 0.41, 5)) ==
        std::vector<std::string>{"0", "0.1", "0.2", "0.3", "0.4"});
  CHECK(label_texts(round_values(6e6, 6e6 + 1, 2)) ==
        std::vector<std::string>{"6000000", "6000000.5", "6000001"});
  CHECK(round_values(3, 3, 5) == std::vector<double>{3});
}

TEST_CASE("segments are joined and simplified") {
  Line_layer layer;
  layer.add_segment({5, 0}, {10, 0});
  layer.add_segment({10, 7}, {10, 0});
  layer.add_segment({0, 0}, {5, 0});
  CHECK(layer.path_data(1000) == "M10,7l0,-7 -10,0");
}

TEST_CASE("a slice covers the section once, with interpolated values") {
  const Mesh_data mesh = grid(4, 3);
  const Scene scene = scene_with(mesh, [](const Point& p) { return p[0] + 2 * p[1] + 3 * p[2]; });
  for (const double position : {-1.0, 0.0, 0.3, 1.0}) {
    const Shown_mesh shown = show_slice(mesh, scene, {1, position});
    double area = 0, perimeter = 0;
    for (std::size_t t = 0; t < shown.triangles.size(); ++t)
      area += vectors::length(shown.normal(t)) / 2;
    for (const auto& [a, b] : shown.walls())
      perimeter += vectors::length(vectors::difference(shown.points[a], shown.points[b]));
    CHECK(area == Approx(4));
    CHECK(perimeter == Approx(8));
    for (std::size_t i = 0; i < shown.points.size(); ++i)
      REQUIRE(shown.values[i] == Approx(vectors::dot(shown.points[i], {1, 2, 3})).margin(1e-12));
  }
}

TEST_CASE("the nearer of two sheets hides the other") {
  Mesh_data mesh;
  mesh.points = {{0, 0, 1}, {1, 0, 1}, {0, 1, 1}, {0, 0, 0}, {1, 0, 0}, {1, 1, 0}};
  mesh.cells = {0, 1, 2, 3, 4, 5};
  const Shown_mesh shown = show_triangles(mesh, scene_with(mesh, [](const Point&) { return 0; }));
  const Camera camera(View(), mesh.points, 100);
  const Depth_buffer depths(shown, camera, 1);
  CHECK(depths.is_visible(camera.project({0.5, 0.2, 1})));
  CHECK_FALSE(depths.is_visible(camera.project({0.5, 0.2, 0})));
  CHECK(depths.is_visible(camera.project({0.9, 0.5, 0})));
}

TEST_CASE("a picture is valid XML whatever its title and values") {
  for (const double value : {0.0, 1e300, vectors::infinity}) {
    const Mesh_data mesh = grid(2);
    Scene scene = scene_with(mesh, [&](const Point& p) { return value * (p[0] + 2); });
    scene.title = "</title><script>&";
    const std::string text = drawn(mesh, scene);
    pugi::xml_document document;
    REQUIRE(document.load_string(text.c_str()));
    CHECK(document.child("svg").child("title").text().get() == scene.title);
    for (const pugi::xml_node path : document.child("svg").children("path"))
      CHECK(std::string(path.attribute("d").value()).find('n') == std::string::npos); // nan, inf
  }
}

TEST_CASE("a picture of noise stays under 5 MB") {
  std::mt19937 random(1);
  std::uniform_real_distribution<double> uniform(-1, 1);
  const Mesh_data mesh = grid(250);
  Scene scene = scene_with(mesh, [&](const Point&) { return uniform(random); });
  scene.levels = {-0.3, 0.3};
  for (std::size_t i = 0; i < mesh.number_of_cells(); ++i)
    scene.is_obstacle.push_back(uniform(random) > 0.6);
  scene.paths.resize(1);
  for (int i = 0; i < 30'000; ++i)
    scene.paths[0].push_back({uniform(random), uniform(random), 0});
  CHECK(drawn(mesh, scene).size() < 5'000'000);
}

} // namespace oum::test
