// The speed profiles and their facet minima, against dense sampling.

#include "checks.h"

namespace {

template <int K, class Weight>
void check_facet_minima(const Weight& weight) {
  namespace internal = OUM::internal;
  const OUM::Place<K> place{Vector<K>::Zero(), Vector<K>::Zero(), 0, {}, {}};
  const auto profile = *weight.profile(place, OUM::Matrix<K>(OUM::Matrix<K>::Identity()));
  Random random(5);
  double excess = 0;
  for (int trial = 0; trial < 100; ++trial) {
    internal::Tuple<Vector<K>, K> points;
    internal::Numbers<K> values;
    for (int j = 0; j < K; ++j) {
      points[j] = trial % 10 == 0 && j == 1 ? points[0] : random.point<K>();
      values[j] = random(0, 0.5);
    }
    const auto update = [&](const internal::Numbers<K>& z) {
      return internal::combine(values, z) + profile(internal::combine(points, z));
    };
    const auto found = internal::facet_minimum(profile, points, values);
    REQUIRE(*std::min_element(found.begin(), found.end()) >= 0);
    REQUIRE(std::accumulate(found.begin(), found.end(), 0.0) == Approx(1));
    // The update is convex, so it is enough that nothing is lower towards any other point.
    for (int sample = 0; sample < 60; ++sample) {
      const auto other = internal::blend(internal::at_corner<K>(sample % K),
                                         internal::at_corner<K>((sample + 1) % K), random(0, 1));
      excess =
          std::max(excess, update(found) -
                               update(internal::blend(found, other, std::pow(10, random(-4, 0)))));
    }
  }
  CHECK(excess < 1e-6);
}

template <int K>
void check_all_profiles() {
  const Vector<K> drift = Vector<K>::Constant(0.1);
  const Ellipse<K> norm(4);
  check_facet_minima<K>(norm.weight());
  check_facet_minima<K>(OUM::Drift_weight(norm.weight(), drift));
  check_facet_minima<K>(
      OUM::Drift_weight(OUM::Box_weight<K>(Vector<K>::LinSpaced(3, 1), norm.axis), drift));
  const OUM::Callable_weight<K> kinked(
      [](const OUM::Place<K>&, const Vector<K>& u) { return u.cwiseAbs().sum(); },
      OUM::Variation::none);
  check_facet_minima<K>(OUM::Drift_weight(kinked, drift));
}

} // namespace

TEST_CASE("Facet minima are minima") {
  check_all_profiles<2>();
  check_all_profiles<3>();
}

TEST_CASE("A drift adds to the velocity, and drifts add up") {
  const auto domain = OUM::make_domain(box<2>(3));
  const auto here = *domain.locate({0.2, 0.1});
  const Vector_2 first(0.1, -0.05), second(0.05, 0.1), heading(0.6, 0.8);
  const auto check = [&](const auto& still) {
    const Vector_2 velocity =
        heading / OUM::Solver(domain, still).weight(here, heading) + first + second;
    const OUM::Solver solver(domain, OUM::Drift_weight(OUM::Drift_weight(still, first), second));
    CHECK(solver.weight(here, velocity) * velocity.norm() == Approx(1).epsilon(1e-12));
  };
  check(Ellipse<2>(3).weight());
  check(OUM::Box_weight_2({3, 1}, {1, 1}));
}

TEST_CASE("A polar that is not convex is solved by its hull, with a warning") {
  const auto mesh = box<2>(21, 0.2);
  // Nothing straight into the wind, which comes down the axis; tacking makes good 1.
  const OUM::Polygon_weight_2 polar({{0, 0}, {1, 1}, {-1, 1}, {-1, -1}, {1, -1}}, {0, 1});
  const auto solution = OUM::solve(OUM::make_domain(mesh), polar, OUM::to(Vector_2(0, 0)));
  CHECK(errors(mesh, solution, [](const Vector_2& p) { return p.cwiseAbs().maxCoeff(); }).worst <
        1e-9);
  REQUIRE(solution.warnings().size() == 1);
  CHECK(mentions(solution.warnings()[0], "not convex at the velocity (0, 0)"));
}

