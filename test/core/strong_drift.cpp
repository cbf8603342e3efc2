// Currents that are faster than the boat, and directions that are impossible.

#include "checks.h"

#include <boost/math/tools/minima.hpp>

namespace {

/// The first time at which a boat of unit speed has made good `step`, in a current faster than
/// that.
template <int N>
double swept_time(const Vector<N>& step, const Vector<N>& drift) {
  const double along = step.dot(drift), excess = drift.squaredNorm() - 1;
  const double square = along * along - excess * step.squaredNorm();
  return square < 0 || along < 0 ? infinity : (along - std::sqrt(square)) / excess;
}

/// Vertices within a degree of the edge of the cone are left out.
template <int K, class Weight>
Errors swept_errors(const OUM::Indexed_mesh<K>& mesh, const Weight& still, double strength,
                    bool is_from = true) {
  const Vector<K> drift = strength * Vector<K>::LinSpaced(1, 0.3).normalized();
  const Vector<K> point = (is_from ? -0.8 : 0.8) * drift.normalized();
  const OUM::Strong_drift_weight<K, Weight> weight(still, drift);
  const auto solution =
      OUM::solve(OUM::make_domain(mesh), weight, is_from ? OUM::from(point) : OUM::to(point));
  return errors(mesh, solution, [&](const Vector<K>& p) {
    const Vector<K> step = (is_from ? 1 : -1) * (p - point);
    const double angle = std::acos(step.normalized().dot(drift.normalized()));
    return std::abs(angle - std::asin(1 / strength)) < 0.0175 ? NAN : swept_time(step, drift);
  });
}

const auto unit_callable = [](const auto&, const auto&) { return 1.0; };

} // namespace

TEST_CASE("A strong current reaches its cone and nothing else") {
  const auto mesh = box<2>(41, 0.25);
  for (const double strength : {1.02, 2.0, 12.0})
    for (const bool is_from : {true, false}) {
      CAPTURE(strength, is_from);
      CHECK(swept_errors(mesh, OUM::Isotropic_weight_2(1.0), strength, is_from).worst < 1e-6);
    }
  CHECK(swept_errors(mesh, unit_callable, 2).worst < 1e-3);
  CHECK(swept_errors(box<3>(13, 0.2), OUM::Isotropic_weight_3(1.0), 1.6).mean < 1e-4);
}

TEST_CASE("The narrow cones of two points that lie close together are both found") {
  const auto mesh = box<2>(41, 0.25);
  const auto domain = OUM::make_domain(mesh);
  const Vector_2 drift(12, 1), first(-0.91, 0.012), second(-0.87, 0.031);
  const OUM::Strong_drift_weight weight(OUM::Isotropic_weight_2(1.0), drift);
  OUM::Set set(domain);
  set.add_point(first);
  set.add_point(second);
  const auto exact = [&](const Vector_2& p) {
    return std::min(swept_time<2>(p - first, drift), swept_time<2>(p - second, drift));
  };
  CHECK(errors(mesh, OUM::solve(domain, weight, OUM::from(set)), [&](const Vector_2& p) {
          const Vector_2 aside(0, 0.005);
          return std::abs(exact(p + aside) - exact(p - aside)) < 0.01 ? exact(p) : NAN;
        }).worst < 1e-3); // where they meet, a quarter of the time along an edge
}

TEST_CASE("A polygon in a strong current is exact") {
  const auto mesh = box<2>(33, 0.25);
  const Vector_2 start(-0.9, -0.2);
  const OUM::Strong_drift_weight weight(OUM::Box_weight_2(Vector_2(1, 1)), Vector_2(3, 0.5));
  const auto solution = OUM::solve(OUM::make_domain(mesh), weight, OUM::from(start));
  CHECK(errors(mesh, solution, [&](const Vector_2& p) {
          const Vector_2 step = p - start;
          const double time = std::max({step.x() / 4, step.y() / 1.5, step.y() / -0.5});
          const double margin = step.x() - 2 * time;
          return std::abs(margin) < 0.01 ? NAN : margin > 0 ? time : infinity;
        }).worst < 1e-5);
}

TEST_CASE("Where it is weak, a strong drift is a drift") {
  const auto domain = OUM::make_domain(box<2>(41, 0.25));
  const auto whirl = [](const Vector_2& p) { return Vector_2(-0.5 * p.y(), 0.5 * p.x()); };
  const OUM::Elliptic_weight_2 boat(1.3, 1.0, Vector_2(1, 1));
  const Vector_2 start(0.2, -0.3);
  const auto weak = OUM::solve(domain, OUM::Drift_weight(boat, whirl), OUM::from(start));
  const auto strong = OUM::solve(domain, OUM::Strong_drift_weight(boat, whirl), OUM::from(start));
  for (std::size_t i = 0; i < domain.number_of_vertices(); ++i)
    REQUIRE(strong.value_at(i) == Approx(weak.value_at(i)).margin(1e-6));
  CHECK(strong.path(Vector_2(-0.7, 0.6)).cost == Approx(weak.path(Vector_2(-0.7, 0.6)).cost));
}

