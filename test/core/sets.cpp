// Every kind of set, with values and labels.

#include "checks.h"

namespace {

double distance_to_segment(const Vector_2& p, const Vector_2& a, const Vector_2& b) {
  return (a + std::clamp((p - a).dot(b - a) / (b - a).squaredNorm(), 0.0, 1.0) * (b - a) - p)
      .norm();
}

} // namespace

TEST_CASE("The boundary takes an exit cost") {
  const auto mesh = box<2>(33, 0.24);
  const auto domain = OUM::make_domain(mesh);
  OUM::Set set(domain);
  set.add_boundary([](const Vector_2& p) { return 0.6 * p.x(); });
  const auto solution = OUM::solve(domain, OUM::Isotropic_weight_2(), OUM::to(set));
  CHECK(errors(mesh, solution, [](const Vector_2& p) {
          return std::min({0.6 * p.x() + 0.8 * (1 - std::abs(p.y())), 1.6 - p.x(), 0.4 + p.x()});
        }).worst < 1e-8);
  const auto path = solution.path({0.3, 0.9});
  CHECK(path.cost == Approx(0.26));
  CHECK(path.costs.back() == Approx(0.125));
}

TEST_CASE("Labels give the Voronoi partition") {
  const auto mesh = box<2>(41, 0.24);
  const auto domain = OUM::make_domain(mesh);
  const Ellipse<2> norm(2);
  Random random(GENERATE(1U, 2U, 3U));
  OUM::Set set(domain);
  std::vector<std::pair<Vector_2, double>> sites;
  for (int i = 0; i < 6; ++i) {
    // The second is close to the first, and some are so dear that they are never the cheapest.
    const Vector_2 site = i == 1 ? Vector_2(0.97 * sites[0].first) : random.point<2>();
    sites.emplace_back(site, i < 2 ? 0 : random(0, 1));
    set.add_point(sites.back().first, sites.back().second);
  }
  const auto solution = OUM::solve(domain, norm.weight(), OUM::to(set));
  for (std::size_t v = 0; v < mesh.points.size(); ++v) {
    std::vector<double> costs;
    costs.reserve(sites.size());
    for (const auto& [site, value] : sites)
      costs.push_back(value + norm(site - mesh.points[v]));
    const double least = *std::min_element(costs.begin(), costs.end());
    REQUIRE(solution.value(v) == Approx(least).margin(2e-3));
    REQUIRE(costs.at(static_cast<std::size_t>(solution.label(v))) == Approx(least).margin(2e-3));
  }
}

TEST_CASE("Separate points are no segment, and a region is") {
  const auto mesh = box<2>(5);
  const auto domain = OUM::make_domain(mesh);
  const std::vector<std::size_t> ends{12, 13};
  const Ellipse<2> norm(3);
  const auto points = OUM::to(OUM::Set(domain).add_points(ends));
  const auto exact = [&](const Vector_2& p) {
    return std::min(norm(p), norm(p - Vector_2(0.5, 0)));
  };
  const auto guided = OUM::solve(domain, norm.weight(), points);
  CHECK(errors(mesh, guided, exact).worst < 1e-9);
  CHECK(guided.value({0.25, 0}) == Approx(norm({0.25, 0})));
  // The fast axis leads from vertex 18 to the middle between the two points.
  CHECK(OUM::solve(domain, OUM::Elliptic_weight_2(1, 0.1, {0.5, 1}), points, OUM::Classic_scheme())
            .value(18) == Approx(std::sqrt(5.2)).epsilon(1e-7));
  const auto region = OUM::to(OUM::Set(domain).add_region(ends));
  CHECK(OUM::solve(domain, norm.weight(), region).value({0.25, 0}) == 0);
  CHECK(OUM::solve(domain, OUM::Elliptic_weight_2(1, 0.1, {0.5, 1}), region, OUM::Classic_scheme())
            .value(18) == Approx(std::hypot(0.25, 0.5)).epsilon(0.01));
}

