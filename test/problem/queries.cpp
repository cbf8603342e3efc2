#include "problems.h"

namespace oum::test {

TEST_CASE("a path under a varying speed follows its arc") {
  // The ray from (-1, -0.5) to (1, -0.5) is on the circle about (0, -2) with radius² 3.25.
  const Problem problem(Mesh(grid(40)), with_speed(Field::expression("y+2")), Sense::from,
                        Set().add_point({-1, -0.5}));
  const Path path = problem.solve().paths({{1, -0.5}}).paths.at(0);
  REQUIRE(path.has_arrived());
  CHECK(path.cost == Approx(std::acosh(1 + 4 / 4.5)).epsilon(5e-5));
  CHECK(path.cells.size() == path.points.size());
  CHECK(path.points.front()[0] == Approx(-1));
  double stray = 0;
  for (const Point& p : path.points)
    stray = std::max(stray, std::abs(std::hypot(p[0], p[1] + 2) - std::sqrt(3.25)));
  CHECK(stray < 1e-3);
}

TEST_CASE("each path is its own site's, and one that does not arrive says why") {
  const Mesh mesh(grid(20), Field::expression("abs(x-0.6)<0.1"));
  const Problem problem = to_origin(mesh);
  std::vector<Site> sites = {{5, 5}, {0.6, 0}, {0.9, 0}, {-0.9, 0.9}};
  for (int i = 1; i <= 300; ++i)
    sites.emplace_back(-0.001 * i, 0);
  const std::vector<Path> paths = problem.solve({0.5}).paths(sites).paths;
  REQUIRE(paths.size() == sites.size());
  CHECK(paths[0].reason.text() == "the point (5, 5) lies outside the domain");
  CHECK(paths[1].obstruction == Obstruction::in_obstacle);
  CHECK(paths[2].obstruction == Obstruction::other_component);
  CHECK(paths[3].reason.text() ==
        "the point (-0.9, 0.9) was not reached: it lies beyond max_value 0.5");
  CHECK(paths[3].cost == vectors::infinity);
  for (std::size_t i = 4; i < paths.size(); ++i)
    REQUIRE(paths[i].cost == Approx(-sites[i].point[0]).epsilon(1e-7));

  const Result stopped = problem.solve({{}, {{0.1, 0}}});
  CHECK(stopped.paths({{-0.9, 0.9}}).paths[0].reason.text().find("stopped early") !=
        std::string::npos);
}

TEST_CASE("labels, characteristics and levels are in the mesh's numbering") {
  const Mesh mesh(grid(10));
  const Result result =
      Problem(mesh, {}, Sense::to, Set().add_region({55}).add_point(Site::at_vertex(65), 0.5))
          .solve();
  CHECK(std::array{result.labels()[60], result.labels()[64]} == std::array{0, 1});
  CHECK(result.values()[64] == Approx(0.7));
  CHECK(result.characteristics()[60][0] == Approx(-1));
  const Level level = result.level(0.4);
  REQUIRE(level.lines.size() == 1);
  for (const Point& p : level.lines[0])
    CHECK(std::hypot(p[0] + 1, p[1]) == Approx(0.4).margin(0.025)); // chords of cells 0.2 wide
}

TEST_CASE("a table has a row for each start, and its sensitivities add up to its costs") {
  Cost cost;
  cost.drift = Field{0.5, 0};
  const Solver solver(Domain(Mesh(grid(20), Field::expression("abs(y-0.6)<0.1"))), cost);
  const Cost_table table = solver.table({{-0.75, 0}, {0.75, 0}, Site::at_vertex(440)}, {true});
  CHECK(table(0, 1) == Approx(1).epsilon(1e-7));
  CHECK(table(1, 0) == Approx(3).epsilon(1e-7));
  CHECK(table.unreachable == 4);
  CHECK(table.warnings.size() == 1);
  std::array<double, 9> sums{};
  for (const Matrix_entry& entry : table.sensitivity)
    sums.at(entry.row) += entry.value;
  CHECK(sums[1] == Approx(1).epsilon(1e-7));
  CHECK(sums[3] == Approx(3).epsilon(1e-7));
  CHECK(solver.drift_at({0, 0, 0}) == Point{0.5, 0, 0});
  CHECK(solver.table({}).starts == 0);
}

TEST_CASE("a site without z is put on the surface, and one far from it is reported") {
  Mesh_data ramp = grid(10);
  for (Point& p : ramp.points)
    p[2] = 0.75 * p[0];
  const Solver solver(Domain(Mesh{ramp}), {});
  CHECK(solver.domain().locate({0.4, 0.1}).point[2] == Approx(0.3));
  CHECK(solver.domain().locate({4, 0}).obstruction == Obstruction::outside);
  const Result result = Problem(solver, Sense::to, Set().add_point({-3, 0, 4})).solve();
  REQUIRE(result.warnings().size() == 1);
  CHECK(result.warnings()[0].text().find("far from the surface") != std::string::npos);
}

TEST_CASE("a table between two lists may be sparse, and passes over optional sites in obstacles") {
  const Mesh mesh(grid(4), Field::expression("x>0.5"));
  std::vector<Site> vertices;
  for (std::size_t i = 0; i < 25; ++i)
    vertices.emplace_back(Site::at_vertex(i)).is_optional = true;
  const Solver solver(Domain(mesh), with_speed(Field::expression("y>0.5 ? 0 : 1")));
  const std::vector<Site> two = {{0, 0}, {-0.5, 0}};
  const Cost_table whole = solver.table_between(vertices, two, {true});
  REQUIRE(std::array{whole.starts, whole.ends} == std::array<std::size_t, 2>{25, 2});
  CHECK(whole(10, 0) == Approx(1));
  CHECK(whole(10, 1) == Approx(0.5));
  CHECK(whole.unreachable == 18);
  double sum = 0;
  for (const Matrix_entry& entry : whole.sensitivity)
    sum += entry.row == 21 ? entry.value : 0;
  CHECK(sum == Approx(0.5));

  const Cost_table sparse = solver.table(vertices, {false, 0.6});
  CHECK(sparse.entries.size() == 16 + 48); // those of a grid of 4 by 4 vertices
  CHECK(sparse(10, 11) == Approx(0.5));
  CHECK(sparse(10, 12) == vectors::infinity);
}

} // namespace oum::test
