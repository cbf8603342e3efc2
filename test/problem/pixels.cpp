#include "maps.h"

#include <random>

namespace oum::test {
namespace {

const double no_data = std::nan("");

/// Pixels of side 1 that fill [0, columns] by [0, rows].
Mesh pixels(std::size_t columns, std::size_t rows, const Function& value) {
  return Mesh(meshed(raster_of(columns, rows, {0.5, 0.5}, 1, value), true));
}

} // namespace

TEST_CASE("the centres of pixels come first, with the sum of the columns before them") {
  const Mesh mesh = pixels(9, 4, [](const Point& p) { return p[0] + 0.5; });
  const Result result =
      Problem(mesh, with_weight("band1"), Sense::from, Set().add_polyline({{0, 0}, {0, 4}}))
          .solve();
  const std::vector<double> values = result.values();
  const std::vector<Point> directions = result.characteristics();
  const std::vector<int> labels = result.labels();
  for (std::size_t pixel = 0; pixel < 36; ++pixel) {
    const std::size_t row = pixel / 9;
    const auto cost = static_cast<double>(pixel % 9 + 1);
    CHECK(mesh.data().points[pixel] == Point{cost - 0.5, 3.5 - static_cast<double>(row), 0});
    CHECK(values[pixel] == Approx(cost * cost / 2).epsilon(1e-9));
    CHECK(directions[pixel][0] == Approx(1));
    CHECK(labels[pixel] == 0);
  }
}

TEST_CASE("a path between two kinds of pixel obeys Snell's law") {
  // The sines are 0.8 and 0.6.
  const Mesh mesh = pixels(30, 24, [](const Point& p) { return p[1] < 9 ? 3 : 4; });
  const Path path = route(mesh, with_weight("band1"), {2.5, 0}, {23.5, 21});
  CHECK(path.value == Approx(3 * 15 + 4 * 15).epsilon(1e-3));
  CHECK(path.cost == Approx(3 * 15 + 4 * 15).epsilon(1e-3));
}

TEST_CASE("pixels without data have no value, and those that share a corner are connected") {
  for (const double slope : {1, -1}) {
    const auto on_river = [&](double x) { return Site(x, 3 + slope * (x - 3)); };
    const Mesh mesh = pixels(6, 6, [&](const Point& p) {
      return p[1] == on_river(p[0]).point[1] ? p[0] + 0.5 : no_data;
    });
    const Result result =
        Problem(mesh, with_weight("band1"), Sense::from, Set().add_point(on_river(0))).solve();
    const std::vector<double> values = result.values();
    const std::vector<int> labels = result.labels();
    for (std::size_t pixel = 0; pixel < 36; ++pixel) {
      const double cost = mesh.data().cell_fields[0].values[2 * pixel];
      CHECK(labels[pixel] == (std::isnan(cost) ? -1 : 0));
      if (std::isnan(cost))
        CHECK(values[pixel] == vectors::infinity);
      else
        CHECK(values[pixel] == Approx(cost * cost / std::sqrt(2.0)).epsilon(1e-9));
    }
    CHECK(result.warnings().empty());
  }
  check_refused([] { pixels(2, 2, [](const Point&) { return no_data; }); }, "no pixel has data");
}

TEST_CASE("the march over pixels agrees with the library's on a mesh that is four times finer") {
  constexpr std::size_t columns = 24, rows = 17, fine = 4;
  std::mt19937 random(1);
  std::vector<double> costs(columns * rows);
  for (double& cost : costs)
    cost = std::array{1.0, 1.0, 2.0, 2.0, 5.0, 5.0, 30.0, no_data}[random() % 8];
  costs[5 * columns + 3] = costs[12 * columns + 20] = costs[1 * columns + 22] = 2;
  const auto cost_at = [&](const Point& p) {
    return costs[static_cast<std::size_t>(p[1]) * columns + static_cast<std::size_t>(p[0])];
  };
  // Pixels that are half as high again as they are wide.
  const auto stretched = [](const Point& p) { return Point{p[0], 1.5 * p[1], 0}; };
  const Mesh mesh(moved(pixels(columns, rows, cost_at).data(), stretched));
  Mesh_data finer =
      moved(meshed(raster_of(fine * columns, fine * rows, {0.125, 0.125}, 0.25, cost_at), true),
            stretched);
  finer.extra_nodes.clear(); // which leaves a mesh like any other
  const Set set = Set().add_point({3.02, 8.1}).add_point({20.5, 18.75}, 4).add_point({22, 1.5});
  std::vector<Site> centres;
  for (std::size_t pixel = 0; pixel < columns * rows; ++pixel)
    centres.emplace_back(mesh.data().points[pixel][0], mesh.data().points[pixel][1]);

  for (const Sense sense : {Sense::to, Sense::from}) {
    const Result result = Problem(mesh, with_weight("band1"), sense, set).solve();
    const std::vector<Path> paths = result.paths(centres).paths;
    const std::vector<Path> best =
        Problem(Mesh(finer), with_weight("band1"), sense, set).solve().paths(centres).paths;
    const std::vector<double> values = result.values();
    const std::vector<Point> directions = result.characteristics();
    const std::vector<int> labels = result.labels();
    double sum = 0, error = 0, excess = 0, others = 0;
    for (std::size_t i = 0; i < centres.size(); ++i) {
      REQUIRE(paths[i].obstruction == best[i].obstruction);
      REQUIRE(std::isfinite(values[i]) == best[i].has_arrived());
      if (best[i].points.size() < 2)
        continue;
      sum += best[i].value;
      error += std::abs(values[i] - best[i].value);
      excess += std::abs(paths[i].cost - best[i].value);
      const std::vector<Point>& points = best[i].points;
      const std::size_t first = sense == Sense::to ? 0 : points.size() - 2;
      const Point heading = vectors::unit(vectors::difference(points[first + 1], points[first]));
      const bool agrees = labels[i] == best[i].label && paths[i].label == best[i].label &&
                          vectors::dot(heading, directions[i]) > 0.99;
      others += agrees ? 0 : 1;
      CHECK((sense == Sense::to ? paths[i].cells.front() : paths[i].cells.back()) / 2 == i);
    }
    CHECK(error < 1e-3 * sum);
    CHECK(excess < 5e-3 * sum);
    CHECK(others < 10); // ties between two ways
  }
}

TEST_CASE("a march over pixels stops where it is asked to, and says why a path fails") {
  const Mesh mesh = pixels(100, 60, [](const Point& p) {
    return p[0] == 90.5 ? 0 : p[0] < 20 ? 1 : 2;
  });
  const Problem problem(mesh, with_speed(Field::expression("band1")), Sense::from,
                        Set().add_point({10.5, 30.5}));
  const Result whole = problem.solve();
  const std::vector<double> all = whole.values();
  CHECK(all[29 * 100 + 49] == Approx(9.5 + 29.5 / 2).epsilon(1e-4));
  const std::vector<Path> failed = whole.paths({{-1, 3}, {90.5, 3}, {95, 3}}).paths;
  CHECK(failed[0].obstruction == Obstruction::outside);
  CHECK(failed[1].obstruction == Obstruction::in_obstacle);
  CHECK(failed[2].obstruction == Obstruction::other_component);

  for (const Stop& stop : {Stop{19.6}, Stop{{}, {{40.2, 30.5}, {11, 31}}}}) {
    const Result part = problem.solve(stop);
    const std::vector<double> values = part.values();
    for (std::size_t i = 0; i < values.size(); ++i)
      if (std::abs(all[i] - 19.6) > 0.01)
        REQUIRE(values[i] == (all[i] < 19.6 ? all[i] : vectors::infinity));
    CHECK(part.paths({{30, 30.5}}).paths[0].cost == Approx(14.5).epsilon(1e-4));
    CHECK(part.paths({{80, 30.5}}).paths[0].obstruction == Obstruction::beyond_limit);
  }
  CHECK_THROWS_AS(problem.solve({}, [](std::size_t done, std::size_t) { return done == 0; }),
                  Cancelled);
  check_refused([&] { route(mesh, with_weight("band1-1"), {30, 3}, {50, 3}); }, "not positive");
}

TEST_CASE("a region of pixels is a set, with its sides and corners") {
  // The region is [10, 14] by [8, 12], and has no data itself if asked.
  for (const bool is_hole : {false, true}) {
    const Mesh mesh = pixels(40, 20, [&](const Point& p) {
      const bool is_inside = std::abs(p[0] - 12) < 2 && std::abs(p[1] - 10) < 2;
      return is_inside ? (is_hole ? no_data : 7) : p[0] < 30 ? 2 : 3;
    });
    const Field inside = Field::expression(is_hole ? "isnan(band1)" : "band1==7");
    const Result result = Problem(mesh, with_weight("band1"), Sense::to,
                                  Set(5.0).add_point({39, 10}, 40).add_where(inside))
                              .solve();
    const std::vector<double> values = result.values();
    const std::vector<Point> directions = result.characteristics();
    const std::vector<int> labels = result.labels();
    for (std::size_t i = 0; i < values.size(); ++i) {
      const auto [x, y, z] = mesh.data().points[i];
      const Point step = {std::clamp(x, 10.0, 14.0) - x, std::clamp(y, 8.0, 12.0) - y, 0};
      if (x > 29 || (is_hole && step == Point{}))
        continue;
      CHECK(values[i] == Approx(5 + 2 * vectors::length(step)).epsilon(0.005));
      CHECK(vectors::squared_distance(directions[i], vectors::unit(step)) < 0.01);
      CHECK(labels[i] == 1);
    }
    const std::vector<Path> paths = result.paths({{26, 17}, {38, 10}, {3.3, 9.1}}).paths;
    CHECK(paths[0].cost == Approx(5 + 2 * 13).epsilon(1e-3));
    CHECK(paths[1].cost == Approx(40 + 3).epsilon(1e-3));
    CHECK(paths[2].cost == Approx(5 + 2 * 6.7).epsilon(1e-3));
    CHECK(std::array{paths[0].label, paths[1].label, paths[2].label} == std::array{1, 0, 1});
  }
}

TEST_CASE("isolines over pixels are whole lines, with the higher values on their left") {
  const Mesh mesh = pixels(60, 30, [](const Point& p) { return p[0] < 20 ? 2 : 3; });
  const Result result =
      Problem(mesh, with_weight("band1"), Sense::to, Set().add_point({10.5, 15.5})).solve();
  const std::vector<std::vector<Point>> circle = result.level(10).lines;
  REQUIRE(circle.size() == 1);
  CHECK(circle[0].front() == circle[0].back());
  double area = 0;
  for (std::size_t i = 1; i < circle[0].size(); ++i) {
    CHECK(std::hypot(circle[0][i][0] - 10.5, circle[0][i][1] - 15.5) == Approx(5).epsilon(0.005));
    area += vectors::cross(circle[0][i - 1], circle[0][i])[2] / 2;
  }
  CHECK(area == Approx(-25 * std::acos(-1.0)).epsilon(0.005));
  CHECK(result.level(0.5).lines.size() == 1); // within the target's own pixel

  const std::vector<std::vector<Point>> front = result.level(19 + 3 * 30).lines;
  REQUIRE(front.size() == 1);
  CHECK(front[0].front()[1] == 30);
  CHECK(front[0].back()[1] == 0);
  CHECK(std::max_element(front[0].begin(), front[0].end())->front() == Approx(50).epsilon(1e-4));
  CHECK(result.level(1000).lines.empty());
  check_refused([&] { result.level(no_data); }, "not a number");
}

TEST_CASE("a path that needs a second march says so") {
  // Behind the dear column, a pixel's cost is lost in the rounding of the values.
  for (const double barrier : {2.0, 1e20}) {
    const Mesh mesh = pixels(100, 2, [&](const Point& p) { return p[0] == 2.5 ? barrier : 1; });
    const Traced_paths traced =
        Problem(mesh, with_weight("band1"), Sense::from, Set().add_point({0, 1}))
            .solve()
            .paths({{100, 1}});
    CHECK(traced.paths.at(0).cost == Approx(barrier + 99));
    REQUIRE(traced.warnings.size() == (barrier > 2 ? 1 : 0));
    for (const Message& warning : traced.warnings)
      CHECK(warning.text().find("slower march") != std::string::npos);
  }
}

TEST_CASE("snap moves a point out of pixels that cannot be crossed") {
  const Mesh mesh = pixels(10, 3, [](const Point& p) { return p[0] < 4 ? 0 : 2; });
  const Cost cost = with_speed(Field::expression("band1"));
  check_refused([&] { route(mesh, cost, {1, 1.25}, {9, 1.25}); }, "snap moves it out");
  check_refused([&] { route(Solver(Domain(mesh, 2.9), cost), {1, 1.25}, {9, 1.25}); }, "obstacle");
  const Solver solver(Domain(mesh, 3.1), cost);
  CHECK(route(solver, {1, 1.25}, {9, 1.25}).cost == Approx(2.5));
  CHECK(route(solver, {9, 1.25}, {1, 1.25}).cost == Approx(2.5));
  const Cost_table table = solver.table({{1, 1.25}, {9, 1.25}});
  CHECK(table.costs.get()[1] == Approx(2.5));
  CHECK(table.warnings.at(0).text() == "snap moved the point (1, 1.25) by 3, to (4, 1.25)");
}

TEST_CASE("an astronomical cost closes its cells") {
  const Mesh mesh = pixels(9, 5, [](const Point& p) { return p[0] == 4.5 && p[1] < 4 ? 100 : 0; });
  for (const Cost& cost : {with_weight("exp(band1)"), with_speed(Field::expression("exp(-band1)")),
                           with_weight("exp(band1*abs(ux))"), with_weight("exp(99*band1*ux^2)")})
    CHECK(route(mesh, cost, {1, 0}, {8, 0}).cost == Approx(11).epsilon(0.01));
  check_refused([&] { route(mesh, with_weight("1e40"), {1, 0}, {8, 0}); }, "1e30");
}

TEST_CASE("a walker goes round a tower of any height") {
  const Cost tobler = with_weight("hypot(ux,uy)*exp(3.5*abs(uz/hypot(ux,uy)+0.05))");
  for (const double height : {3, 8, 15, 25, 500, 10000}) {
    CAPTURE(height);
    // Its foot spans 7 to 13 along x, and ends at y = 4.
    const Mesh mesh(meshed(
        raster_of(21, 11, {0, 0}, 1,
                  [&](const Point& p) { return std::abs(p[0] - 10) < 3 && p[1] < 4 ? height : 0; }),
        false));
    const Path path = route(mesh, tobler, {4, 0}, {16, 0});
    REQUIRE(path.has_arrived());
    const double round_the_foot = 2 * std::sqrt(32.0) + 4; // the corners are cut off
    CHECK(path.value == Approx(std::exp(0.175) * round_the_foot).epsilon(0.01));
    CHECK(path.cost == Approx(std::exp(0.175) * round_the_foot).epsilon(0.01));
  }
}

} // namespace oum::test
