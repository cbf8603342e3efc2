#include "checks.h"

namespace {

/// An ellipse off the origin, with its corners at random.
std::vector<Vector_2> egg(std::size_t corners, Random& random) {
  std::vector<Vector_2> velocities;
  for (std::size_t i = 0; i < corners; ++i) {
    const double angle =
        2 * pi * (static_cast<double>(i) + random(0, 0.9)) / static_cast<double>(corners);
    velocities.emplace_back(0.5 + 3 * std::cos(angle), std::sin(angle));
  }
  return velocities;
}

template <int M, class Profile>
double excess_of_minimum(const Profile& tried, const Profile& trusted, Random& random) {
  OUM::internal::Tuple<Vector_2, M> points;
  OUM::internal::Numbers<M> values;
  for (int i = 0; i < M; ++i) {
    points[i] = random.point<2>();
    values[i] = random(-0.3, 0.3);
  }
  // Facets that end at the origin, pass through it, or point at it.
  if (const std::size_t kind = random.below(8); kind < 4)
    points[kind == 0 ? 0 : 1] = std::array{0.0, 0.0, -0.7, 0.4}[kind] * points[kind == 0 ? 1 : 0];
  const auto update = [&](const Profile& profile) {
    const auto z = profile.facet_minimum(points, values);
    return combine(values, z) + trusted(combine(points, z));
  };
  return update(tried) - update(trusted);
}

} // namespace

TEST_CASE("bisection finds what trying every side of a polygon finds") {
  using Profile = OUM::internal::Polytope_profile<2>;
  Random random(5);
  for (const std::size_t corners : {13U, 40U, 500U}) {
    const auto ordered = OUM::internal::velocity_hull(egg(corners, random)).shape;
    const OUM::internal::Polytope_shape<2> plain{ordered.normals};
    REQUIRE((ordered.is_worth_bisecting() && !plain.is_worth_bisecting()));
    for (int trial = 0; trial < 300; ++trial) {
      OUM::Matrix<2> map = Eigen::Rotation2Dd(random(0, 7)).toRotationMatrix() * random(0.5, 1);
      map.col(1) *= trial % 2 == 0 ? 1 : -1;
      const Vector_2 drift = random.point<2>(trial % 3 == 0 ? 0 : 0.5), v = random.point<2>();
      const Profile tried{&ordered, map, drift}, trusted{&plain, map, drift};
      CAPTURE(corners, trial);
      REQUIRE(tried(v) == Approx(trusted(v)).epsilon(1e-12));
      REQUIRE(excess_of_minimum<2>(tried, trusted, random) < 1e-10);
      REQUIRE(excess_of_minimum<3>(tried, trusted, random) < 1e-10);
      REQUIRE(tried.drifted(3 * v).has_value() == trusted.drifted(3 * v).has_value());
    }
  }
}

TEST_CASE("a polygon of 50,000 corners in a current acts as its circle does") {
  std::vector<Vector_2> velocities(50'000);
  for (std::size_t i = 0; i < velocities.size(); ++i)
    velocities[i] =
        Eigen::Rotation2Dd(2 * pi * static_cast<double>(i) / 50'000) * Vector_2::UnitX();
  const auto mesh = box<2>(21, 0.2);
  const Vector_2 source(0.13, -0.2), drift(0.3, 0.4);
  const auto solution =
      OUM::solve(OUM::make_domain(mesh),
                 OUM::Drift_weight(OUM::Polygon_weight_2(velocities), drift), OUM::from(source));
  CHECK(errors(mesh, solution, [&](const Vector_2& p) {
          return drift_time<2>(p - source, drift);
        }).worst < 1e-6);
}
