// Profiles with dents, sailing polars, and paths on headings that can be held.

#include "checks.h"

namespace {

const double degree = std::acos(-1.0) / 180;

const std::vector<OUM::Polar_entry> polar = {{45, 6, 3},  {90, 6, 4},    {180, 6, 2.5},
                                             {45, 12, 5}, {90, 12, 6.5}, {180, 12, 5}};

/// The speed made good at an angle to a steady wind.
double made_good(const std::vector<OUM::Polar_entry>& entries, double wind, double angle) {
  static const auto domain = OUM::make_domain(box<2>(2));
  const OUM::Solver solver(domain, OUM::Polar_weight_2(entries, Vector_2(-wind, 0)));
  return 1 / solver.weight(*domain.locate(Vector_2(0.1, 0.2)),
                           Vector_2(std::cos(angle * degree), std::sin(angle * degree)));
}

template <class Path>
int turns(const Path& path) {
  int count = 0;
  for (std::size_t i = 2; i < path.points.size(); ++i)
    count += (path.points[i] - path.points[i - 1])
                 .normalized()
                 .dot((path.points[i - 1] - path.points[i - 2]).normalized()) < 0.9;
  return count;
}

/// Calls `check(middle, direction)` on each segment that is longer than rounding.
template <class Path, class Check>
void for_each_heading(const Path& path, const Check& check) {
  for (std::size_t i = 1; i < path.points.size(); ++i)
    if (const auto step = (path.points[i] - path.points[i - 1]).eval(); step.norm() > 1e-6)
      check((path.points[i] - step / 2).eval(), step.normalized());
}

} // namespace

TEST_CASE("A polar is linear between its winds, and holds beyond them") {
  CHECK(made_good(polar, 9, 90) == Approx(5.25));
  CHECK(made_good(polar, 9, -90) == Approx(5.25));
  CHECK(made_good(polar, 3, 180) == Approx(1.25));
  CHECK(made_good(polar, 40, 90) == Approx(6.5));
  CHECK(made_good(polar, 9, 0) == Approx(4 * std::sqrt(0.5)));
  CHECK(made_good(polar, 0, 90) == 0);
}

TEST_CASE("A polar may have gaps, and two sides") {
  auto gappy = polar;
  gappy.insert(gappy.end(), {{45, 9, 4}, {180, 9, 3}, {45, 10, 0}, {90, 10, 0}});
  CHECK(made_good(gappy, 9, 90) == Approx(5.25));
  CHECK(made_good(gappy, 10.5, 180) == Approx(4));
  CHECK(made_good({{50, 6, 3}, {150, 6, 4}}, 6, 180) == Approx(4 * std::cos(30 * degree)));
  CHECK(made_good({{60, 6, 3}, {180, 6, 2}, {300, 6, 4}}, 6, -60) == Approx(4));

  // A raft that only runs before the wind.
  const std::vector<OUM::Polar_entry> raft = {{120, 6, 1}, {180, 6, 2}};
  CHECK(made_good(raft, 6, 180) == Approx(2));
  CHECK(made_good(raft, 6, 100) == 0);
}

TEST_CASE("A bad polar is refused") {
  const auto refusal = [](const std::vector<OUM::Polar_entry>& entries) {
    return complaint<OUM::Weight_error>([&] { OUM::Polar_weight_2(entries, Vector_2(1, 0)); });
  };
  CHECK(mentions(refusal({}), "no speed above 0"));
  CHECK(mentions(refusal({{45, 6, -1}}), "negative"));
  CHECK(mentions(refusal({{45, 6, NAN}}), "not finite"));
  CHECK(mentions(refusal({{45, 6, 1}, {45, 6, 2}}), "twice"));
}

