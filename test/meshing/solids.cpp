#include "mesh_checks.h"

#include <CGAL/Random.h>

namespace oum::test {
namespace {

/// An OBJ surface with faces of both orientations.
std::string cube(double low, double side) {
  std::ostringstream text;
  text.precision(17);
  for (int i = 0; i < 8; ++i)
    text << "v " << low + side * (i & 1) << ' ' << low + side * (i >> 1 & 1) << ' '
         << low + side * (i >> 2) << '\n';
  return text.str() + "f -8 -7 -5 -6\nf -4 -3 -1 -2\nf -8 -7 -3 -4\nf -6 -5 -1 -2\nf -8 -6 -2 "
                      "-4\nf -7 -5 -1 -3\n";
}

/// A surface without sharp edges, as loose quadrangles: a cube's faces, blown up to a sphere.
std::string ball(double centre, double radius) {
  std::ostringstream text;
  for (std::size_t face = 0; face < 6; ++face)
    for (int i = 0; i < 64; ++i) {
      for (const int corner : {0, 1, 3, 2}) {
        const int u = i % 8 + corner % 2 - 4, v = i / 8 + corner / 2 - 4;
        Point p{face < 3 ? -4.0 : 4.0, static_cast<double>(u), static_cast<double>(v)};
        std::rotate(p.begin(), p.begin() + static_cast<int>(face % 3), p.end());
        text << 'v';
        for (const double coordinate : p)
          text << ' ' << centre + radius * coordinate / std::sqrt(vectors::dot(p, p));
        text << '\n';
      }
      text << "f -4 -3 -2 -1\n";
    }
  return text.str();
}

} // namespace

TEST_CASE("Filling neither reads nor changes the caller's random numbers") {
  std::vector<std::vector<Point>> meshes;
  for (const unsigned seed : {1U, 2U}) {
    CGAL::get_default_random() = CGAL::Random(seed);
    meshes.push_back(load("a.obj", ball(0, 1), 0.7, true).mesh.points);
    CHECK(CGAL::get_default_random().get_double() == CGAL::Random(seed).get_double());
  }
  CHECK(meshes[0] == meshes[1]);
}

TEST_CASE("A cube is filled to its sharp edges, at any place and scale, the same each time") {
  for (const auto& [low, side] : {std::pair(0.0, 1.0), {6e6, 100.0}, {0.0, 1e-6}}) {
    const Mesh_data mesh = load("a.obj", cube(low, side), 0.3 * side, true).mesh;
    check_fills(mesh, 0.3 * side, side * side * side, 6 * side * side);
    CHECK(load("a.obj", cube(low, side), 0.3 * side, true).mesh.points == mesh.points);
  }
}

TEST_CASE("Cavities stay empty, and small smooth parts are found") {
  check_fills(load("a.obj", cube(0, 3) + cube(1, 1), 0.8, true).mesh, 0.8, 26, 60);
  const Mesh_data mesh = load("a.obj", cube(0, 1) + ball(3, 0.1), 0.3, true).mesh;
  CHECK(integral(mesh) - 1 == Approx(0.0042).epsilon(0.35));
}

TEST_CASE("Sharp edges that nearly meet are given up, not followed for ever") {
  // A prism over a triangle whose tip is cut off by a hair.
  std::string text;
  for (const char* z : {" 0\n", " 1\n"})
    for (const char* corner : {"v 0 0", "v 1 0", "v 2 0", "v 1.000001 2", "v 1 2"})
      text.append(corner).append(z);
  text += "f 1 2 3 4 5\nf 6 7 8 9 10\nf 1 2 7 6\nf 2 3 8 7\nf 3 4 9 8\nf 4 5 10 9\nf 5 1 6 10\n";
  const Loaded_mesh loaded = load("a.obj", text, 0.3, true);
  CHECK(integral(loaded.mesh) == Approx(2).epsilon(0.03));
  CHECK(mentions(loaded.warnings, "rounded off"));
}

TEST_CASE("Only a closed surface that does not cross itself is filled") {
  const auto refuses = [](const char* name, const std::string& text, const char* words) {
    check_refusal([&] { load(name, text, 0.5, true); }, words);
  };
  refuses("a.obj", replaced(cube(0, 1), "f -8 -7 -5 -6\n", ""),
          "it is open at the edge from (0, 0, 0) to (1, 0, 0)");
  refuses("a.obj", cube(0, 1) + "f 1 2 8\n", "it branches");
  refuses("a.obj", cube(0, 1) + cube(0.4, 1), "meets cell");
  refuses("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\nf 3 2 1\n", "meets cell");
  refuses("a.wkt", sample("lake.wkt"), "fill needs a closed surface");
  refuses("a.obj", cube(0, 1e4), "max_vertices");
}

TEST_CASE("The groups of a surface bound its solid") {
  const Mesh_data mesh =
      load("a.obj", replaced(cube(0, 2), "f -7 -5 -1 -3", "g lid\nf -7 -5 -1 -3"), 1, true).mesh;
  REQUIRE(mesh.groups.size() == 1);
  CHECK(mesh.groups[0].name == "lid");
  CHECK(group_measure(mesh, 2, 1) == Approx(4));
  for (const std::uint32_t vertex : mesh.groups[0].simplices)
    CHECK(mesh.points[vertex][0] == Approx(2));
}

} // namespace oum::test
