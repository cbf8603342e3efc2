// Paths arrive, stay in the domain, and are close to optimal.

#include "checks.h"

namespace {

/// Traces from vertices, edges and cells of a mesh with random holes and a random rough weight.
/// Adds to `ratios` each path's cost over its value.
template <int K, int N>
void trace_at_random(const OUM::Indexed_mesh<K, N>& mesh, unsigned seed, int count,
                     std::vector<double>& ratios) {
  Random random(seed);
  const double holes = seed % 3 * 0.08, decades = seed % 4 * 2;
  const auto domain = OUM::make_domain(mesh, {[&](std::size_t) { return random(0, 1) > holes; }});
  const auto speed = [&](std::size_t) { return std::pow(10, random(-decades, 0)); };
  const OUM::Field<N, double> along =
      seed % 5 == 0 ? OUM::on_vertices(domain, speed) : OUM::on_cells(domain, speed);
  const double ratio = random(1, 8);
  const auto scaled = [&](const auto& factor) {
    return OUM::Field<N, std::decay_t<decltype(factor)>>(
        [=](const OUM::Place<N>& place) -> std::decay_t<decltype(factor)> {
          return along(place) * factor;
        },
        decades == 0 ? OUM::Variation::none : along.variation());
  };
  const Vector<N> axis = random.point<N>();
  const OUM::Drift_weight ellipse(OUM::Elliptic_weight<N>(scaled(ratio), scaled(1.0), axis),
                                  scaled(Vector<N>(random.point<N>(0.5))));
  const auto solver =
      seed % 7 == 0
          ? OUM::Solver(domain,
                        OUM::Box_weight<N>(scaled(Vector<N>(Vector<N>::LinSpaced(ratio, 1))), axis))
      : seed % 7 == 1 && N == 2
          ? OUM::Solver(domain, ellipse, OUM::Classic_scheme())
          : OUM::Solver(domain, ellipse, OUM::Guided_scheme{seed % 7 == 2 ? 1 : 2});

  using Location = typename decltype(domain)::Location;
  const auto pick = [&] {
    const std::size_t index = random.below(domain.number_of_cells());
    Location location{domain.cell(index), {}, index};
    const std::size_t corners = 1 + random.below(K + 1);
    double rest = 1;
    for (std::size_t j = 0; j < corners; ++j)
      rest -= location.coordinates[j] = j + 1 == corners ? rest : rest * random(0, 1);
    return location;
  };
  const Location end = pick();
  const bool is_from = seed % 2 == 0;
  const auto solution = solver.solve(is_from ? OUM::from(end) : OUM::to(end));
  for (int i = 0; i < count; ++i) {
    const Location start = i == 0 ? end : pick();
    if (!solution.is_reached(start))
      continue;
    const auto path = solution.path(start);
    CAPTURE(K, N, seed, i);
    REQUIRE(flaw(mesh, path) == ""); // NOLINT(readability-container-size-empty): shows the flaw
    REQUIRE((path.points.front() - domain.point(is_from ? end : start)).norm() < 1e-12);
    REQUIRE((path.points.back() - domain.point(is_from ? start : end)).norm() < 1e-12);
    if (seed % 5 != 0) { // the weight is constant in each cell
      double sum = 0;
      for (std::size_t k = 0; k < path.segments.size(); ++k) {
        const Vector<N> step = path.points[k + 1] - path.points[k];
        const auto& segment = path.segments[k];
        sum += step.norm() * solver.weight(*domain.locate(segment.cell, segment.source), step);
      }
      REQUIRE(path.cost == Approx(sum).epsilon(1e-6).margin(1e-9));
    }
    ratios.push_back(path.cost == path.value ? 1 : path.cost / path.value);
  }
}

} // namespace

TEST_CASE("Over 10,000 paths through holes, slits and rough weights all arrive, at their cost") {
  std::vector<double> ratios;
  for (unsigned seed = 0; seed < 35; ++seed) {
    // Fewer where speeds are at vertices: their costs take long to integrate.
    const double jitter = seed % 11 < 4 ? 0 : 0.2;
    trace_at_random(with_slit(box<2>(9, jitter, seed)), seed, seed % 5 == 0 ? 30 : 330, ratios);
    trace_at_random(cube_surface(4, jitter, seed), seed, seed % 5 == 0 ? 10 : 50, ratios);
    if (seed < 12)
      trace_at_random(with_slit(box<3>(5, 0.7 * jitter, seed)), seed, 20, ratios);
  }
  REQUIRE(ratios.size() >= 10000);
  // On meshes this coarse for their weights, a single value may be far from its path's cost.
  std::sort(ratios.begin(), ratios.end());
  CHECK(ratios[ratios.size() / 10] > 0.9);
  CHECK(ratios[ratios.size() / 2] == Approx(1).epsilon(0.01));
  CHECK(ratios[ratios.size() * 9 / 10] < 1.4);
}

TEST_CASE("On 16k vertices a curved ray costs within 0.1% of the optimum, and never less") {
  // Where speed grows linearly with y, rays are arcs of circles.
  const auto mesh = box<2>(129, 0.24);
  const Vector_2 source(-0.8, -0.6);
  const auto solution = OUM::solve(
      OUM::make_domain(mesh),
      OUM::Isotropic_weight_2([](const Vector_2& p) { return p.y() + 1.5; }), OUM::from(source));
  Random random(4);
  for (int i = 0; i < 20; ++i) {
    const Vector_2 end = random.point<2>().cwiseProduct(Vector_2(0.9, 0.6)) - Vector_2(0, 0.3);
    const double exact = std::acosh(1 + (end - source).squaredNorm() / (2 * (end.y() + 1.5) * 0.9));
    const auto path = solution.path(end);
    CHECK(path.cost >= exact * (1 - 1e-9));
    CHECK(path.cost <= exact * 1.001);
    CHECK(path.value == solution.value(end));
    CHECK(path.points.front() == source);
    CHECK(path.points.back() == end);
  }
}

TEST_CASE("A path from a ridge picks one side") {
  const auto domain = OUM::make_domain(box<2>(33, GENERATE(0.0, 0.24)));
  const auto goal = OUM::to(OUM::Set(domain).add_point({-0.5, 0}).add_point({0.5, 0}));
  const auto solution = OUM::solve(domain, OUM::Isotropic_weight_2(), goal);
  for (const double y : {0.0, 0.71, -1.0}) {
    const auto path = solution.path({0, y});
    CHECK(path.length == Approx(std::hypot(0.5, y)).epsilon(1e-6));
    CHECK(path.points.back().x() == (path.label == 0 ? -0.5 : 0.5));
    CHECK(std::abs(solution.characteristic({0, y}).x()) ==
          Approx(0.5 / std::hypot(0.5, y)).epsilon(1e-6));
  }
}

TEST_CASE("Both ends may be in one cell, or at one point") {
  const auto solution = OUM::solve(OUM::make_domain(box<2>(2)), OUM::Isotropic_weight_2(2),
                                   OUM::to(Vector_2(0.5, -0.5)));
  const auto near = solution.path({0.8, -0.1}), same = solution.path({0.5, -0.5});
  CHECK(near.points.size() == 2);
  CHECK(near.cost == Approx(0.25));
  CHECK(near.value == Approx(0.25));
  CHECK(same.points.size() == 1);
  CHECK(same.cost == 0);
  CHECK(solution.path({1.1, 0}).status == OUM::Path_status::outside);
  CHECK(solution.path({std::nan(""), 0}).status == OUM::Path_status::outside);
}
