#include "problems.h"

namespace oum::test {
namespace {

double rising_speed(const Point& p) {
  return p[1] + 2;
}

/// Under that speed rays are arcs of circles, as in the hyperbolic half-plane.
double hyperbolic_distance(const Point& p) {
  return std::acosh(1 + vectors::dot(p, p) / (2 * 2 * rising_speed(p)));
}

} // namespace

TEST_CASE("an array, a callable and an expression give the same second-order answer") {
  const int dimension = GENERATE(2, 3);
  CAPTURE(dimension);
  std::vector<double> errors;
  for (const std::uint32_t n : {dimension == 2 ? 20U : 8U, dimension == 2 ? 40U : 16U}) {
    const Mesh mesh(grid(n, dimension));
    const std::vector<Field> speeds = {
        Field::on_vertices(sampled(mesh.data(), "", false, {rising_speed}).values),
        Field::callable([](const Probe& probe) { return rising_speed(probe.point); }),
        Field::expression("y+2")};
    for (const Field& speed : speeds)
      errors.push_back(
          largest_error(to_origin(mesh, with_speed(speed)).solve(), hyperbolic_distance));
  }
  CAPTURE(errors);
  CHECK(errors[0] == Approx(errors[2]).epsilon(1e-3));
  CHECK(errors[1] == Approx(errors[2]).epsilon(1e-3));
  CHECK(errors[3] < errors[0] / 3);
  CHECK(errors[3] < (dimension == 2 ? 2.5e-4 : 2e-3));
}

TEST_CASE("a varying speed on a surface gives its exact distance") {
  // The grid is turned about the y axis, which changes no distance.
  Mesh_data tilted = grid(40);
  for (Point& p : tilted.points)
    p = {0.6 * p[0], p[1], 0.8 * p[0]};
  const Mesh mesh(tilted);
  REQUIRE(mesh.kind() == Mesh::surface);
  const Field speed = Field::on_vertices(sampled(tilted, "", false, {rising_speed}).values);
  CHECK(largest_error(to_origin(mesh, with_speed(speed)).solve(), hyperbolic_distance) < 2.5e-4);
}

TEST_CASE("layers by cell are crossed at their own speeds") {
  const Mesh mesh(grid(10));
  const Function layers = [](const Point& p) { return p[1] > 0 ? 4 : 1; };
  const std::vector<double> speeds = sampled(mesh.data(), "", true, {layers}).values;
  Dependence by_cell;
  by_cell.on_cell = true;
  for (const Field& speed :
       {Field::on_cells(speeds),
        Field::callable([&](const Probe& probe) { return speeds.at(probe.cell); }, by_cell)})
    CHECK(largest_error(from_south(mesh, with_speed(speed)).solve(),
                        [](const Point& p) { return 1 + (p[1] > 0 ? p[1] / 4 : p[1]); }) < 1e-9);
}

TEST_CASE("each number of an array or a callable goes to its own speed") {
  const Mesh mesh(grid(20));
  const Function slow = [](const Point&) { return 0.5; };
  const auto write = [](const Probe& probe, double* speeds) {
    speeds[0] = 0.5;
    speeds[1] = rising_speed(probe.point);
  };
  for (const Field& speeds :
       {Field::on_vertices(sampled(mesh.data(), "", false, {slow, rising_speed}).values, 2),
        Field::callable(2, write)}) {
    Cost cost;
    cost.speeds = speeds;
    CHECK(largest_error(from_south(mesh, cost).solve(),
                        [](const Point& p) { return std::log(p[1] + 2); }) < 8e-4);
  }
}

TEST_CASE("a callable weight is told the direction of travel") {
  Cost cost;
  cost.weight = Field::callable([](const Probe& probe) {
    return (1 + 0.5 * probe.direction[1]) / rising_speed(probe.point);
  });
  const Solver solver(Domain(Mesh(grid(20))), cost);
  const Set south = Set().add_where(Field::expression("y==-1"));
  for (const auto& [sense, rate] : {std::pair(Sense::from, 1.5), std::pair(Sense::to, 0.5)})
    CHECK(largest_error(Problem(solver, sense, south).solve(), [rate = rate](const Point& p) {
            return rate * std::log(p[1] + 2);
          }) < 8e-4);
}

TEST_CASE("fibres at the vertices agree with the nearest, whatever their signs") {
  // Each two differ by 60 degrees, so no choice of signs makes all three agree. The values are
  // then the same for every order of the corners only if the rule favours none.
  const auto values_with = [](const std::vector<std::uint32_t>& corners, double sign) {
    Mesh_data triangle;
    triangle.points = {{0, 0, 0}, {1, 0, 0}, {0.3, 0.9, 0}};
    triangle.cells = corners;
    const double root = std::sqrt(0.75);
    Cost cost;
    cost.speeds = Field{3, 1};
    cost.axis = Field::on_vertices({1, 0, sign * 0.5, sign * root, -0.5, root}, 2);
    return to_origin(Mesh(triangle), cost).solve().values();
  };
  const std::vector<double> first = values_with({0, 1, 2}, 1);
  for (const std::vector<double>& other :
       {values_with({0, 1, 2}, -1), values_with({1, 2, 0}, 1), values_with({2, 1, 0}, -1)})
    for (std::size_t i = 1; i < 3; ++i)
      CHECK(other[i] == Approx(first[i]).epsilon(1e-9));
}

TEST_CASE("obstacles, regions and exit costs take arrays and callables") {
  const Mesh_data data = grid(10);
  const Function is_east = [](const Point& p) { return p[0] > 0.6; };
  const Mesh mesh(data, Field::on_cells(sampled(data, "", true, {is_east}).values));
  Set set(Field::callable([](const Probe& probe) { return 5 + probe.point[1]; }));
  set.add_where(Field::callable([](const Probe& probe) { return probe.point[1] == -1; }));
  const std::vector<double> values = Problem(mesh, {}, Sense::to, set).solve().values();
  for (std::size_t i = 0; i < values.size(); ++i) {
    CAPTURE(i);
    if (data.points[i][0] > 0.7)
      CHECK(values[i] == vectors::infinity);
    else
      CHECK(values[i] == Approx(5 + data.points[i][1]).epsilon(1e-9));
  }
}

TEST_CASE("a level terrain takes a slope, and has no incline") {
  Mesh_data tile = grid(6);
  tile.is_terrain = true;
  Cost cost;
  cost.slope = Field{8, 2, 1};
  CHECK(largest_error(to_origin(Mesh(tile), cost).solve(), vectors::length) < 1e-9);
}

TEST_CASE("a weight that ignores the direction is the inverse of a speed") {
  const Mesh mesh(grid(12));
  const auto with_weight = [&](const char* text) {
    Cost cost;
    cost.weight = Field::expression(text);
    return to_origin(mesh, cost).solve().values();
  };
  const auto at_speed = [&](const char* text) {
    return to_origin(mesh, with_speed(Field::expression(text))).solve().values();
  };
  CHECK(with_weight("2+x*y") == at_speed("1/(2+x*y)"));
  CHECK(with_weight("4") == at_speed("0.25"));
  CHECK(with_weight("x>0.5 ? inf : 1") == at_speed("x>0.5 ? 0 : 1"));
}

} // namespace oum::test
