// Estimates of the error are honest, and a tolerance is met.

#include "Fine_graph.h"
#include "Twist.h"
#include "checks.h"
#include "media.h"

namespace {

template <class Mesh, class Solution, class Exact>
void check_estimate(const Mesh& mesh, const Solution& solution, const Exact& exact) {
  const Errors truth = errors(mesh, solution, exact);
  const auto estimate = OUM::estimate_error(solution);
  CHECK(estimate.mean() > truth.mean / 2);
  CHECK(estimate.mean() < 5 * truth.mean);
  CHECK(estimate.max() > truth.worst / 2);
  CHECK(estimate.max() < 5 * truth.worst);
  CHECK(estimate.undecided() == 0);
}

/// \returns the refinement, which must have had work to do
template <class Mesh, class Solution, class Exact>
auto check_tolerance(const Mesh& mesh, const Solution& solution, double tolerance,
                     const Exact& exact) {
  double highest = 0;
  for (std::size_t v = 0; v < mesh.points.size(); ++v)
    highest = std::max(highest, std::abs(solution.value(v)));
  CHECK(errors(mesh, solution, exact).worst > 2 * tolerance * highest);
  auto refined = OUM::refine(solution, tolerance);
  CHECK(refined.is_within_tolerance);
  CHECK(errors(mesh, refined.solution, exact).worst < 1.5 * tolerance * highest);
  return refined;
}

/// A speed of 2 + y makes the hyperbolic half-space.
template <int N>
double hyperbolic_distance(const Vector<N>& a, const Vector<N>& b) {
  return std::acosh(1 + (a - b).squaredNorm() / (2 * (2 + a.y()) * (2 + b.y())));
}

const Vector_2 aside(0.6, 0.3);

} // namespace

TEST_CASE("An estimate is within a small factor of the error, on smooth weights") {
  const auto mesh = box<2>(41, 0.25);
  const Twist<2> twist{GENERATE(1.0, 4.0)};
  const auto exact = [&](const Vector_2& p) { return twist.distance(p, aside); };
  check_estimate(mesh, OUM::solve(OUM::make_domain(mesh), twist.weight(), OUM::to(aside)), exact);

  const auto volume = box<3>(9, 0.2);
  const Twist<3> gentle{twist.turn / 4, 0.25};
  const Vector_3 target(0.5, 0.3, 0.1);
  check_estimate(volume, OUM::solve(OUM::make_domain(volume), gentle.weight(), OUM::to(target)),
                 [&](const Vector_3& p) { return gentle.distance(p, target); });
}

TEST_CASE("On hills with a speed for each face, the estimate holds and a tolerance is met") {
  const auto mesh = hills(15);
  const auto domain = OUM::make_domain(mesh);
  const auto speeds =
      by_centre(mesh, [random = Random(2)](const Vector_3&) mutable { return random(1, 4); });
  const std::size_t target = 100;
  const auto limit = graph_limit(mesh, 64, target, [&](std::size_t cell, const Vector_3& step) {
    return step.norm() / speeds[cell];
  });
  const auto exact = [&](const Vector_3&, std::size_t v) { return limit[v]; };
  const auto solution =
      OUM::solve(domain, OUM::Isotropic_weight_3(OUM::on_cells(domain, speeds)), OUM::to(target));
  check_estimate(mesh, solution, exact);
  const auto refined = check_tolerance(mesh, solution, 5e-4, exact).solution;

  // Paths and sensitivities speak of the user's cells.
  const auto path = refined.path(std::size_t(3));
  CHECK(flaw(mesh, path, 1e-6) == ""); // NOLINT(readability-container-size-empty): shows the flaw
  CHECK(path.cost == Approx(limit[3]).epsilon(3e-4));
  CHECK(refined.sensitivity(std::size_t(3)).sum() == Approx(path.cost));
  CHECK(refined.acceptance_order().size() == mesh.points.size());
  CHECK(refined.is_complete());
}

TEST_CASE("Refinement stays where the trouble is") {
  const auto mesh = box<2>(33, 0.25);
  const Twist<2> twist{3, 0.004};
  const auto solution = OUM::solve(OUM::make_domain(mesh), twist.weight(), OUM::to(aside));
  const auto exact = [&](const Vector_2& p) { return twist.distance(p, aside); };
  const auto refined = check_tolerance(mesh, solution, 1e-3, exact);
  CHECK(refined.last_round.number >= 3);
  const std::size_t parts = 32U << refined.last_round.number; // of a side, had all been split
  CHECK(4 * refined.last_round.vertices < parts * parts);
  for (const Vector_2& between : {Vector_2(-0.7, -0.33), Vector_2(0.21, 0.9)})
    CHECK(refined.solution.value(between) == Approx(exact(between)).margin(3e-3));

  // It can be judged, and refined further.
  CHECK(OUM::estimate_error(refined.solution).max() < OUM::estimate_error(solution).max() / 3);
  CHECK(OUM::refine(refined.solution, 1e-3).last_round.number == 1);
}

TEST_CASE("A tolerance is met in a volume, from a field at its vertices") {
  const auto mesh = box<3>(5, 0.2);
  const auto domain = OUM::make_domain(mesh);
  const OUM::Isotropic_weight_3 weight(
      OUM::on_vertices(domain, [&](std::size_t v) { return 2 + mesh.points[v].y(); }));
  const Vector_3 source(0.1, -0.4, 0.2);
  // Rays from the highest vertices would leave the box.
  check_tolerance(mesh, OUM::solve(domain, weight, OUM::from(source)), 1e-3,
                  [&](const Vector_3& p) {
                    return p.y() < 0.8 ? hyperbolic_distance(p, source) : std::nan("");
                  });
}

