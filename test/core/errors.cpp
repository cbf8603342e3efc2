// Bad input throws a typed exception that names the cause and the place.

#include "checks.h"

TEST_CASE("Bad weights are refused where they are bad") {
  const auto domain = OUM::make_domain(box<2>(9));
  const auto refusal = [&](const auto& weight) {
    return complaint<OUM::Weight_error>([&] { OUM::solve(domain, weight, OUM::to(0)); });
  };
  const auto far_right = [](double bad) {
    return [bad](const Vector_2& p) { return p.x() > 0.8 ? bad : 1; };
  };
  CHECK(mentions(refusal(OUM::Isotropic_weight_2(far_right(-1))), "the speed -1 at (0.8"));
  CHECK(mentions(refusal(OUM::Isotropic_weight_2(far_right(std::nan("")))), "not finite"));
  CHECK(mentions(refusal(OUM::Box_weight_2({infinity, 1})), "not finite"));
  CHECK(mentions(refusal(OUM::Elliptic_weight_2(2, 1, {0, 0})), "axis (0, 0)"));
  CHECK(mentions(refusal(OUM::Metric_weight_2((OUM::Matrix<2>() << 1, 2, 2, 1).finished())),
                 "not positive definite"));
  CHECK(mentions(refusal(OUM::Drift_weight(OUM::Isotropic_weight_2(), {1, 0})),
                 "as fast as the vehicle"));
  CHECK(mentions(refusal(OUM::Drift_weight(OUM::Box_weight_2({3, 1}), {0, 1})), "drift (0, 1)"));
  const auto unit = [](const Vector_2&, const Vector_2&) { return 1.0; };
  CHECK(mentions(refusal(OUM::Drift_weight(unit, Vector_2(0, 2))), "as fast as the vehicle"));
  CHECK(mentions(refusal([](const Vector_2&, const Vector_2& u) { return u.x(); }),
                 "is not positive"));
  CHECK(mentions(complaint<OUM::Weight_error>([] {
                   OUM::Polygon_weight_2({{1, 0}, {2, 1}, {2, -1}});
                 }),
                 "origin"));
}

TEST_CASE("A field is refused on any domain but its own") {
  const auto mesh = box<2>(5);
  const auto one = [](std::size_t) { return 1.0; };
  const auto left = [&] { return part_of(mesh, [](const Vector_2& p) { return p.x() < 0; }); };
  // The fields' domains are gone, and the next has as many cells and might take their address.
  const auto speed =
      GENERATE(false, true) ? OUM::on_cells(left(), one) : OUM::on_vertices(left(), one);
  const auto axis = OUM::on_vertices_as_axes(left(), mesh.points);
  const auto right = part_of(mesh, [](const Vector_2& p) { return p.x() > 0; });
  const auto refusal = [&](const auto& weight) {
    return complaint<OUM::Option_error>([&] { OUM::solve(right, weight, OUM::to(4)); });
  };
  CHECK(mentions(refusal(OUM::Isotropic_weight_2(speed)), "a field that was made for one domain"));
  CHECK(mentions(refusal(OUM::Elliptic_weight_2(2, 1, axis)), "of another domain"));
  CHECK(mentions(refusal(OUM::Callable_weight_2(
                     [other = left()](const OUM::Place<2>& place, const Vector_2&) {
                       return other.cell(place) < 99 ? 1 : 2;
                     },
                     OUM::Variation::by_cell)),
                 "of another domain"));
  CHECK_THROWS_AS(OUM::Set(right).add_boundary(speed), OUM::Option_error);
}

TEST_CASE("Bad sets are refused") {
  const auto domain = OUM::make_domain(box<2>(5));
  const OUM::Solver solver(
      domain, OUM::Isotropic_weight_2([](const Vector_2& p) { return p.x() > 0.5 ? 0 : 1; }));
  const auto refusal = [&](const auto& where) {
    return complaint<OUM::Set_error>([&] { solver.solve(OUM::to(where)); });
  };
  CHECK(mentions(refusal(Vector_2(5, 5)), "(5, 5) is outside"));
  CHECK(mentions(refusal(25), "vertex 25"));
  CHECK(mentions(refusal(Vector_2(0.8, 0.1)), "inside an obstacle"));
  CHECK(mentions(refusal(OUM::Set(domain)), "empty"));
  CHECK(mentions(refusal(OUM::Set(OUM::make_domain(box<2>(5))).add_boundary()), "another domain"));
  CHECK_THROWS_AS(OUM::Set(domain).add_boundary(infinity), OUM::Set_error);
  CHECK_THROWS_AS(OUM::Set(domain).add_point(0, 0.0, -1), OUM::Set_error);
  CHECK_THROWS_AS(OUM::Set(OUM::make_domain(sphere(3))).add_boundary(), OUM::Set_error);
  CHECK(solver.solve(OUM::to(0)).value(1) == Approx(0.5));
}

TEST_CASE("Bad meshes and options are refused") {
  auto mesh = box<2>(3);
  const auto domain = OUM::make_domain(mesh);
  const OUM::Isotropic_weight_2 weight;
  CHECK_THROWS_AS(OUM::Solver(domain, weight, OUM::Guided_scheme{3}), OUM::Option_error);
  CHECK_THROWS_AS(OUM::Solver(domain, weight).solve(OUM::to(0), {infinity, {{9, 9}}, {}}),
                  OUM::Option_error);
  CHECK_THROWS_AS(domain.locate(Vector_3(0, 0, 0)), OUM::Option_error);
  CHECK_THROWS_AS(
      OUM::Solver(OUM::make_domain(sphere(3)), OUM::Isotropic_weight_3(), OUM::Classic_scheme()),
      OUM::Option_error);
  CHECK_THROWS_AS(OUM::make_domain(OUM::Indexed_mesh<2>()), OUM::Mesh_error);
  mesh.cells[3][1] = 9;
  CHECK(mentions(complaint<OUM::Mesh_error>([&] { OUM::make_domain(mesh); }), "cell 3"));
  mesh.points[4].x() = std::nan("");
  CHECK(mentions(complaint<OUM::Mesh_error>([&] { OUM::make_domain(mesh); }), "vertex 4"));
}

TEST_CASE("A lack of memory is not taken for an obstacle") {
  const auto domain = OUM::make_domain(box<2>(9));
  bool has_failed = false;
  const OUM::Field<2, double> speed(
      [&](const OUM::Place<2>& place) {
        if (place.cell == 100 && !std::exchange(has_failed, true))
          throw std::bad_alloc();
        return 1.0;
      },
      OUM::Variation::by_cell);
  CHECK_THROWS_AS(OUM::solve(domain, OUM::Isotropic_weight_2(speed), OUM::to(0)), std::bad_alloc);
}
