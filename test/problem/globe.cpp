#include "base/globe.h"
#include "maps.h"

namespace oum::test {
namespace {

constexpr double equator_degree = 6378137 * vectors::degree;

/// The integral of a weight along a meridian of WGS 84.
double along_meridian(double south, double north,
                      const std::function<double(double)>& weight = nullptr) {
  constexpr double squared_eccentricity = 0.00669437999014;
  constexpr int steps = 2000;
  double sum = 0;
  for (int i = 0; i < steps; ++i) {
    const double latitude = south + (north - south) * (i + 0.5) / steps;
    const double sine = std::sin(latitude * vectors::degree);
    sum += (weight ? weight(latitude) : 1) / std::pow(1 - squared_eccentricity * sine * sine, 1.5);
  }
  return sum * equator_degree * (1 - squared_eccentricity) * (north - south) / steps;
}

Mesh map_of(const std::string& wkt, std::optional<double> size = {}) {
  Load_options options;
  options.geographic = true;
  options.mesh_size = size;
  return Mesh(mesh_input(parse_input("a.wkt", wkt), "a.wkt", options).mesh);
}

void check_cost(const Path& path, double exact, double tolerance) {
  CHECK(path.value == Approx(exact).epsilon(tolerance));
  CHECK(path.cost == Approx(exact).epsilon(tolerance));
}

} // namespace

TEST_CASE("positions come back from the ellipsoid") {
  CHECK(globe::lift({0, 90, 0})[2] == Approx(6356752.314245).epsilon(1e-12));
  CHECK(globe::lift({90, 0, 100})[1] == Approx(6378237).epsilon(1e-12));
  for (const Point& position : {Point{10, 45, 8848}, {200, -89.9, -11000}, {359, 0, 0}}) {
    const Point back = globe::position_of(globe::lift(position), 180);
    CHECK(std::hypot(back[0] - position[0], back[1] - position[1]) < 1e-10);
    CHECK(back[2] == Approx(position[2]).margin(1e-6));
  }
}

TEST_CASE("lines are parted at the seam") {
  using Lines = std::vector<std::vector<Point>>;
  CHECK(split_at_seam({{179, 0, 0}, {-177, 4, 0}}) ==
        Lines{{{179, 0, 0}, {180, 1, 0}}, {{-180, 1, 0}, {-177, 4, 0}}});
  CHECK(split_at_seam({{179, 0, 0}, {-177, 4, 0}}, 180) == Lines{{{179, 0, 0}, {183, 4, 0}}});
  CHECK(split_at_seam({{179, 0, 0}, {-180, 1, 0}, {179, 2, 0}}) ==
        Lines{{{179, 0, 0}, {180, 1, 0}, {179, 2, 0}}});
}

TEST_CASE("the date line and the poles are no edge of an outline") {
  const Mesh world = map_of("POLYGON((-180 -90,180 -90,180 7.3,180 90,-180 90,-180 -90))");
  CHECK(Domain(world).warnings().empty());
  const Solver solver(Domain(world), {});
  check_cost(route(solver, {150, 0}, {-140, 0}), 70 * equator_degree, 2e-4);
  check_cost(route(solver, {150, 0}, {220, 0}), 70 * equator_degree, 2e-4);
  check_cost(route(solver, {21, 60}, {-159, 75}), along_meridian(60, 90) + along_meridian(75, 90),
             5e-4);
  check_cost(route(solver, {33, -90}, {-70, -20}), along_meridian(20, 90), 5e-4);
  check_refused([&] { Problem(solver, Sense::to, Set().add_boundary()).solve(); }, "closed");

  // Both sides of the seam have values, and the same ones.
  const std::vector<double> values =
      Problem(solver, Sense::to, Set().add_point({0, 90})).solve().values();
  for (std::size_t i = 0; i < values.size(); ++i)
    if (const Point& position = world.data().points[i]; std::abs(position[0]) == 180)
      CHECK(values[i] == Approx(along_meridian(position[1], 90)).epsilon(5e-4).margin(1));
}

TEST_CASE("a raster that goes round the globe is closed, as pixels and as a terrain") {
  const auto friction = [](const Point& p) { return p[0] > 180 ? 3 : 2; };
  // The first has centres on the poles and on both ends of a turn. The second has pixels that end
  // there.
  const Mesh on_nodes(meshed(raster_of(181, 91, {0, -90}, 2, friction), true, true));
  check_cost(route(on_nodes, with_weight("band1"), {350, 0}, {10, 0}), 50 * equator_degree, 2e-4);
  const Mesh tiled(meshed(raster_of(180, 90, {1, -89}, 2, friction), true, true));
  check_cost(route(tiled, with_weight("band1"), {-20, 0}, {10, 0}), 80 * equator_degree, 2e-4);

  const Mesh terrain(
      meshed(raster_of(180, 90, {1, -89}, 2, [](const Point&) { return 0; }), false, true));
  check_cost(route(terrain, {}, {-20, 0}, {10, 0}), 30 * equator_degree, 3e-4);
  check_cost(route(terrain, {}, {11, -70}, {191, -80}),
             along_meridian(70, 90) + along_meridian(80, 90), 1e-3);
}

TEST_CASE("the least height of a global raster is that of its wedges at the poles") {
  const Mesh mesh(
      meshed(raster_of(36, 18, {-175, -85}, 10, [](const Point&) { return 1; }), true, true));
  const Point pole = globe::lift({0, 90, 0}), a = globe::lift({0, 80, 0}),
              b = globe::lift({10, 80, 0});
  const double wedge = vectors::length(vectors::area_normal(pole, a, b)) /
                       vectors::length(vectors::difference(pole, a));
  const Mesh_quality quality = Domain(mesh).quality();
  CHECK(quality.h_min == Approx(wedge).epsilon(0.05));
  CHECK(quality.degeneracy == Approx(mesh.h_max() / quality.h_min));
}

TEST_CASE("fields on the globe are read in degrees, and vectors are east and north") {
  const Mesh sea = map_of("POLYGON((170 -4,190 -4,190 64,170 64,170 -4))", 60'000);
  Cost cost = with_speed(Field::expression("2+y/30"));
  cost.drift = Field::expression("0,y/60");
  check_cost(route(sea, cost, {181, 10}, {-179, 60}),
             along_meridian(10, 60, [](double y) { return 1 / (2 + y / 20); }), 1e-4);
  check_cost(route(sea, cost, {181, 60}, {181, 10}),
             along_meridian(10, 60, [](double y) { return 1 / (2 + y / 60); }), 1e-4);

  cost = with_speed(2);
  cost.drift = Field::expression("x/180,0");
  check_cost(route(sea, cost, {172, 0}, {188, 0}),
             180 * equator_degree * std::log((360.0 + 188) / (360 + 172)), 1e-4);

  for (const auto& change : std::vector<std::function<void(Cost&)>>{
           [](Cost& c) {
             c.speeds = Field{1, 4};
           },
           [](Cost& c) {
             c.metric = Field{1, 0, 0.0625};
           },
           [](Cost& c) { c = with_weight("hypot(ux,uy/4)+9*abs(uz)"); }}) {
    change(cost = {});
    check_cost(route(sea, cost, {180, 20}, {180, 50}), along_meridian(20, 50) / 4, 2e-4);
  }

  const Result result =
      Problem(sea, {}, Sense::from,
              Set(Field::expression("10*x")).add_polyline({{180, -4}, {180, -3.9}}))
          .solve();
  CHECK(result.paths({{180, 30}}).paths[0].value ==
        Approx(1800 + along_meridian(-3.9, 30)).epsilon(1e-4));
  const std::vector<Point> directions = result.characteristics();
  for (std::size_t i = 0; i < directions.size(); ++i)
    if (const Point& p = sea.data().points[i]; std::abs(p[0] - 180) < 0.2 && p[1] > 30)
      CHECK(vectors::squared_distance(directions[i], {0, 1, 0}) < 1e-3);
}

TEST_CASE("heights on the globe are metres above the ellipsoid") {
  const double run = along_meridian(60, 60.01);
  const Mesh ramp(meshed(raster_of(21, 21, {10, 59.995}, 0.001,
                                   [&](const Point& p) { return 75 * run * (p[1] - 60); }),
                         false, true));
  const Path path = route(ramp, with_weight("1+slope"), {10.01, 60}, {10.01, 60.01});
  CHECK(path.length == Approx(1.25 * run).epsilon(1e-4));
  CHECK(path.cost == Approx(1.75 * 1.25 * run).epsilon(1e-4));
  CHECK(path.points.back()[2] == Approx(0.75 * run).epsilon(1e-5));
  Cost climbing;
  climbing.slope = Field{1, 0, 0};
  check_cost(route(ramp, climbing, {10.01, 60}, {10.01, 60.01}), 1.6 * 1.25 * run, 1e-4);
}

TEST_CASE("a port ashore is moved to the sea by so many metres") {
  const Mesh sea = map_of("POLYGON((0 -5,10 -5,10 5,0 5,0 -5))");
  check_refused([&] { route(sea, {}, {10.1, 0}, {2, 0}); }, "the domain is 11132 away");
  check_refused([&] { route(Solver(Domain(sea, 11'000), {}), {10.1, 0}, {2, 0}); }, "outside");
  const Cost_table table = Solver(Domain(sea, 11'200), {}).table({{10.1, 0}, {-0.05, 0}, {2, 0}});
  CHECK(table.costs.get()[1] == Approx(10 * equator_degree).epsilon(1e-5));
  CHECK(table.costs.get()[2] == Approx(8 * equator_degree).epsilon(1e-5));
}

TEST_CASE("messages name places on the globe in degrees") {
  const Mesh sea = map_of("POLYGON((0 40,4 40,4 44,0 44,0 40),(1 41,3 41,3 43,1 43,1 41))", 50'000);
  check_refused(
      [&] {
        Problem(sea, {}, Sense::to, Set().add_polyline({{2, 40.5}, {2, 43.5}})).solve();
      },
      "the polyline to (2, 43.5) leaves the domain at (");
  const Cost dented = with_weight("1+9*exp(-99*ux^2)");
  const std::string warning =
      Problem(sea, dented, Sense::to, Set().add_point({0, 40})).solve().warnings().at(0).text();
  CAPTURE(warning);
  const std::size_t place = warning.find(" at (");
  REQUIRE(place != std::string::npos);
  CHECK(std::abs(std::stod(warning.substr(place + 5)) - 2) <= 2);
  CHECK(std::abs(std::stod(warning.substr(warning.find(", ") + 2)) - 42) <= 2);
  CHECK(std::abs(std::stod(warning.substr(warning.rfind(", ", warning.find("):")) + 2))) <
        0.01); // a level direction
}

TEST_CASE("what cannot be longitude and latitude is refused") {
  check_refused([] { map_of("POLYGON((30 100,40 100,40 120,30 100))"); }, "may be swapped");
  check_refused([] { map_of("POLYGON((5e5 4e6,6e5 4e6,6e5 5e6,5e5 4e6))"); }, "not in degrees");
  check_refused([] { map_of("POLYGON((0 0,400 0,400 10,0 0))"); }, "360 degrees at most");
  const Mesh sea = map_of("POLYGON((100 0,120 0,120 20,100 20,100 0))", 500'000);
  check_refused([&] { route(sea, {}, {10, 110}, {110, 10}); }, "the longitude comes first");
  Mesh_data solid = grid(1, 3);
  solid.is_geographic = true;
  check_refused([&] { const Mesh mesh(solid); }, "needs triangles");
}

} // namespace oum::test
