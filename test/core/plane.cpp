// Convex planar domains and smooth weights, against exact answers.

#include "checks.h"

TEST_CASE("A constant ellipse is solved to rounding, on uneven meshes and on grids") {
  const double jitter = GENERATE(0.0, 0.24), ratio = GENERATE(1.0, 3.0, 30.0);
  // Within a cell; and at a vertex of the grid, from where rays run along edges.
  const Vector_2 target = GENERATE(Vector_2(0.11, -0.07), Vector_2(0, 0));
  CAPTURE(jitter, ratio, target);
  const auto mesh = box<2>(41, jitter);
  const Ellipse<2> norm(ratio);
  const auto solution = OUM::solve(OUM::make_domain(mesh), norm.weight(), OUM::to(target));
  CHECK(errors(mesh, solution, [&](const Vector_2& p) { return norm(target - p); }).worst < 1e-7);
  CHECK((solution.characteristic(0) - (target - mesh.points[0]).normalized()).norm() < 1e-6);
  CHECK(solution.value(target) == 0);
  CHECK(solution.characteristic(target).isZero(0));
}

TEST_CASE("With a drift, travel to a point and from it differ") {
  const auto mesh = box<2>(33, 0.24);
  const Vector_2 drift(0.6, 0.3), place(0.1, -0.2);
  const auto domain = OUM::make_domain(mesh);
  const auto unit = [](const Vector_2&, const Vector_2&) { return 1.0; };
  for (const auto& solver :
       {OUM::Solver(domain, OUM::Drift_weight(OUM::Isotropic_weight_2(), {0.6, 0.3})),
        OUM::Solver(domain, OUM::Drift_weight(unit, drift))}) {
    const auto there = solver.solve(OUM::to(place)), back = solver.solve(OUM::from(place));
    CHECK(errors(mesh, there, [&](const Vector_2& p) {
            return drift_time<2>(place - p, drift);
          }).worst < 1e-8);
    CHECK(errors(mesh, back, [&](const Vector_2& p) {
            return drift_time<2>(p - place, drift);
          }).worst < 1e-8);
    CHECK(back.characteristic(0).dot((mesh.points[0] - place).normalized()) == Approx(1));
  }
}

TEST_CASE("With a varying metric the error falls at the scheme's order") {
  // A constant metric, pulled back by (x, y) -> (x, y + 0.2 sin 3x).
  const Ellipse<2> norm(3);
  const auto metric = [constant = norm.metric()](const Vector_2& p) -> OUM::Matrix<2> {
    OUM::Matrix<2> jacobian;
    jacobian << 1, 0, 0.6 * std::cos(3 * p.x()), 1;
    return jacobian.transpose() * constant * jacobian;
  };
  const auto exact = [&](const Vector_2& p) {
    return std::abs(p.y()) < 0.55 ? norm({p.x(), p.y() + 0.2 * std::sin(3 * p.x())}) : std::nan("");
  };
  const auto order_of = [&](const auto& weight, int order) {
    const auto error = [&](std::size_t n) {
      const auto mesh = box<2>(n, 0.24);
      const auto solution = OUM::solve(OUM::make_domain(mesh), weight, OUM::to(Vector_2(0, 0)),
                                       OUM::Guided_scheme{order});
      return errors(mesh, solution, exact).mean;
    };
    return std::log2(error(41) / error(161)) / 2;
  };
  // The fan around a point costs order 1 a factor log(1 / h), which is steep at these sizes.
  CHECK(order_of(OUM::Metric_weight_2(metric), 1) > 0.45);
  CHECK(order_of(OUM::Metric_weight_2(metric), 2) > 1.8);
  CHECK(order_of(
            [&](const Vector_2& p, const Vector_2& u) { return std::sqrt(u.dot(metric(p) * u)); },
            2) > 1.8);

  // A plane wave of the image has no fan, and so no such factor.
  const Vector_2 slope = norm.metric() * Vector_2(1, -2) / norm({1, -2});
  const auto wave = [&](const Vector_2& p) {
    return slope.dot(Vector_2(p.x(), p.y() + 0.2 * std::sin(3 * p.x())));
  };
  const auto wave_error = [&](std::size_t n) {
    const auto mesh = box<2>(n, 0.24);
    const auto domain = OUM::make_domain(mesh);
    const auto goal = OUM::to(OUM::Set(domain).add_boundary(wave));
    return errors(mesh,
                  OUM::solve(domain, OUM::Metric_weight_2(metric), goal, OUM::Guided_scheme{1}),
                  wave)
        .mean;
  };
  CHECK(std::log2(wave_error(41) / wave_error(161)) / 2 > 0.8);
}

