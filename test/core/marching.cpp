// What the march tells of its own course: early stops, visits, and searches that give up.

#include "checks.h"
#include "media.h"

namespace marching {

OUM::Elliptic_weight_2 turning_fibres(double ratio) {
  return {1, 1 / ratio,
          [](const Vector_2& p) { return Vector_2(std::cos(3 * p.y()), std::sin(3 * p.y())); }};
}

TEST_CASE("An early stop loses no vertex under its limit") {
  const auto mesh = box<2>(33, 0.24);
  const auto domain = OUM::make_domain(mesh);
  const auto speeds =
      by_centre(mesh, [random = Random(1)](const Vector_2&) mutable { return random(0.3, 1); });
  const auto solver =
      GENERATE(false, true)
          ? OUM::Solver(domain, OUM::Isotropic_weight_2(OUM::on_cells(domain, speeds)))
          : OUM::Solver(domain, turning_fibres(5));
  const auto goal = OUM::to(Vector_2(0.1, 0.1));
  const auto whole = solver.solve(goal);
  for (int step = 1; step <= 20; ++step) {
    OUM::Stop<OUM::Domain<OUM::Indexed_mesh<2>>> stop;
    stop.max_value = 0.1 * step;
    CAPTURE(stop.max_value);
    CHECK(errors(mesh, solver.solve(goal, stop), [&](const Vector_2&, std::size_t v) {
            return whole.value(v) <= stop.max_value ? whole.value(v) : infinity;
          }).worst == 0);
  }
}

TEST_CASE("A visitor hears once of each vertex that is considered, though some must wait") {
  struct Counter : OUM::Default_visitor {
    std::vector<int> counts;
    void consider(std::size_t vertex) { ++counts.at(vertex); }
  };
  const auto mesh = with_slit(box<2>(25, 0.24));
  Counter counter{{}, std::vector<int>(mesh.points.size())};
  OUM::Solver(OUM::make_domain(mesh), turning_fibres(10))
      .solve(OUM::to(Vector_2(-0.3, -0.5)), {}, counter);
  CHECK(counter.counts == std::vector<int>(mesh.points.size(), 1));
}

TEST_CASE("Searches that give up are counted") {
  const auto domain = OUM::make_domain(box<2>(25, 0.24));
  const auto goal = OUM::to(Vector_2(0.1, 0.1));
  CHECK(OUM::solve(domain, Ellipse<2>(3).weight(), goal).abandoned_searches() == 0);
  // No integral of this weight settles.
  const OUM::Isotropic_weight_2 noise(
      [](const Vector_2& p) { return 2 + std::sin(1e7 * p.x() * p.y()); });
  CHECK(OUM::solve(domain, noise, goal).abandoned_searches() > 0);
}

} // namespace marching