TEST_CASE("A beat up a channel tacks as seldom as the width and the walls allow") {
  const auto mesh =
      mapped<2>(box<2>(25, 0.25), [](const Vector_2& p) { return Vector_2(p.x(), 4.5 * p.y()); });
  const auto domain = OUM::make_domain(mesh);
  const auto solution = OUM::solve(domain, OUM::Polar_weight_2(polar, Vector_2(0, -9)),
                                   OUM::from(Vector_2(-0.5, -4)));
  for (const auto& [width, most_turns] : {std::pair(5.0, 5), std::pair(0.25, 17)}) {
    const auto path = solution.tacking_path(Vector_2(-0.5, 4), width);
    REQUIRE(flaw(mesh, path).empty());
    CHECK(path.cost == Approx(8 / (4 * std::sqrt(0.5))));
    CHECK(turns(path) <= most_turns);
    for (const Vector_2& point : path.points)
      REQUIRE(std::abs(point.x() + 0.5) < width + 0.01);
    for (const Vector_2& velocity : OUM::steering(domain, path))
      REQUIRE(velocity.cwiseAbs().isApprox(Vector_2(4, 4) * std::sqrt(0.5), 1e-5));
  }
  CHECK(turns(solution.tacking_path(Vector_2(0.9, -4), 1)) == 0);
  CHECK_THROWS_AS(solution.tacking_path(Vector_2(0, 4), 0), OUM::Option_error);
  CHECK_THROWS_AS(solution.tacking_path(Vector_2(0, 4), 1e-9), OUM::Option_error);
}

TEST_CASE("Tacks bend with the wind, and go round an island") {
  const auto mesh = box<2>(41);
  const auto sea = part_of(mesh, [](const Vector_2& p) { return p.cwiseAbs().maxCoeff() > 0.2; });
  const auto wind = [](const Vector_2& p) {
    return Vector_2(Eigen::Rotation2Dd(0.15 * p.y()) * Vector_2(0, -9));
  };
  const auto solution =
      OUM::solve(sea, OUM::Polar_weight_2(polar, wind), OUM::from(Vector_2(0.05, -0.9)));
  const auto path = solution.tacking_path(Vector_2(0, 0.9), 0.15);
  REQUIRE(flaw(mesh, path).empty());
  CHECK(path.cost == Approx(solution.path(Vector_2(0, 0.9)).cost).epsilon(1e-2));
  CHECK(path.cost == Approx(path.value).epsilon(1e-2));
  CHECK(turns(path) <= 3);
  for_each_heading(path, [&](const Vector_2& p, const Vector_2& u) {
    REQUIRE(std::acos(-u.dot(wind(p).normalized())) > 44.7 * degree);
  });
}

TEST_CASE("A beat along a shore, where the wind is best, stays close to it") {
  const auto mesh = box<2>(33, 0.25);
  const auto wind = [](const Vector_2& p) { return Vector_2(0, -9 - 2 * p.x()); };
  const auto solution = OUM::solve(OUM::make_domain(mesh), OUM::Polar_weight_2(polar, wind),
                                   OUM::from(Vector_2(1, -0.9)));
  const auto path = solution.tacking_path(Vector_2(1, 0.9), 1);
  REQUIRE(flaw(mesh, path).empty());
  const double along_the_shore = 1.8 / ((3 + 2 * 5 / 6.0) * std::sqrt(0.5));
  CHECK(path.cost > along_the_shore);
  CHECK(path.cost < 1.0101 * along_the_shore);
  // Tacks that reach w from the shore are slower by w / 14, so 1% takes about 13 turns.
  CHECK(turns(path) < 20);
}

TEST_CASE("Impossible directions may turn from place to place") {
  // No heading within 60 degrees of straight outwards can be held.
  const auto mesh = box<2>(25, 0.25);
  const auto spiral = [](const Vector_2& p, const Vector_2& u) {
    return u.dot((p - Vector_2(-3, 0)).normalized()) > 0.5 ? infinity : 1;
  };
  const auto solution = OUM::solve(OUM::make_domain(mesh), spiral, OUM::from(Vector_2(-0.8, 0)));
  const auto path = solution.tacking_path(Vector_2(0.7, 0.4), 0.3);
  REQUIRE(flaw(mesh, path).empty());
  CHECK(path.value == Approx(2 * (std::hypot(3.7, 0.4) - 2.2)).epsilon(2e-3));
  CHECK(path.length == Approx(2 * (std::hypot(3.7, 0.4) - 2.2)).epsilon(1e-3));
}