TEST_CASE("The hull of a polygon is that of every pair of its corners") {
  // Points of a lattice repeat, and lie on each other's sides. A turn makes that so only to
  // rounding.
  const auto domain = OUM::make_domain(box<2>(2));
  const auto cross = [](const Vector_2& a, const Vector_2& b) {
    return a.x() * b.y() - a.y() * b.x();
  };
  int refused = 0, dented = 0, convex = 0;
  for (unsigned seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Eigen::Rotation2Dd turn(seed % 3 == 0 ? random(0, 7) : seed % 3 * pi / 2);
    std::vector<Vector_2> lattice(seed % 12), corners;
    for (Vector_2& point : lattice) {
      point = random.point<2>(2.5).array().round();
      corners.emplace_back(turn * point);
    }
    // The least time to make good a step, by two legs.
    const auto time = [&](const Vector_2& step) {
      double least = step.isZero(0) ? 0 : infinity;
      for (const Vector_2& a : lattice)
        for (const Vector_2& b : lattice)
          if (cross(a, b) > 0 && cross(a, step) >= 0 && cross(step, b) >= 0)
            least = std::min(least, (cross(a, step) + cross(step, b)) / cross(a, b));
      return least;
    };
    std::vector<Vector_2> steps;
    for (int degrees = 1; degrees < 360; degrees += 5)
      steps.emplace_back(Eigen::Rotation2Dd(degrees * pi / 180) * Vector_2(1, 0));
    if (std::any_of(steps.begin(), steps.end(),
                    [&](const Vector_2& u) { return time(u) == infinity; })) {
      REQUIRE(mentions(complaint<OUM::Weight_error>([&] { OUM::Polygon_weight_2{corners}; }),
                       "does not surround the origin"));
      ++refused;
      continue;
    }
    const OUM::Polygon_weight_2 weight(corners);
    const OUM::Solver solver(domain, weight);
    for (const Vector_2& u : steps)
      REQUIRE(solver.weight(*domain.locate(0), turn * u) == Approx(time(u)).epsilon(1e-10));
    const bool has_dent = std::any_of(lattice.begin(), lattice.end(),
                                      [&](const Vector_2& v) { return time(v) < 1 - 1e-9; });
    REQUIRE(weight.warnings().size() == (has_dent ? 1 : 0));
    ++(has_dent ? dented : convex);
  }
  CHECK(std::min({refused, dented, convex}) >= 10);
}

TEST_CASE("A polygon may have any number of corners") {
  std::vector<Vector_2> corners(50'000);
  for (std::size_t i = 0; i < corners.size(); ++i)
    corners[i] = Eigen::Rotation2Dd(2 * pi * static_cast<double>(i) / 50'000) * Vector_2(2, 0);
  const OUM::Polygon_weight_2 weight(corners);
  const auto domain = OUM::make_domain(box<2>(2));
  CHECK(OUM::Solver(domain, weight).weight(*domain.locate(0), {2, 1}) == Approx(0.5).epsilon(1e-8));
  CHECK(weight.warnings().empty());
}

TEST_CASE("A polygon's headings turn counterclockwise from its axis") {
  const auto domain = OUM::make_domain(box<2>(3));
  const OUM::Solver solver(domain,
                           OUM::Polygon_weight_2({{1, 0}, {0, 2}, {-3, 0}, {0, -4}}, {0, 1}));
  CHECK(solver.weight(*domain.locate(0), {-1, 0}) == Approx(0.5));
  CHECK(solver.weight(*domain.locate(0), {1, 0}) == Approx(0.25));
}

TEST_CASE("A callable that is not convex gets a warning with the place") {
  const auto g = [](const Vector_2& p, const Vector_2& u) {
    return p.x() > 0.5 ? 1 + 3 * std::pow(u.x(), 8) : 1.0;
  };
  const auto solution = OUM::solve(OUM::make_domain(box<2>(17, 0.2)), g, OUM::to(Vector_2(0, 0)));
  REQUIRE(solution.warnings().size() == 1);
  CHECK(mentions(solution.warnings()[0], "the speed profile at (0."));
}
