// Tetrahedra, with every kind of profile and both schemes.

#include "checks.h"

TEST_CASE("Every profile works in a volume") {
  const auto mesh = box<3>(6, GENERATE(0.0, 0.15));
  const auto domain = OUM::make_domain(mesh);
  const Vector_3 target(0.1, -0.07, 0.05), drift(0.3, 0.2, -0.4);
  const auto check = [&](const auto& weight, const auto& cost) {
    const auto exact = [&](const Vector_3& p) { return cost(Vector_3(target - p)); };
    const auto solution = OUM::solve(domain, weight, OUM::to(target));
    CHECK(errors(mesh, solution, exact).worst < 1e-6);
    CHECK(flaw(mesh, solution.path(3)).empty());
    CHECK(solution.path(3).cost == Approx(exact(mesh.points[3])).epsilon(1e-3));
    const Errors classic =
        errors(mesh, OUM::solve(domain, weight, OUM::to(target), OUM::Classic_scheme()), exact);
    CHECK(classic.mean < 0.4 * 2 / 5); // of the spacing
    CHECK(classic.deficit < 1e-9);
  };
  check(OUM::Elliptic_weight_3(2, 1, 0.8, {0, 0, 1}, {1, 0, 1}),
        [](const Vector_3& v) { return v.cwiseQuotient(Vector_3(1, 0.8, 2)).norm(); });
  check(OUM::Drift_weight(OUM::Isotropic_weight_3(), drift),
        [&](const Vector_3& v) { return drift_time(v, drift); });
  check(
      OUM::Polytope_weight_3({{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 2}, {0, 0, -2}}),
      [](const Vector_3& v) { return std::abs(v.x()) + std::abs(v.y()) + std::abs(v.z()) / 2; });
  check([](const Vector_3&, const Vector_3& u) { return 1 + 0.3 * u.x(); },
        [](const Vector_3& v) { return v.norm() + 0.3 * v.x(); });
}

TEST_CASE("The way out of a volume is exact") {
  const auto mesh = box<3>(11, GENERATE(0.0, 0.15));
  const Ellipse<3> norm(3);
  const Vector_3 speeds = norm.metric().inverse().diagonal().cwiseSqrt();
  CHECK(
      errors(mesh, OUM::solve(OUM::make_domain(mesh), norm.weight(), OUM::to(OUM::Boundary())),
             [&](const Vector_3& p) { return ((1 - p.array().abs()) / speeds.array()).minCoeff(); })
          .worst < 1e-7);
}

TEST_CASE("A plane wave stays one along the faces and edges of a volume") {
  const auto mesh = box<3>(9);
  const auto domain = OUM::make_domain(mesh);
  std::vector<std::size_t> face;
  for (std::size_t v = 0; v < mesh.points.size(); v += 9)
    face.push_back(v);
  const auto solution =
      OUM::solve(domain, OUM::Isotropic_weight_3(), OUM::to(OUM::Set(domain).add_region(face)),
                 OUM::Guided_scheme{GENERATE(1, 2)});
  CHECK(errors(mesh, solution, [](const Vector_3& p) { return p.x() + 1; }).worst < 1e-9);
}

TEST_CASE("A wall in a volume is passed by its edge") {
  const auto whole = box<3>(13, GENERATE(0.0, 0.15));
  const auto mesh = with_slit(whole);
  const Vector_3 target(-0.4, -0.35, -0.45);
  const Vector_2 tip(0, 0.5);
  const auto exact = [&](const Vector_3& p, std::size_t v) {
    const bool is_hidden =
        (p.x() > 1e-9 || v >= whole.points.size()) &&
        target.y() - target.x() * (p.y() - target.y()) / (p.x() - target.x()) < 0.5;
    return is_hidden ? std::hypot((p.head<2>() - tip).norm() + (target.head<2>() - tip).norm(),
                                  p.z() - target.z())
                     : (p - target).norm();
  };
  const auto domain = OUM::make_domain(mesh);
  const auto solution = OUM::solve(domain, OUM::Isotropic_weight_3(), OUM::to(target));
  CHECK(errors(mesh, solution, exact).worst < 0.025);
  const Errors classic = errors(
      mesh, OUM::solve(domain, OUM::Isotropic_weight_3(), OUM::to(target), OUM::Classic_scheme()),
      exact);
  CHECK(classic.deficit < 1e-9);
  CHECK(classic.worst < 2.0 / 12); // the spacing
  const auto path = solution.path({0.1, -0.9, 0.8});
  CHECK(flaw(mesh, path).empty());
  CHECK(path.cost == Approx(exact({0.1, -0.9, 0.8}, 0)).epsilon(0.01));
}

TEST_CASE("Layers in a volume refract") {
  const auto mesh = box<3>(17, 0.15);
  const auto domain = OUM::make_domain(mesh);
  const OUM::Isotropic_weight_3 weight(OUM::on_cells(
      domain, [&](std::size_t cell) { return centre(mesh, cell).x() > 0 ? 2.0 : 1.0; }));
  const auto solution = OUM::solve(domain, weight, OUM::from(Vector_3(-0.5, 0, 0)));
  CHECK(errors(mesh, solution, [](const Vector_3& p) {
          const double along = p.tail<2>().norm();
          const auto time = [&](double y) {
            return std::hypot(0.5, y) + std::hypot(p.x(), along - y) / 2;
          };
          return p.x() < 0 ? std::nan("")
                           : boost::math::tools::brent_find_minima(time, 0.0, along, 40).second;
        }).worst < 0.02);
}
