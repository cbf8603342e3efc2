#include "mesh_checks.h"

namespace oum::test {
namespace {

/// 21 by 21 samples of z = slope * x on [0, 20]², but for a diagonal wall of no data if asked.
std::string ramp(double slope, bool has_wall) {
  std::ostringstream text;
  text << "ncols 21 nrows 21 xllcenter 0 yllcenter 0 cellsize 1\n";
  for (int y = 20; y >= 0; --y)
    for (int x = 0; x <= 20; ++x)
      text << (has_wall && x == y ? -9999 : slope * x) << ' ';
  return text.str();
}

} // namespace

TEST_CASE("A grid's samples are the vertices, from the north") {
  const Mesh_data mesh = load("a.asc", sample("hill.asc")).mesh;
  REQUIRE(mesh.points.size() == 12);
  CHECK(mesh.points[0] == Point{1005, 2025, 1});
  CHECK(mesh.points[11] == Point{1035, 2005, 11});
  CHECK(field(mesh.point_fields, "elevation") == Numbers{1, 2, 3, 3, 4, 5.5, 6, 7, 8, 9, 10, 11});
  CHECK(std::count(mesh.is_obstacle.begin(), mesh.is_obstacle.end(), true) == 1);
}

TEST_CASE("The mesh size bounds a terrain's edges, however steep") {
  for (const double slope : {0.0, 0.5, 4.0})
    for (const double size : {0.7, 5.0}) {
      const Mesh_data mesh = load("a.asc", ramp(slope, false), size).mesh;
      const double stretch = std::hypot(1, slope);
      check_fills(mesh, size, 400 * stretch, 40 + 40 * stretch);
      CHECK(field(mesh.point_fields, "elevation").size() == mesh.points.size());
    }
  check_refusal([] { load("a.asc", ramp(1, false), 1e-6); }, "max_vertices");
}

TEST_CASE("A thin wall of no data parts a terrain at any mesh size") {
  for (const std::optional<double> size : {std::optional<double>(), {0.4}, {1.7}, {2.0}, {7.0}}) {
    const Mesh_data mesh = load("a.asc", ramp(2, true), size).mesh;
    REQUIRE(mesh.is_obstacle.size() == mesh.number_of_cells());
    std::array<std::size_t, 4> open{}; // by how many corners lie above the wall
    for (std::size_t cell = 0; cell < mesh.number_of_cells(); ++cell) {
      std::size_t above = 0;
      for (std::size_t i = 3 * cell; i < 3 * cell + 3; ++i)
        above += mesh.points[mesh.cells[i]][1] > mesh.points[mesh.cells[i]][0] ? 1U : 0U;
      open[above] += mesh.is_obstacle[cell] ? 0U : 1U;
    }
    CHECK(open[1] + open[2] == 0);
    CHECK(std::min(open[0], open[3]) > 0);
  }
}

} // namespace oum::test