TEST_CASE("A fast whirl carries the boat round") {
  // Seen from the turning water, the boat goes straight.
  constexpr double rate = 2.5;
  const Vector_2 start(0.6, 0);
  const auto exact = [&](const Vector_2& p) {
    const auto gap = [&](double t) {
      return (Eigen::Rotation2Dd(-rate * t) * p - start).norm() - t;
    };
    double time = 0;
    while (gap(time) > 1e-10)
      time += gap(time) / (1 + rate);
    return time;
  };
  const auto mesh = box<2>(81, 0.2);
  const OUM::Strong_drift_weight weight(OUM::Isotropic_weight_2(1.0), [](const Vector_2& p) {
    return Vector_2(-rate * p.y(), rate * p.x());
  });
  const auto solution = OUM::solve(OUM::make_domain(mesh), weight, OUM::from(start));
  // The value jumps at the edge of the first sweep, which is found only to within a few cells.
  const auto away_from_jumps = [&](const Vector_2& p) -> double {
    const double time = exact(p);
    for (const Vector_2& shift : {Vector_2(1, 0), Vector_2(0, 1), Vector_2(-1, 0), Vector_2(0, -1)})
      if (p.norm() > 0.85 || std::abs(exact(p + 0.12 * shift) - time) > 0.35)
        return NAN;
    return time;
  };
  const Errors found = errors(mesh, solution, away_from_jumps);
  CHECK(found.mean < 5e-4);
  CHECK(found.worst < 0.1);
  for (const Vector_2& end : {Vector_2(0, 0.7), Vector_2(-0.7, -0.1), Vector_2(0.6, -0.3)}) {
    const auto path = solution.path(end);
    REQUIRE(flaw(mesh, path).empty());
    CHECK(path.cost == Approx(exact(end)).epsilon(1e-3));
  }
}

TEST_CASE("A race is crossed by heading upstream first") {
  const auto mesh = box<2>(41);
  const auto domain = OUM::make_domain(mesh);
  std::vector<Vector_2> drifts;
  for (std::size_t cell = 0; cell < mesh.cells.size(); ++cell)
    drifts.emplace_back(0, std::abs(centre(mesh, cell).x()) < 0.25 ? 1.5 : 0);
  const OUM::Strong_drift_weight weight(OUM::Isotropic_weight_2(1.0),
                                        OUM::on_cells(domain, drifts));
  const auto solution = OUM::solve(domain, weight, OUM::from(Vector_2(-0.8, 0.2)));

  const auto total = [](double swept) {
    return swept_time(Vector_2(0.5, swept), Vector_2(0, 1.5)) + std::hypot(1.1, swept + 0.1);
  };
  const double exact = boost::math::tools::brent_find_minima(total, 0.56, 1.0, 40).second;
  const auto path = solution.path(Vector_2(0.8, 0.1));
  REQUIRE(flaw(mesh, path).empty());
  CHECK(path.cost == Approx(exact).epsilon(1e-6));
  CHECK(path.value == Approx(exact).epsilon(5e-3));
  for (const Vector_2& velocity : OUM::steering(domain, path, OUM::on_cells(domain, drifts)))
    CHECK(velocity.norm() == Approx(1));
  CHECK(solution.path(Vector_2(0.2, -0.95)).status == OUM::Path_status::unreachable);
}

TEST_CASE("A path in a strong current slides past the vertices of any mesh") {
  for (unsigned seed = 1; seed <= 6; ++seed) {
    auto mesh = box<2>(41, 0.25, seed);
    for (Vector_2& point : mesh.points)
      point.x() = std::abs(point.x()) < 0.025 ? 0 : point.x();
    const auto domain = OUM::make_domain(mesh);
    const auto drift = OUM::on_cells(domain, [&](std::size_t cell) {
      return Vector_2(0, centre(mesh, cell).x() > 0 ? 1.5 : 0);
    });
    const OUM::Strong_drift_weight weight(OUM::Isotropic_weight_2(1.0), drift);
    const auto solution = OUM::solve(domain, weight, OUM::from(Vector_2(-0.5, 0.2)));
    const auto total = [](double y) {
      return std::hypot(0.5, y - 0.2) + swept_time(Vector_2(0.7, 0.5 - y), Vector_2(0, 1.5));
    };
    const double exact = boost::math::tools::brent_find_minima(total, -1.0, -0.29, 40).second;
    CHECK(solution.path(Vector_2(0.7, 0.5)).cost == Approx(exact).epsilon(1e-7));
  }
}

TEST_CASE("Impossible directions are refused by the classic scheme, and are no obstacle") {
  const auto domain = OUM::make_domain(box<2>(9));
  const auto one_way = [](const Vector_2&, const Vector_2& u) {
    return u.x() < 0.5 ? infinity : 1;
  };
  CHECK(mentions(
      complaint<OUM::Option_error>([&] { OUM::Solver(domain, one_way, OUM::Classic_scheme()); }),
      "impossible"));
  const OUM::Solver solver(domain, one_way);
  const auto location = *domain.locate(Vector_2(0.1, 0.2));
  CHECK(solver.weight(location, Vector_2(-1, 0)) == infinity);
  CHECK_FALSE(solver.is_in_obstacle(location));

  const auto solution = solver.solve(OUM::from(Vector_2(-1, 0)));
  CHECK(solution.value(Vector_2(0.5, 0.5)) == Approx(std::hypot(1.5, 0.5)).epsilon(1e-4));
  CHECK(solution.value(Vector_2(-0.75, 1)) == infinity);
}