TEST_CASE("A polyline may lie anywhere") {
  const auto mesh = box<2>(33, GENERATE(0.0, 0.24));
  const auto domain = OUM::make_domain(mesh);
  const Vector_2 a(-0.5, -0.5), b(0.25, 0.25), c(0.71, -0.13);
  const auto goal = OUM::to(OUM::Set(domain).add_polyline({a, b, c}, 2.0, 7));
  const auto exact = [&](const Vector_2& p) {
    return 2 + std::min(distance_to_segment(p, a, b), distance_to_segment(p, b, c));
  };
  const auto solution = OUM::solve(domain, OUM::Isotropic_weight_2(), goal);
  // The fan at the bend starts out narrower than a cell.
  CHECK(errors(mesh, solution, exact).worst < 6e-3);
  CHECK(errors(mesh, solution, exact).mean < 2e-4);
  CHECK(errors(mesh, OUM::solve(domain, OUM::Isotropic_weight_2(), goal, OUM::Classic_scheme()),
               exact)
            .worst < 0.05);
  const auto path = solution.path({-0.5, 0.3});
  CHECK(path.label == 7);
  CHECK(exact(path.points.back()) == Approx(2).margin(1e-12));
  CHECK(path.cost == Approx(exact({-0.5, 0.3})));
}

TEST_CASE("Each edge of a boundary is a piece of its own beside a point") {
  const auto mesh = box<2>(17, 0.24);
  const auto domain = OUM::make_domain(mesh);
  const Vector_2 point(0.83, 0.1);
  const auto goal = OUM::to(OUM::Set(domain).add_point(point).add_boundary());
  CHECK(errors(mesh, OUM::solve(domain, OUM::Isotropic_weight_2(), goal), [&](const Vector_2& p) {
          return std::min((p - point).norm(), 1 - p.cwiseAbs().maxCoeff());
        }).worst < 1e-7);
}

TEST_CASE("A polyline crosses a slit, but not a hole") {
  const auto mesh = with_slit(box<2>(17, 0.2));
  const auto domain = OUM::make_domain(mesh);
  const auto goal = OUM::to(OUM::Set(domain).add_polyline({{-0.8, -0.3}, {0.8, -0.3}}));
  CHECK(OUM::solve(domain, OUM::Isotropic_weight_2(), goal).value({0.4, -0.9}) == Approx(0.6));
  const auto holed =
      OUM::make_domain(mesh, {[&](std::size_t c) { return centre(mesh, c).norm() > 0.5; }});
  OUM::Set set(holed);
  CHECK(mentions(complaint<OUM::Set_error>([&] {
                   set.add_polyline({{-0.8, 0.1}, {0.8, 0.1}});
                 }),
                 "leaves the domain"));
  CHECK(set.is_empty());
}

TEST_CASE("The mesh may merely cover the region") {
  const auto mesh = box<2>(65, 0.24);
  const auto domain = OUM::make_domain(mesh);
  OUM::Set set(domain);
  set.add_exterior([](const Vector_2& p) { return p.norm() < 0.8; },
                   [](const Vector_2& p) { return Vector_2(0.8 * p.normalized()); },
                   [](const Vector_2& p) { return 1 + p.squaredNorm(); });
  const auto exact = [](const Vector_2& p) { return 1.64 + std::max(0.0, 0.8 - p.norm()); };
  for (const auto& solution :
       {OUM::solve(domain, OUM::Isotropic_weight_2(), OUM::to(set)),
        OUM::solve(domain, OUM::Isotropic_weight_2(), OUM::to(set), OUM::Classic_scheme())}) {
    CHECK(errors(mesh, solution, exact).worst < 2.0 * 2 / 64); // the longest edge
    CHECK(solution.value(0) == Approx(1.64));
    CHECK(solution.path({0.93, 0.91}).points.size() == 1);
  }
}

TEST_CASE("An exit cost that breaks P1 is undercut by guided, and reported by classic") {
  const auto mesh = box<2>(17, 0.2);
  const auto domain = OUM::make_domain(mesh);
  const auto goal =
      OUM::to(OUM::Set(domain).add_boundary([](const Vector_2& p) { return 3 * (p.x() + 1); }));
  const auto guided = OUM::solve(domain, OUM::Isotropic_weight_2(), goal);
  CHECK(errors(mesh, guided, [](const Vector_2& p) { return p.x() + 1; }).worst < 1e-8);
  CHECK(mentions(
      OUM::solve(domain, OUM::Isotropic_weight_2(), goal, OUM::Classic_scheme()).warnings().at(0),
      "P1"));
}
