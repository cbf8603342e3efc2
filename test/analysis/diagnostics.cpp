#include "catch.h"
#include "meshes.h"

#include <CGAL/Ordered_upwind.h>
#include <CGAL/Ordered_upwind/diagnostics.h>

#include <string>
#include <vector>

namespace diagnostics {

const OUM::Isotropic_weight_2 unit_speed(1);

/// The digits of the assumptions that fail: "34" for P3 and P4.
template <int N>
std::string failures(const OUM::Diagnosis<N>& diagnosis) {
  std::string digits;
  for (std::size_t i = 0; i < 5; ++i) {
    CHECK(diagnosis.assumptions[i].holds == diagnosis.assumptions[i].reason.empty());
    if (!diagnosis.assumptions[i].holds)
      digits += std::to_string(i + 1);
  }
  return digits;
}

template <class Domain, class Weight>
auto diagnose(const Domain& domain, const Weight& weight) {
  return OUM::diagnose(OUM::Solver(domain, weight));
}

TEST_CASE("The measures of a grid") {
  const auto plane = OUM::mesh_measures(OUM::make_domain(grid<2>(4)));
  CHECK(plane.h_max == Approx(std::sqrt(2) / 4));
  CHECK(plane.h_min == Approx(std::sqrt(0.5) / 4));
  CHECK(plane.degeneracy == Approx(2));
  CHECK(plane.components == 1);

  const auto volume = OUM::mesh_measures(OUM::make_domain(grid<3>(2)));
  CHECK(volume.h_max == Approx(std::sqrt(3) / 2));
  CHECK(volume.h_min == Approx(std::sqrt(0.5) / 2));
}

TEST_CASE("The measures of an awkward mesh") {
  // A sliver and a triangle that touch at a vertex, one that lies apart, and an unused vertex.
  OUM::Indexed_mesh<2, 2> mesh{
      {{0, 0}, {2, 0}, {1, 1e-10}, {3, 0}, {3, 1}, {5, 0}, {6, 0}, {5, 1}, {9, 9}},
      {{0, 1, 2}, {1, 3, 4}, {5, 6, 7}}};
  const auto measures = OUM::mesh_measures(OUM::make_domain(mesh));
  CHECK(measures.h_min == Approx(1e-10));
  CHECK(measures.components == 2);

  mesh.cells.push_back({0, 1, 1});
  CHECK(OUM::mesh_measures(OUM::make_domain(mesh)).h_min == 0);
  CHECK(std::isinf(OUM::mesh_measures(OUM::make_domain(mesh)).degeneracy));
}

TEST_CASE("The anisotropy is that of the whole domain") {
  const auto square = OUM::make_domain(grid<2>(6));
  const auto ellipse = diagnose(square, OUM::Elliptic_weight_2(10, 1, {2, 1}));
  CHECK(failures(ellipse).empty());
  CHECK(ellipse.g_min == Approx(0.1).epsilon(1e-9));
  CHECK(ellipse.g_max == Approx(1).epsilon(1e-9));

  const auto box = diagnose(square, OUM::Box_weight_2({3, 1}));
  CHECK(failures(box).empty());
  CHECK(box.anisotropy == Approx(std::sqrt(10)).epsilon(1e-8));

  const auto smooth = diagnose(
      square, OUM::Isotropic_weight_2([](const Vector_2& x) { return std::exp(9 * x[0]); }));
  CHECK(failures(smooth).empty());
  CHECK(smooth.anisotropy == Approx(std::exp(9)));

  const auto drift = diagnose(OUM::make_domain(grid<3>(2)),
                              OUM::Drift_weight(OUM::Isotropic_weight_3(4), Vector_3(1, 2, 2)));
  CHECK(failures(drift).empty());
  CHECK(drift.anisotropy == Approx(7).epsilon(1e-9));

  // The fastest direction is at a corner, where three ridges of the weight meet.
  const auto slanted =
      diagnose(OUM::make_domain(grid<3>(2)), OUM::Box_weight_3({3, 1, 2}, {1, 2, 3}, {1, -1, 0.4}));
  CHECK(slanted.anisotropy == Approx(std::sqrt(14)).epsilon(1e-6));
}

TEST_CASE("P1 fails where the exit cost is steeper than travel") {
  const auto square = OUM::make_domain(grid<2>(8));
  const auto with_slope = [&](double slope) {
    OUM::Set set(square);
    set.add_boundary([slope](const Vector_2& x) { return slope * x[0]; });
    return set;
  };
  // A unit costs 2 westwards, and 2/3 eastwards.
  const OUM::Drift_weight weight(unit_speed, Vector_2(0.5, 0));
  const auto solver = GENERATE(false, true) ? OUM::Solver(square, weight, OUM::Classic_scheme())
                                            : OUM::Solver(square, weight);
  CHECK(failures(OUM::diagnose(solver, OUM::to(with_slope(2)))).empty());
  CHECK(failures(OUM::diagnose(solver, OUM::to(with_slope(2.1)))) == "1");
  CHECK(failures(OUM::diagnose(solver, OUM::from(with_slope(0.6)))).empty());
  CHECK(failures(OUM::diagnose(solver, OUM::from(with_slope(0.7)))) == "1");

  OUM::Set points(square);
  points.add_point({0.1, 0.5}, 0);
  points.add_point({0.7, 0.52}, 0.5);
  CHECK(failures(OUM::diagnose(solver, OUM::to(points))).empty());
  const auto diagnosis = OUM::diagnose(solver, OUM::from(points));
  CHECK(failures(diagnosis) == "1");
  CHECK(diagnosis.assumptions[0].where.isApprox(Vector_2(0.7, 0.52)));
}

TEST_CASE("P2 fails in an obstacle, and P3 at a jump") {
  const auto square = OUM::make_domain(grid<2>(128));
  const auto one_cell = [&](double speed) {
    return OUM::Isotropic_weight_2(
        OUM::on_cells(square, [=](std::size_t cell) { return cell == 1 ? speed : 1; }));
  };
  const auto obstacle = diagnose(square, one_cell(0));
  CHECK(failures(obstacle) == "23");
  CHECK(obstacle.assumptions[1].where.norm() < 0.02);
  CHECK(obstacle.anisotropy == Approx(1));
  CHECK(failures(diagnose(square, one_cell(1.001))) == "3");

  // Inside cells, and along their edges.
  for (const double place : {0.3, 0.5}) {
    const auto step = [=](const Vector_2& x) { return x[0] < place ? 1 + x[1] : 3.0; };
    const auto diagnosis = diagnose(square, OUM::Isotropic_weight_2(step));
    CHECK(failures(diagnosis) == "3");
    CHECK(diagnosis.assumptions[2].where[0] == Approx(place));
  }
}

TEST_CASE("P4 fails at a hole, a notch and a gap, and on a curved surface") {
  const auto mesh = grid<2>(16);
  const auto holed = diagnose(
      part_of(mesh, [](const Vector_2& x) { return (x - Vector_2(0.29, 0.27)).norm() > 0.01; }),
      unit_speed);
  CHECK(failures(holed) == "4");
  CHECK((holed.assumptions[3].where - Vector_2(0.29, 0.27)).norm() < 0.05);
  CHECK(failures(diagnose(part_of(mesh, [](const auto& x) { return x.minCoeff() < 0.5; }),
                          unit_speed)) == "4");
  CHECK(failures(diagnose(part_of(mesh, [](const auto& x) { return std::abs(x[0] - 0.5) > 0.125; }),
                          unit_speed)) == "4");

  // Tilted, and at map coordinates, a square is still convex.
  auto sheet = grid<2, 3>(16);
  for (Vector_3& x : sheet.points)
    x = Vector_3(6e6, 5e5, 0) + x[0] * Vector_3(0.3, 0.7, 0.1) + x[1] * Vector_3(-0.9, 0.2, 0.4);
  const OUM::Elliptic_weight_3 ellipse(2, 1);
  CHECK(failures(diagnose(OUM::make_domain(sheet), ellipse)).empty());
  sheet.points[100].z() += 0.01;
  CHECK(failures(diagnose(OUM::make_domain(sheet), OUM::Isotropic_weight_3(1))) == "4");
}

TEST_CASE("P5 fails where the profile has a dent") {
  // 1 + a cos(2 angle) is the weight of a convex profile for a up to 1/3.
  const auto oval = [](double a) {
    return
        [a](const Vector_2& x, const Vector_2& u) { return 1 + a * x[0] * (2 * u[0] * u[0] - 1); };
  };
  const auto square = OUM::make_domain(grid<2>(4));
  CHECK(failures(diagnose(square, oval(0.33))).empty());
  const auto dented = diagnose(square, oval(0.4));
  CHECK(failures(dented) == "5");
  CHECK(dented.assumptions[4].where[0] > 1 / 1.2);
}

} // namespace diagnostics