TEST_CASE("The paper's example is not blended across its ridges") {
  const auto mesh = box<2>(45, GENERATE(0.0, 0.24));
  const auto exact = [](const Vector_2& p) {
    return std::min((1 - std::abs(p.x())) / 3, 1 - std::abs(p.y()));
  };
  const auto domain = OUM::make_domain(mesh);
  const auto goal = OUM::to(OUM::Boundary());
  const auto g = [](const Vector_2&, const Vector_2& u) {
    return std::max(std::abs(u.x()) / 3, std::abs(u.y()));
  };
  CHECK(errors(mesh, OUM::solve(domain, OUM::Box_weight_2({3, 1}), goal), exact).worst < 1e-10);
  CHECK(errors(mesh, OUM::solve(domain, g, goal), exact).worst < 1e-7);
}

TEST_CASE("A varying rectangle converges, and its kinks dent no plane") {
  const OUM::Box_weight_2 weight([](const Vector_2& p) { return Vector_2(2 + p.x(), 1); });
  const auto run = [&](std::size_t n) {
    const auto mesh = box<2>(n, 0.24);
    return errors(mesh, OUM::solve(OUM::make_domain(mesh), weight, OUM::to(Vector_2(0.1, 0))),
                  [](const Vector_2& p) {
                    return std::max(std::abs(std::log((2 + p.x()) / 2.1)), std::abs(p.y()));
                  });
  };
  const Errors coarse = run(33), fine = run(129);
  CHECK(fine.mean < 0.5 * coarse.mean);
  CHECK(fine.deficit < 1e-3);
}

TEST_CASE("A callable with no symmetry is solved") {
  const auto mesh = box<2>(33, 0.24);
  const Vector_2 target(0.1, 0.15);
  const auto g = [](const Vector_2&, const Vector_2& u) {
    return std::pow(std::pow(u.x(), 4) + std::pow(u.x() + 2 * u.y(), 4), 0.25) + 0.3 * u.x();
  };
  const auto solution = OUM::solve(OUM::make_domain(mesh), g, OUM::to(target));
  CHECK(errors(mesh, solution, [&](const Vector_2& p) { return g(p, target - p); }).worst < 1e-8);
  CHECK(solution.warnings().empty());
}

TEST_CASE("Guided and classic agree where no formula is known") {
  const auto mesh = box<2>(65, 0.24);
  const auto domain = OUM::make_domain(mesh);
  const OUM::Drift_weight weight(
      OUM::Elliptic_weight_2(1.5, 1, [](const Vector_2& p) { return Vector_2(1, p.x() * p.y()); }),
      [](const Vector_2& p) { return Vector_2(-0.3 * p.y(), 0.3 * p.x()); });
  const auto goal = OUM::to(Vector_2(0.3, -0.2));
  const auto classic = OUM::solve(domain, weight, goal, OUM::Classic_scheme());
  for (const int order : {1, 2}) {
    const auto guided = OUM::solve(domain, weight, goal, OUM::Guided_scheme{order});
    CHECK(errors(mesh, guided, [&](const Vector_2&, std::size_t v) {
            return classic.value(v);
          }).worst < 0.04);
  }
}
