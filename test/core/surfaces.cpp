// Steps follow a surface, across creases and never between sheets.

#include "Fine_graph.h"
#include "checks.h"

TEST_CASE("Distances on a sphere converge at second order") {
  const auto error = [](std::size_t n) {
    const auto mesh = sphere(n, 0.2);
    const auto solution = OUM::solve(OUM::make_domain(mesh), OUM::Isotropic_weight_3(), OUM::to(0));
    return errors(mesh, solution,
                  [&](const Vector_3& p) {
                    return std::acos(std::clamp(p.dot(mesh.points[0]), -1.0, 1.0));
                  })
        .mean;
  };
  CHECK(error(41) < 5e-4);
  CHECK(error(21) > 3.3 * error(41));
}

TEST_CASE("A folded sheet is a flat one") {
  const auto flat = box<2>(33, GENERATE(0.0, 0.24));
  const double angle = GENERATE(0.5, 1.5, 3.14);
  CAPTURE(angle);
  const auto mesh = mapped<3>(flat, [&](const Vector_2& p) {
    return p.x() > 0 ? Vector_3(p.x() * std::cos(angle), p.y(), p.x() * std::sin(angle))
                     : Vector_3(p.x(), p.y(), 0);
  });
  const auto domain = OUM::make_domain(mesh);
  const std::size_t target = 33 * 10 + 10;
  for (const double ratio : {1.0, 4.0}) {
    const auto exact = [&](const Vector_3&, std::size_t v) {
      const Vector_2 step = flat.points[v] - flat.points[target];
      return std::hypot(step.x(), ratio * step.y());
    };
    const auto solution =
        OUM::solve(domain, OUM::Elliptic_weight_3(1 / ratio, 1, {0, 1, 0}), OUM::to(target));
    CHECK(errors(mesh, solution, exact).worst < 1e-7);
    const auto path = solution.path(mesh.points.size() - 1);
    CHECK(flaw(mesh, path).empty());
    CHECK(path.cost == Approx(exact({}, mesh.points.size() - 1)));
  }
}

TEST_CASE("On a cube, the way to the far corner crosses one edge") {
  const auto mesh = cube_surface(9, GENERATE(0.0, 0.24));
  const auto solution =
      OUM::solve(OUM::make_domain(mesh), OUM::Isotropic_weight_3(), OUM::to(Vector_3(-2, -2, -2)));
  CHECK(solution.value({1, 1, 1}) == Approx(std::sqrt(20)).epsilon(2e-3));
  CHECK(solution.path({1, 1, 1}).length == Approx(std::sqrt(20)).epsilon(2e-3));
}

TEST_CASE("A slope costs more uphill") {
  const double incline = 0.5;
  const auto flat = box<2>(17);
  const auto mesh = mapped<3>(flat, [&](const Vector_2& p) {
    return Vector_3(p.x() * std::cos(incline), p.y(), p.x() * std::sin(incline));
  });
  const OUM::Solver solver(OUM::make_domain(mesh), OUM::Slope_weight(4, -0.5, 1));
  const auto there = solver.solve(OUM::to(8 * 17 + 8)), back = solver.solve(OUM::from(8 * 17 + 8));
  CHECK(there.value(mesh.points[8 * 17 + 8] - Vector_3(std::cos(incline), 0, std::sin(incline))) ==
        Approx(1 + 4 * std::sin(incline)));
  CHECK(back.value(mesh.points[8 * 17 + 8] - Vector_3(std::cos(incline), 0, std::sin(incline))) ==
        Approx(1 - 0.5 * std::sin(incline)));
  CHECK(there.value(8) == Approx(1 + std::sin(incline)));
}

