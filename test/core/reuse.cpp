// What a solver keeps from one march to the next.

#include "checks.h"

#include <memory>
#include <stdexcept>

namespace reuse {

/// Throws at the call that it is set to.
struct Fuse {
  long calls = 0, limit = -1;

  void tick() {
    if (++calls == limit)
      throw std::domain_error("blown");
  }
};

struct Fused_visitor {
  Fuse* fuse;

  void consider(std::size_t) const { fuse->tick(); }
  bool accept(std::size_t, double) const {
    fuse->tick();
    return true;
  }
};

TEST_CASE("A solver gives the same values after an exception in mid-march") {
  const auto mesh = with_slit(box<2>(13, 0.2));
  const auto domain = OUM::make_domain(mesh);
  std::array<Fuse, 3> fuses; // in the weight, in the exit cost and in the visitor
  const OUM::Elliptic_weight_2 weight(
      [&](const Vector_2& p) {
        fuses[0].tick();
        return 3 + p.y();
      },
      1, {1, 2});
  const auto solver = GENERATE(false, true) ? OUM::Solver(domain, weight, OUM::Classic_scheme())
                                            : OUM::Solver(domain, weight);
  const auto doomed =
      OUM::from(OUM::Set(domain).add_polyline({{0.3, -0.7}, {0.8, 0.4}}, [&](const Vector_2&) {
        fuses[1].tick();
        return 0.0;
      }));
  const auto goal = OUM::to(Vector_2(-0.4, -0.3));
  const auto expected = solver.solve(goal);

  for (Fuse& fuse : fuses) {
    fuse = {};
    solver.solve(doomed, {}, Fused_visitor{&fuses[2]});
    const long whole = fuse.calls;
    for (long step = 0; step <= 12; ++step) {
      fuse = {0, 1 + (whole - 1) * step / 12};
      CAPTURE(&fuse - fuses.data(), fuse.limit);
      REQUIRE_THROWS_AS(solver.solve(doomed, {}, Fused_visitor{&fuses[2]}), std::domain_error);
      const auto again = solver.solve(goal);
      REQUIRE(again.acceptance_order() == expected.acceptance_order());
      REQUIRE(errors(mesh, again, [&](const Vector_2&, std::size_t v) {
                return expected.value(v);
              }).worst == 0);
    }
  }
}

TEST_CASE("A solver lets go of an exit cost with the last solution that needs it") {
  const auto domain = OUM::make_domain(box<2>(5));
  const OUM::Solver solver(domain, OUM::Isotropic_weight_2());
  const auto toll = std::make_shared<double>(2);
  {
    // The exit cost holds another solution of the same solver, which is let go of in turn.
    const auto second = solver.solve(OUM::to(
        OUM::Set(domain).add_point(4U, [toll, first = solver.solve(OUM::to(0))](const Vector_2& p) {
          return *toll + first.value(p);
        })));
    CHECK(second.value(24) == Approx(6));
    CHECK(toll.use_count() == 2);
  }
  CHECK(toll.use_count() == 1);
}

TEST_CASE("A field serves a domain that is made again from the same mesh") {
  const auto mesh = box<2>(9, 0.2);
  const OUM::Isotropic_weight_2 weight(OUM::on_cells(OUM::make_domain(mesh), [&](std::size_t cell) {
    return centre(mesh, cell).x() > 0 ? 2.0 : 1.0;
  }));
  CHECK(OUM::solve(OUM::make_domain(mesh), weight, OUM::to(Vector_2(-1, 0))).value({1, 0}) ==
        Approx(1.5).epsilon(1e-3));
}

TEST_CASE("Only a few states of past marches are kept") {
  using Pool = OUM::internal::State_pool<2, 2>;
  const auto pool = std::make_shared<Pool>();
  std::vector<decltype(pool->take(9))> states(3 * Pool::capacity());
  for (auto& state : states)
    state = pool->take(9);
  states.clear();
  CHECK(pool->number_of_spares() == Pool::capacity());
  const auto reused = pool->take(9);
  CHECK(pool->number_of_spares() == Pool::capacity() - 1);
}

} // namespace reuse
