// Weights that change in time.

#include "checks.h"

namespace {

/// A current that is the same everywhere, and turns.
template <int N>
Vector<N> tide(double time) {
  Vector<N> drift = Vector<N>::Zero();
  drift.template head<2>() << 0.5 * std::cos(3 * time), 0.5 * std::sin(3 * time);
  return drift;
}

/// What the boat can reach is a ball, whose centre goes with the water.
template <int N>
double arrival(const Vector<N>& step, double departure) {
  double time = departure;
  for (double gap = 1; gap > 1e-13; time += gap / 1.5) {
    const Vector<N> change = tide<N>(time) - tide<N>(departure);
    Vector<N> moved = Vector<N>::Zero();
    moved.template head<2>() << change.y() / 3, -change.x() / 3;
    gap = (step - moved).norm() - (time - departure);
  }
  return time;
}

template <int K, int N>
auto in_the_tide(const OUM::Indexed_mesh<K, N>& mesh, const Vector<N>& start) {
  const auto domain = OUM::make_domain(mesh);
  const auto drift = OUM::in_time<N>([](const Vector<N>&, double t) { return tide<N>(t); });
  OUM::Set set(domain);
  set.add_point(start, 1.0);
  return OUM::solve(domain, OUM::Drift_weight(OUM::Isotropic_weight<N>(1.0), drift),
                    OUM::from(set));
}

template <int K, int N>
double tide_error(const OUM::Indexed_mesh<K, N>& mesh) {
  Vector<N> start = Vector<N>::Zero();
  start.x() = 0.1;
  return errors(mesh, in_the_tide(mesh, start),
                [&](const Vector<N>& p) {
                  return p.cwiseAbs().maxCoeff() < 0.6 ? arrival<N>(p - start, 1) : NAN;
                })
      .mean;
}

} // namespace

TEST_CASE("A turning tide is solved to second order") {
  const double coarse = tide_error(box<2>(33, 0.25)), fine = tide_error(box<2>(65, 0.25));
  CHECK(fine < 3e-4);
  CHECK(fine < 0.33 * coarse);
  const auto flat =
      mapped<3>(box<2>(65, 0.25), [](const Vector_2& p) { return Vector_3(p.x(), p.y(), 0); });
  CHECK(tide_error(flat) < 3e-4);
  CHECK(tide_error(box<3>(17, 0.2)) < 4e-3);
}

TEST_CASE("A path in a tide has its own times, and one heading") {
  const auto mesh = box<2>(65, 0.25);
  const Vector_2 start(0.1, 0.05), end(-0.5, 0.4);
  const auto solution = in_the_tide(mesh, start);
  const auto path = solution.path(end);
  REQUIRE(flaw(mesh, path).empty());
  const double exact = arrival<2>(end - start, 1);
  CHECK(path.cost >= exact - 1e-7);
  CHECK(path.cost < exact + 1e-4);
  CHECK(solution.value(end) == Approx(exact).margin(2e-3));
  const auto velocities =
      OUM::steering(solution.domain(), path,
                    OUM::in_time<2>([](const Vector_2&, double t) { return tide<2>(t); }));
  for (const Vector_2& velocity : velocities)
    CHECK((velocity - velocities.front()).norm() < 0.05);
  CHECK(OUM::estimate_error(solution).mean() < 1e-3);
}

TEST_CASE("Cells that all speed up alike only change the clock") {
  const auto mesh = box<2>(25, 0.25);
  const auto domain = OUM::make_domain(mesh);
  Random random(3);
  std::vector<double> speeds(mesh.cells.size());
  std::generate(speeds.begin(), speeds.end(), [&] { return random(1, 2); });
  const auto steady = OUM::on_cells(domain, speeds);
  const OUM::Field<2, double> growing(
      [&](const OUM::Place<2>& place) { return steady(place) * (1 + place.time); },
      OUM::Variation::in_time | OUM::Variation::by_cell);
  const auto goal = OUM::from(Vector_2(0.1, 0.2));
  const auto reference = OUM::solve(domain, OUM::Isotropic_weight_2(steady), goal);
  const auto solution = OUM::solve(domain, OUM::Isotropic_weight_2(growing), goal);
  const auto on_the_clock = [](double cost) { return std::sqrt(1 + 2 * cost) - 1; };
  CHECK(errors(mesh, solution, [&](const Vector_2&, std::size_t vertex) {
          return on_the_clock(reference.value(vertex));
        }).mean < 5e-4);
  const Vector_2 end(-0.8, -0.7);
  CHECK(solution.path(end).cost == Approx(on_the_clock(reference.path(end).cost)).epsilon(1e-3));
}

TEST_CASE("A step that outlasts the weight is timed as it is travelled, and draws a warning") {
  const auto speed =
      OUM::in_time<2>([](const Vector_2&, double t) { return 1 + 0.8 * std::sin(20 * t); });
  const Vector_2 start(0.1, 0.2);
  const auto solve = [&](const auto& mesh) {
    return OUM::solve(OUM::make_domain(mesh), OUM::Isotropic_weight_2(speed), OUM::from(start));
  };
  const auto mesh = box<2>(11, 0.25);
  const auto coarse = solve(mesh);
  double worst = 0;
  for (std::size_t v = 0; v < mesh.points.size(); ++v) {
    const double time = coarse.value(v), travelled = time + 0.04 * (1 - std::cos(20 * time));
    worst = std::max(worst, std::abs(travelled - (mesh.points[v] - start).norm()));
  }
  CHECK(worst < 0.2); // an edge
  CHECK(coarse.unresolved_place().has_value());
  CHECK(!solve(box<2>(401)).unresolved_place().has_value());
}

TEST_CASE("A boat lies in a calm until the wind comes") {
  const auto wind = OUM::in_time<2>(
      [](const Vector_2&, double t) { return Vector_2(0, -6 * std::clamp(t - 2, 0.0, 1.0)); });
  const OUM::Polar_weight_2 boat({{45, 6, 0.7}, {90, 6, 1}, {180, 6, 0.8}}, wind);
  const auto solution =
      OUM::solve(OUM::make_domain(box<2>(33, 0.25)), boat, OUM::from(Vector_2(-0.8, 0)));
  const auto path = solution.path(Vector_2(0.8, 0));
  CHECK(path.value == Approx(2 + 0.5 + 1.6).epsilon(1e-2));
  CHECK(path.cost == Approx(2 + 0.5 + 1.6).epsilon(2e-3));
}

TEST_CASE("Time needs travel from a set, and the guided scheme") {
  const auto domain = OUM::make_domain(box<2>(17));
  const OUM::Isotropic_weight_2 weight(
      OUM::in_time<2>([](const Vector_2&, double t) { return 1 + t; }));
  const OUM::Solver solver(domain, weight);
  CHECK(mentions(complaint<OUM::Option_error>([&] { solver.solve(OUM::to(Vector_2(0, 0))); }),
                 "time of arrival"));
  CHECK_THROWS_AS(OUM::Solver(domain, weight, OUM::Classic_scheme()), OUM::Option_error);

  // A table marches from its starts, even if they are more.
  const std::vector<Vector_2> starts = {{-0.5, 0}, {0, 0.5}}, ends = {{0.5, 0}};
  CHECK(OUM::cost_table(solver, starts, ends)(0, 0) == Approx(std::sqrt(3.0) - 1).epsilon(1e-3));
}
