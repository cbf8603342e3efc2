#include "base/Input_error.h"
#include "problems.h"

namespace oum::test {
namespace {

double miss(const Domain& domain, const Site& site, const Point& expected) {
  const Nearest_point found = domain.locate(site);
  return found.obstruction == Obstruction::none
             ? vectors::length(vectors::difference(found.point, expected))
             : vectors::infinity;
}

} // namespace

TEST_CASE("a site outside is moved as far as rounding explains, or as snap allows") {
  const Mesh plane(grid(10), Field::expression("abs(x)<0.2 && abs(y)<0.4"));
  CHECK(miss(Domain(plane), {0.33, 1.000001}, {0.33, 1, 0}) < 1e-12);
  CHECK(miss(Domain(plane), {0.199999, 0.05}, {0.2, 0.05, 0}) < 1e-12);
  CHECK(Domain(plane).locate({0.33, 1.0001}).obstruction == Obstruction::outside);
  CHECK(miss(Domain(plane, 0.5), {1.3, 1.3}, {1, 1, 0}) < 1e-12);
  CHECK(miss(Domain(plane, 0.5), {-0.05, 0.1}, {-0.2, 0.1, 0}) < 1e-12);
  CHECK(Domain(plane, 0.5).locate({1.4, 1.4}).obstruction == Obstruction::outside);
  CHECK_THROWS_AS(Domain(plane, -1), Input_error);

  const Domain solid(Mesh(grid(3, 3)), 1);
  CHECK(miss(solid, {0.1, 0.25, 1.5}, {0.1, 0.25, 1}) < 1e-12);
  CHECK(miss(solid, {0.1, -1.2, 1.5}, {0.1, -1, 1}) < 1e-12);
  const Mesh ramp(moved(grid(4), [](const Point& p) { return Point{p[0], p[1], 30 + 2 * p[0]}; }));
  CHECK(miss(Domain(ramp, 0.2), {0.3, 1.1}, {0.3, 1, 30.6}) < 1e-12);

  const Result result =
      Problem(Solver(Domain(plane, 1), {}), Sense::to, Set().add_point({1, 1.5})).solve();
  CHECK(result.warnings().at(0).text() == "snap moved the point (1, 1.5) by 0.5, to (1, 1)");
  CHECK(result.paths({{1.25, 0}}).paths[0].cost == Approx(1));
}

TEST_CASE("in a vertical plane, pairs are in the plane and triples in space") {
  for (const std::size_t normal : {0U, 1U}) {
    const Plane plane{normal, 7};
    const Mesh mesh(moved(grid(8), [&](const Point& p) { return plane.point(p[0], p[1]); }), {},
                    normal);
    REQUIRE(mesh.kind() == Mesh::planar);
    const auto upwards = [&](const std::function<void(Cost&)>& change) {
      Cost cost;
      change(cost);
      return Problem(mesh, cost, Sense::from, Set().add_point({0.5, 0}))
          .solve()
          .paths({{0.5, 1}})
          .paths[0];
    };
    CHECK(vectors::squared_distance(upwards([](Cost&) {}).points.back(), plane.point(0.5, 1)) <
          1e-20);
    const std::vector<std::function<void(Cost&)>> twice_as_fast = {
        [](Cost& cost) {
          cost.drift = Field{0, 1}, cost.speeds = Field{1, 1 + 1e-7};
        },
        [](Cost& cost) {
          cost.speeds = Field{2, 1}, cost.axis = Field{0, 1};
        },
        [](Cost& cost) {
          cost.speeds = Field{2, 1}, cost.axis = Field{0, 0, 1};
        },
        [](Cost& cost) {
          cost.box = Field{1, 2};
        },
        [](Cost& cost) {
          cost.metric = Field{1, 0, 0.25};
        },
        [](Cost& cost) { cost.metric = Field{9, 0, 0, 9, 0, 0.25}; },
        [](Cost& cost) { cost.weight = Field::expression("sqrt(ux^2+uy^2+uz^2/4)"); },
        [](Cost& cost) { cost.speed = Field::expression("max(x,y)==7 && z<2 ? 2 : 1"); }};
    for (const auto& change : twice_as_fast)
      CHECK(upwards(change).cost == Approx(0.5));
  }
  CHECK_THROWS_AS(Mesh(grid(2), {}, 1), Input_error);
}

TEST_CASE("a group is a set, by its name or its number") {
  Mesh_data data = grid(2);
  data.groups = {{"two sides", 5, 1, {3, 0, 0, 1, 1, 4}}, {"", 6, 0, {8}}, {"", 5, 2, {4, 5, 8}}};
  const auto from = [&](const char* name) {
    return Problem(Mesh(data), {}, Sense::from, Set().add_group(name)).solve();
  };
  // The edge from vertex 3 to 4 joins two vertices of the group, but is not in it.
  CHECK(from("two sides").paths({{-0.5, 0}}).paths[0].cost == Approx(0.5));
  CHECK(from("5").values()[7] == Approx(1));
  CHECK(from("5").warnings().size() == 1);
  CHECK(from("5@2").values()[8] == 0);
  CHECK(from("6").values()[6] == Approx(2));
  CHECK_THROWS_AS(from(""), Input_error);
  CHECK_THROWS_AS(from("two"), Input_error);
}

TEST_CASE("an extra node has the value of its place, and is a site") {
  Mesh_data data = grid(1);
  data.points.push_back({0, -1.1, 0});
  data.extra_nodes = {{4, 0, {0.5, 0.5, 0}}};
  const Result result = Problem(Mesh(data), {}, Sense::from, Set().add_point({-1, 1})).solve();
  CHECK(result.values()[4] == Approx(std::sqrt(5.0)));
  CHECK(result.characteristics()[4][0] == Approx(1 / std::sqrt(5.0)));
  CHECK(result.labels()[4] == 0);
  CHECK(result.warnings().empty());
  CHECK(result.paths({Site::at_vertex(4)}).paths[0].cost == Approx(std::sqrt(5.0)));
}

} // namespace oum::test
