#include "base/number_text.h"
#include "mesh_checks.h"
#include "meshing/mesh_square.h"

#include <random>

namespace oum::test {
namespace {

double least_angle(const Mesh_data& mesh) {
  double sine = 1;
  for (std::size_t i = 0; i < mesh.cells.size(); ++i) {
    const auto side = [&](std::size_t k) {
      return vectors::squared_distance(mesh.points[mesh.cells[i]],
                                       mesh.points[mesh.cells[i - i % 3 + (i + k) % 3]]);
    };
    sine = std::min(sine, 2 * measure(mesh, i / 3) / std::sqrt(side(1) * side(2)));
  }
  return std::asin(sine) * 45 / std::atan(1);
}

} // namespace

TEST_CASE("A lake with an island and a pond, in each format") {
  for (const std::string name : {"lake.wkt", "lake.geojson", "lake.poly"}) {
    CAPTURE(name);
    const Mesh_data mesh = load(name, sample(name), 0.1).mesh;
    check_fills(mesh, 0.1, 15, 23 + std::sqrt(2));
    CHECK(least_angle(mesh) > 20);
    if (name != "lake.wkt")
      CHECK(integral(mesh, mesh.cell_fields.at(0).values) == Approx(14.5 * 3 + 0.5 * 0.5));
  }
  const Mesh_data mesh = load("a.wkt", sample("lake.wkt")).mesh;
  CHECK(static_cast<double>(mesh.points.size()) == Approx(20'000).epsilon(0.1));
  CHECK(load("a.wkt", sample("lake.wkt")).mesh.points == mesh.points);
  check_fills(load("a.wkt", sample("lake.wkt"), 1e300).mesh, 6, 15, 23 + std::sqrt(2));
}

TEST_CASE("Random stars, at any place and scale") {
  std::mt19937 random(3);
  const auto uniform = [&] { return static_cast<double>(random()) * 0x1p-32; };
  for (std::size_t trial = 0; trial < 60; ++trial) {
    const double scale = std::array{1.0, 1e-6, 1e6, 100.0}[trial % 4],
                 shift = trial % 4 == 3 ? 6e6 : 0;
    std::vector<Point> corners(5 + trial);
    std::string text;
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const double angle = 8 * std::atan(1) * (static_cast<double>(i) + uniform()) /
                           static_cast<double>(corners.size());
      const double radius = scale * (0.3 + uniform());
      corners[i] = {shift + radius * std::cos(angle), shift + radius * std::sin(angle), 0};
      text += (i == 0 ? "POLYGON((" : ",") + number_text(corners[i][0]) + " " +
              number_text(corners[i][1]);
    }
    double area = 0, length = 0;
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const Point& next = corners[(i + 1) % corners.size()];
      area += vectors::area_normal({shift, shift, 0}, corners[i], next)[2] / 2;
      length += std::sqrt(vectors::squared_distance(corners[i], next));
    }
    CAPTURE(trial);
    const double size = scale * (0.03 + 0.1 * uniform());
    check_fills(load("a.wkt", text + "))", size).mesh, size, area, length);
  }
}

TEST_CASE("Needles and hairline walls take few vertices") {
  const Mesh_data needle = load("a.wkt", "POLYGON((0 0,10 0,7 1e-6))", 0.1).mesh;
  check_fills(needle, 0.1, 5e-6, 20);
  CHECK(needle.points.size() < 2000);
  const Loaded_mesh wall =
      load("a.wkt", "POLYGON((0 0,4 0,4 4,0 4),(1 1,3 1,2.9 1.0000001,1.2 1.0000001))", 0.1);
  check_fills(wall.mesh, 0.1, 16, 20, 1e-7);
  CHECK(wall.mesh.points.size() < 5000);
  CHECK(mentions(wall.warnings, "too narrow"));
}

TEST_CASE("Wedges whose tips are narrower than map coordinates can tell") {
  const Mesh_data mesh =
      load("a.wkt",
           "POLYGON((6000001.2 6000000.3,6000000.3 6000000,6000000.0001 6000001.2))"
           "POLYGON((6000000.0001 6000000.3001,6000000.9001 6000001.2,6000000.0001 6000001.2))"
           "POLYGON((6000000.3 6000000.6,6000000.9001 6000000.9001,6000000.0001 6000001.2001,"
           "6000000.0001 6000000.9001))"
           "POLYGON((6000000.0001 6000000.6,6000000 6000001.2001,6000000.0001 6000000.9,"
           "6000000.9001 6000000))",
           0.3)
          .mesh;
  CHECK(longest_edge(mesh) <= 0.3);
  for (std::size_t i = 0; i < mesh.cells.size(); i += 3)
    if (vectors::area_normal(mesh.points[mesh.cells[i]], mesh.points[mesh.cells[i + 1]],
                             mesh.points[mesh.cells[i + 2]])[2] <= 0)
      FAIL("a triangle is flat or turned over");
}

TEST_CASE("Polygons that touch or overlap are united, and the later one's fields hold") {
  const auto feature = [](const char* ring, const char* value) {
    return std::string(R"({"type":"Feature","properties":{"c":)") + value +
           R"(},"geometry":{"type":"Polygon","coordinates":[)" + ring + "]}}";
  };
  const Mesh_data mesh = load("a.geojson",
                              R"({"type":"FeatureCollection","features":[)" +
                                  feature("[[0,0],[2,0],[2,2],[0,2]]", "1") + "," +
                                  feature("[[1,1],[3,1],[3,3],[1,3]]", "10") + "]}",
                              0.05)
                             .mesh;
  check_fills(mesh, 0.05, 7, 12);
  CHECK(integral(mesh, field(mesh.cell_fields, "c")) == Approx(43));
  // The corner (0.1, 0.3) is on the long side but for rounding.
  check_fills(load("a.wkt", "POLYGON((0 0,1 0,1 3)) POLYGON((0 0,0.1 0.3,1 3,0 3))", 0.2).mesh, 0.2,
              3, 8);
  check_fills(load("a.wkt", "POLYGON((0 0,2 0,2 0,2 2,0 2),(0 0,1 1,1 0.5))", 0.2).mesh, 0.2, 3.75,
              8.5 + std::sqrt(2) + std::sqrt(1.25));
}

TEST_CASE("Inner segments and lone vertices are kept; without segments the hull is meshed") {
  const std::string vertices = "7 2\n1 0 0\n2 4 0\n3 4 4\n4 0 4\n5 1 1\n6 3 1\n7 2.01 2.7\n";
  const Mesh_data mesh =
      load("a.poly", vertices + "5\n1 1 2\n2 2 3\n3 3 4\n4 4 1\n5 5 6\n0\n", 0.1).mesh;
  check_fills(mesh, 0.1, 16, 16);
  CHECK(std::count(mesh.points.begin(), mesh.points.end(), Point{2.01, 2.7, 0}) == 1);
  double along = 0;
  for (std::size_t i = 0; i < mesh.cells.size(); ++i) {
    const Point &p = mesh.points[mesh.cells[i]],
                &q = mesh.points[mesh.cells[i - i % 3 + (i + 1) % 3]];
    if (p[1] == 1 && q[1] == 1 && p[0] >= 1 && q[0] <= 3 && p[0] < q[0])
      along += q[0] - p[0];
  }
  CHECK(along == Approx(2));
  check_fills(load("a.poly", vertices + "0\n0\n", 0.5).mesh, 0.5, 16, 16);
}

TEST_CASE("Outlines that bound nothing clearly are refused") {
  const auto refuses = [](const char* text, double size, const char* words) {
    check_refusal([&] { load("a.wkt", text, size); }, words);
  };
  const char* const triangle = "POLYGON((0 0,1 0,1 1))";
  refuses("\nPOLYGON((0 0,1 1,1 0,0 1))", 1, "a.wkt:2: the outline crosses itself at (0.5, 0.5)");
  refuses("POLYGON((0 0,1 0,1 1),\n(5 5,6 5,6 6))", 1, "a.wkt:2: the hole that starts at (5, 5)");
  refuses("POLYGON((0 0,1 1,2 2))", 1, "encloses no area");
  refuses("POLYGON((1 1,1 1,1 1,1 1))", 1, "encloses no area");
  refuses(triangle, 1e-5, "mesh_size 1e-05 would give about");
  refuses(triangle, 1e-300, "max_vertices");
  refuses(triangle, 0, "mesh_size must be positive");
  refuses(triangle, std::nan(""), "mesh_size must be positive");
  check_refusal([] { load("a.poly", "3 2\n1 0 0\n2 1 0\n3 0 1\n2\n1 1 2\n2 2 3\n0\n"); },
                "encloses no area");
}

TEST_CASE("Longitude and latitude get a warning, and drawings do not") {
  const auto warns = [](const char* name, const std::string& text) {
    return mentions(load(name, text, 1000).warnings, "degrees");
  };
  CHECK(warns("a.wkt", "POLYGON((-70.123 41.5,-69.8 41.5,-69.9 42.1))"));
  CHECK(warns("a.wkt", "POLYGON((10 50,11 50,11 51))"));
  CHECK(warns("a.wkt", "SRID=4326;POLYGON((0 0,1 0,1 1))"));
  CHECK(warns("a.geojson", sample("lake.geojson")));
  CHECK(warns("a.asc", "ncols 2 nrows 2 xllcorner -84.4 yllcorner 36.5 cellsize 0.0008 1 2 3 4"));
  CHECK(warns("a.off", "OFF 3 1 0\n5.321 60.4 0\n5.4 60.4 0\n5.4 60.5 0\n3 0 1 2"));
  CHECK_FALSE(warns("a.wkt", sample("lake.wkt")));
  CHECK_FALSE(warns("a.wkt", "POLYGON((35 10,45 45,15 40))"));
  CHECK_FALSE(warns("a.asc", sample("hill.asc")));
}

TEST_CASE("A square with about so many vertices") {
  for (const std::size_t vertices : {500U, 4289U, 30'000U}) {
    const Mesh_data mesh = mesh_square(-500, 500, vertices);
    const auto count = static_cast<double>(mesh.points.size());
    CHECK(count == Approx(vertices).epsilon(0.05));
    check_fills(mesh, 2000 / std::sqrt(count), 1e6, 4000);
    CHECK(least_angle(mesh) > 20);
  }
  check_fills(mesh_square(0, 1, 1), 2, 1, 4);
}

TEST_CASE("The markers and regions of a .poly file are groups of its mesh") {
  const Mesh_data mesh =
      load("a.poly",
           "5 2 0 1\n1 0 0 5\n2 4 0 5\n3 4 3 0\n4 0 3 0\n5 1 2 9\n"
           "5 1\n1 1 2 5\n2 2 3 5\n3 3 4 0\n4 4 1 0\n5 1 3 6\n0\n1\n1 3 1 8 -1\n",
           0.3)
          .mesh;
  CHECK(mesh.groups.size() == 4);
  CHECK(group_measure(mesh, 0, 9) == 1);
  CHECK(group_measure(mesh, 1, 5) == Approx(7));
  CHECK(group_measure(mesh, 1, 6) == Approx(5));
  CHECK(group_measure(mesh, 2, 8) == Approx(6));
}

} // namespace oum::test