TEST_CASE("Every kind of set, its exit costs and its labels survive refinement") {
  const auto mesh = with_slit(box<2>(9, 0.25));
  const auto domain = OUM::make_domain(mesh);
  const auto rise = OUM::on_vertices(domain, [&](std::size_t v) { return mesh.points[v].y() / 5; });
  OUM::Set set(domain);
  set.add_polyline({Vector_2(-0.8, -1), Vector_2(-0.8, 1)}, rise);
  set.add_point(Vector_2(0.53, -0.41), -0.1);
  set.add_faces(std::vector{mesh.cells.back()}, 5);
  const Vector_2 drift(0.3, 0);
  const auto solution =
      OUM::solve(domain, OUM::Drift_weight(OUM::Isotropic_weight_2(), drift), OUM::from(set));
  OUM::Refinement_options<std::decay_t<decltype(domain)>> options;
  options.max_vertices = 4000;
  const auto refined = OUM::refine(solution, 1e-30, options);
  CHECK(refined.last_round.number >= 2);
  // The slope across the line solves |slope| + drift . slope = 1.
  const double across = (std::sqrt(0.09 + 0.91 * 0.96) - 0.3) / 0.91;
  CHECK(refined.solution.value({-0.05, -0.4}) == Approx(-0.08 + 0.75 * across).margin(1e-8));
  CHECK(refined.solution.label({-0.05, -0.4}) == 0);
  const auto path = refined.solution.path({0.05, -0.4});
  CHECK(path.cost == Approx(drift_time<2>({-0.48, 0.01}, drift) - 0.1).margin(1e-9));
  CHECK(path.label == 1);
}

TEST_CASE("Refinement says what it reached when the limit on size comes first") {
  const auto mesh = box<2>(17, 0.25);
  const auto domain = OUM::make_domain(mesh);
  const auto solution = OUM::solve(domain, Twist<2>{3}.weight(), OUM::to(aside));
  OUM::Refinement_options<std::decay_t<decltype(domain)>> options;
  std::vector<OUM::Refinement_round> rounds;
  options.on_round = [&](const OUM::Refinement_round& round) { rounds.push_back(round); };
  options.max_vertices = 6000;
  const auto refined = OUM::refine(solution, 1e-9, options);
  CHECK_FALSE(refined.is_within_tolerance);
  REQUIRE(rounds.size() >= 2);
  CHECK(rounds.back().vertices <= 6000);
  CHECK(rounds.back().error < rounds.front().error);
  CHECK(refined.last_round.number == static_cast<int>(rounds.size()));

  options.on_step = [] { throw std::logic_error("cancelled"); };
  CHECK_THROWS_AS(OUM::refine(solution, 1e-9, options), std::logic_error);

  options.max_vertices = 300;
  const auto unrefined = OUM::refine(solution, 1e-3, options);
  CHECK_FALSE(unrefined.is_within_tolerance);
  CHECK(unrefined.error.max() == infinity);
  CHECK(unrefined.solution.value({0, 0}) == solution.value({0, 0}));
  CHECK_THROWS_AS(OUM::refine(solution, 0), OUM::Option_error);
}

TEST_CASE("After an early stop, refinement goes as far and no further") {
  const auto mesh = box<2>(25, 0.25);
  const auto domain = OUM::make_domain(mesh);
  const Twist<2> twist{2};
  const OUM::Solver solver(domain, twist.weight());
  OUM::Stop<std::decay_t<decltype(domain)>> at_value, at_site;
  at_value.max_value = 0.8;
  const auto stopped = solver.solve(OUM::to(aside), at_value);
  CHECK(OUM::estimate_error(stopped).undecided() == 0);
  const auto refined = OUM::refine(stopped, 2e-3).solution;
  CHECK_FALSE(refined.is_complete());
  for (std::size_t v = 0; v < mesh.points.size(); ++v)
    if (const double exact = twist.distance(mesh.points[v], aside); exact < 0.797)
      REQUIRE(refined.value(v) == Approx(exact).margin(2.4e-3));
    else if (exact > 0.803)
      REQUIRE_FALSE(refined.is_reached(v));

  const Vector_2 site(-0.2, 0.1);
  at_site.at_all = {site};
  const auto near = OUM::refine(solver.solve(OUM::to(aside), at_site), 2e-3).solution;
  CHECK(near.path(site).cost == Approx(twist.distance(site, aside)).epsilon(2e-3));
  CHECK_FALSE(near.is_reached({-1, -1}));
}

TEST_CASE("The classic scheme can be judged too") {
  const auto mesh = box<2>(17, 0.25);
  const OUM::Isotropic_weight_2 weight([](const Vector_2& p) { return 2 + p.y(); });
  const Vector_2 target(0.1, -0.4);
  check_estimate(mesh,
                 OUM::solve(OUM::make_domain(mesh), weight, OUM::to(target), OUM::Classic_scheme()),
                 [&](const Vector_2& p) { return hyperbolic_distance(p, target); });
}

TEST_CASE("A solution warns where the mesh is plainly too coarse, and is silent on a good one") {
  const auto mesh = box<2>(49, 0.25);
  const auto domain = OUM::make_domain(mesh);
  const auto bad = OUM::solve(domain, Twist<2>{12}.weight(), OUM::to(aside));
  REQUIRE(bad.warnings().size() == 1);
  CHECK(mentions(bad.warnings()[0], "too coarse"));
  CHECK(bad.unresolved_place().value_or(Vector_2(1, 1)).norm() < 0.6);

  CHECK(OUM::solve(domain, Twist<2>{1.5}.weight(), OUM::to(aside)).warnings().empty());
  const OUM::Isotropic_weight_2 step([](const Vector_2& p) { return p.x() > 0.11 ? 3.0 : 1.0; });
  CHECK(OUM::solve(domain, step, OUM::to(aside)).warnings().empty());
}