TEST_CASE("On rough hills, a drift and a slope agree with a fine graph") {
  const auto mesh = mapped<3>(box<2>(25, 0.2, GENERATE(1U, 2U)), [](const Vector_2& p) {
    return Vector_3(p.x(), p.y(),
                    0.3 * std::sin(4 * p.x()) * std::cos(5 * p.y()) + 0.3 * std::abs(p.x()));
  });
  const auto domain = OUM::make_domain(mesh);
  const auto check = [&](const auto& solver, const auto& cost) {
    const auto graph =
        Fine_graph<2, 3>(mesh, 8).values(100, [&](std::size_t cell, const Vector_3& step) {
          const auto& [a, b, c] = mesh.cells[cell];
          return cost(
              (mesh.points[b] - mesh.points[a]).cross(mesh.points[c] - mesh.points[a]).normalized(),
              step);
        });
    const Errors found = errors(mesh, solver.solve(OUM::to(100)),
                                [&](const Vector_3&, std::size_t v) { return graph[v]; });
    CHECK(found.mean < 0.015);
    CHECK(found.worst < 0.06);
  };
  const Vector_3 wind(0.4, 0.2, 0.1);
  check(OUM::Solver(domain, OUM::Drift_weight(OUM::Isotropic_weight_3(), wind)),
        [&](const Vector_3& normal, const Vector_3& step) {
          return drift_time<3>(step, wind - wind.dot(normal) * normal);
        });
  check(OUM::Solver(domain, OUM::Slope_weight(0.5, -0.5, 0)),
        [&](const Vector_3&, const Vector_3& step) { return step.norm() + 0.5 * step.z(); });
}

TEST_CASE("A drum of slivers, as CAD exports it, does not let values sink") {
  constexpr std::size_t n = 48;
  OUM::Indexed_mesh<2, 3> mesh;
  for (std::size_t i = 0; i < n; ++i) {
    const double turn = 2 * pi * static_cast<double>(i) / n;
    for (const double z : {0.0, 1.5})
      mesh.points.emplace_back(std::cos(turn), std::sin(turn), z);
    const std::size_t a = 2 * i, b = 2 * ((i + 1) % n);
    mesh.cells.insert(mesh.cells.end(), {{a, b, a + 1}, {b, b + 1, a + 1}});
    if (i > 0 && i + 1 < n)
      mesh.cells.insert(mesh.cells.end(), {{0, b, a}, {1, a + 1, b + 1}});
  }
  const std::size_t target = GENERATE(0U, 13U, 40U, 71U);
  const auto graph = Fine_graph<2, 3>(mesh, 60).values(
      target, [](std::size_t, const Vector_3& step) { return step.norm(); });
  const auto solution =
      OUM::solve(OUM::make_domain(mesh), OUM::Isotropic_weight_3(), OUM::to(target));
  const Errors found =
      errors(mesh, solution, [&](const Vector_3&, std::size_t v) { return graph[v]; });
  CHECK(found.deficit < 0.1);
  CHECK(found.worst < 0.2);
}

TEST_CASE("A polyline follows a surface") {
  const auto mesh = sphere(17, 0.2);
  const auto domain = OUM::make_domain(mesh);
  const auto equator =
      OUM::Set(domain).add_polyline({{1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}, {1, 0, 0}});
  CHECK(errors(mesh, OUM::solve(domain, OUM::Isotropic_weight_3(), OUM::to(equator)),
               [](const Vector_3& p) { return std::asin(std::min(1.0, std::abs(p.z()))); })
            .worst < 0.03); // a third of an edge
}

TEST_CASE(
    "A polygon on a surface turns counterclockwise from its axis, by the faces' orientation") {
  // The cells of a box have either orientation.
  auto flat = box<2>(21, 0.2);
  const double side = GENERATE(1.0, -1.0);
  for (auto& [a, b, c] : flat.cells) {
    const Vector_2 u = flat.points[b] - flat.points[a], v = flat.points[c] - flat.points[a];
    if (side * (u.x() * v.y() - u.y() * v.x()) < 0)
      std::swap(b, c);
  }
  const auto mesh = mapped<3>(flat, [](const Vector_2& p) {
    return p.x() > 0 ? Vector_3(0.6 * p.x(), p.y(), 0.8 * p.x()) : Vector_3(p.x(), p.y(), 0);
  });
  const OUM::Polygon_weight_3 weight({{1, 0}, {0, 2}, {-3, 0}, {0, -4}}, {0, 1, 0});
  const std::size_t source = 21 * 7 + 5;
  const auto solution = OUM::solve(OUM::make_domain(mesh), weight, OUM::from(source));
  CHECK(errors(mesh, solution, [&](const Vector_3&, std::size_t v) {
          const Vector_2 step = flat.points[v] - flat.points[source];
          const double ahead = step.y(), left = -side * step.x();
          return std::max(ahead, -ahead / 3) + std::max(left / 2, -left / 4);
        }).worst < 1e-7);
}