TEST_CASE("A callable with a dent has the value of its hull") {
  // Four petals, whose hull is a square with round corners.
  const auto speed = [](double angle) { return 1 + 0.3 * std::cos(4 * angle); };
  const auto hull_time = [&](const Vector_2& step) {
    double reach = 0;
    for (double angle = 0; angle < 45 * degree; angle += 1e-4)
      reach = std::max(reach, speed(angle) * std::cos(45 * degree - angle));
    const double angle = std::atan2(step.y(), step.x());
    const bool is_in_dent = std::abs(std::sin(2 * angle)) > 0.5;
    return is_in_dent ? step.lpNorm<1>() * std::sqrt(0.5) / reach : NAN;
  };
  const auto petals = [&](const Vector_2&, const Vector_2& u) {
    return 1 / speed(std::atan2(u.y(), u.x()));
  };
  const auto mesh = box<2>(21, 0.25);
  const auto solution = OUM::solve(OUM::make_domain(mesh), petals, OUM::from(Vector_2(0, 0)));
  CHECK(errors(mesh, solution, hull_time).worst < 1e-3);
  CHECK(mentions(solution.warnings().at(0), "convex hull is used"));

  const auto path = solution.tacking_path(Vector_2(0.8, 0.7), 0.2);
  REQUIRE(flaw(mesh, path).empty());
  double sailed = 0;
  for (std::size_t i = 1; i < path.points.size(); ++i) {
    const Vector_2 step = path.points[i] - path.points[i - 1];
    sailed += step.norm() * petals(path.points[i], step);
  }
  CHECK(sailed == Approx(hull_time(Vector_2(0.8, 0.7))).epsilon(1e-5));
}

TEST_CASE("A slope that is too steep is climbed in switchbacks") {
  // On any surface, a way at the greatest grade is as long as its rise over that grade.
  const auto mesh = mapped<3>(box<2>(33, 0.2), [](const Vector_2& p) {
    return Vector_3(p.x(), p.y(), 0.3 * p.x() + 0.05 * std::sin(2 * p.x() + p.y()));
  });
  const auto road = [](const Vector_3&, const Vector_3& u) { return u.z() > 0.1 ? infinity : 1; };
  const std::size_t foot = 33 * 16 + 3, top = 33 * 16 + 29;
  const double rise = mesh.points[top].z() - mesh.points[foot].z();
  const auto solution = OUM::solve(OUM::make_domain(mesh), road, OUM::from(foot));
  CHECK(solution.value(top) == Approx(10 * rise).epsilon(1e-2));

  const auto path = solution.tacking_path(top, 0.3);
  REQUIRE(flaw(mesh, path).empty());
  CHECK(path.length == Approx(10 * rise).epsilon(1e-4));
  CHECK(turns(path) <= 14);
  for_each_heading(path, [](const Vector_3&, const Vector_3& u) { REQUIRE(u.z() < 0.10001); });
}

TEST_CASE("Of equally cheap courses, switchbacks follow the straightest") {
  const auto mesh = mapped<3>(
      box<2>(33, 0.25), [](const Vector_2& p) { return Vector_3(p.x(), p.y(), 0.3 * p.x()); });
  const auto road = [](const Vector_3&, const Vector_3& u) { return u.z() > 0.1 ? infinity : 1; };
  const auto solution =
      OUM::solve(OUM::make_domain(mesh), road, OUM::from(Vector_3(-0.8, 0, -0.24)));
  const auto path = solution.tacking_path(Vector_3(0.8, 0, 0.24), 0.2);
  REQUIRE(flaw(mesh, path).empty());
  CHECK(path.value == Approx(4.8));
  CHECK(path.length == Approx(4.8));
  for (const Vector_3& point : path.points)
    REQUIRE(std::abs(point.y()) < 0.22);
}

TEST_CASE("An aircraft climbs at its limit") {
  const auto mesh = box<3>(7, 0.2);
  const auto flight = [](const Vector_3&, const Vector_3& u) { return u.z() > 0.4 ? infinity : 1; };
  const auto solution =
      OUM::solve(OUM::make_domain(mesh),
                 OUM::Callable_weight_3([&](const OUM::Place<3>& place,
                                            const Vector_3& u) { return flight(place.point, u); },
                                        OUM::Variation::none),
                 OUM::from(Vector_3(0.1, 0, -0.8)));
  const auto path = solution.tacking_path(Vector_3(0, 0.2, 0.8), 0.5);
  REQUIRE(flaw(mesh, path).empty());
  CHECK(path.value == Approx(4).epsilon(1e-3));
  CHECK(path.length == Approx(4).epsilon(1e-4));
  for_each_heading(path, [](const Vector_3&, const Vector_3& u) { REQUIRE(u.z() < 0.40001); });
}
