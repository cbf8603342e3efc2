#include "checks.h"

TEST_CASE("a set of faces leaves out what else joins their vertices") {
  OUM::Indexed_mesh<2> mesh = box<2>(3);
  const auto domain = OUM::make_domain(mesh);
  const auto [a, b, c] = mesh.cells[0];
  const auto values_from = [&](const std::vector<std::vector<std::size_t>>& faces) {
    return OUM::solve(domain, OUM::Isotropic_weight_2(),
                      OUM::from(OUM::Set(domain).add_faces(faces)));
  };
  const Vector_2 middle = centre(mesh, 0);
  CHECK(values_from({{a, b, c}}).value(middle) == Approx(0).margin(1e-12));
  CHECK(values_from({{a, b}, {b, c}, {c, a}}).value(middle) == Approx(std::sqrt(2.0) / 6));
  CHECK(values_from({{a}, {b}, {c}}).value(middle) == Approx(std::sqrt(2.0) / 3));
  CHECK_THROWS_AS(values_from({}), OUM::Set_error);
  CHECK_THROWS_AS(values_from({{a, 99}}), OUM::Set_error);
}

TEST_CASE("an axis may be zero where the speeds make it irrelevant") {
  const auto mesh = box<3>(4);
  const auto domain = OUM::make_domain(mesh);
  const auto cost = [&](const OUM::Elliptic_weight_3& weight) {
    return OUM::solve(domain, weight, OUM::to(Vector_3(0, 0, 0))).value({1, 0, 0});
  };
  const Vector_3 zero = Vector_3::Zero(), x = Vector_3::UnitX();
  CHECK(cost({2, 2, zero}) == Approx(0.5));
  CHECK(cost({2, 2, 2, zero, zero}) == Approx(0.5));
  CHECK(cost({4, 2, 2, x, zero}) == Approx(0.25));
  CHECK_THROWS_AS(cost({4, 2, zero}), OUM::Weight_error);
  CHECK_THROWS_AS(cost({4, 2, 1, x, zero}), OUM::Weight_error);
}
