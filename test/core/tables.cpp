#include "checks.h"
#include "media.h"

#include <CGAL/Ordered_upwind/sparse_cost_table.h>

namespace {

std::vector<Vector_2> scattered(std::size_t count, unsigned seed) {
  Random random(seed);
  std::vector<Vector_2> points(count);
  for (Vector_2& point : points)
    point = random.point<2>();
  return points;
}

/// The entries that differ from those of the whole table up to `limit`, or are missing or extra.
template <class Solver, class Starts, class Ends>
int faults_of_sparse_table(const Solver& solver, const Starts& starts, const Ends& ends,
                           double limit) {
  Eigen::MatrixXd whole = OUM::cost_table(solver, starts, ends);
  const auto sparse = OUM::sparse_cost_table(solver, starts, ends, limit);
  REQUIRE((sparse.rows() == whole.rows() && sparse.cols() == whole.cols()));
  REQUIRE((sparse.nonZeros() > 0 && sparse.nonZeros() < whole.size()));
  int faults = 0;
  for (Eigen::Index row = 0; row < sparse.rows(); ++row)
    for (typename decltype(sparse)::InnerIterator entry(sparse, row); entry; ++entry) {
      const double cost = std::exchange(whole(row, entry.col()), infinity);
      faults += entry.value() <= limit && std::abs(entry.value() - cost) < 1e-6 ? 0 : 1;
    }
  return faults + static_cast<int>((whole.array() < limit - 1e-6).count());
}

} // namespace

TEST_CASE("a table marches from its smaller side, and keeps the sense of travel") {
  const auto mesh = box<2>(15, 0.2);
  const Vector_2 drift(0.4, -0.2);
  const OUM::Solver solver(OUM::make_domain(mesh),
                           OUM::Drift_weight(OUM::Isotropic_weight_2(1), drift));
  const std::vector<Vector_2> few = scattered(2, 1), many = scattered(9, 2);
  for (const bool starts_few : {true, false}) {
    const auto &starts = starts_few ? few : many, &ends = starts_few ? many : few;
    int marches = 0;
    Eigen::SparseMatrix<double, Eigen::RowMajor> sensitivity;
    const Eigen::MatrixXd table =
        OUM::cost_table(solver, starts, ends, &sensitivity, [&] { ++marches; });
    CHECK(marches == 2);
    REQUIRE((table.size() == 18 && table.rows() == (starts_few ? 2 : 9)));
    for (Eigen::Index i = 0; i < table.rows(); ++i)
      for (Eigen::Index j = 0; j < table.cols(); ++j) {
        const double exact = drift_time<2>(ends.data()[j] - starts.data()[i], drift);
        CHECK(table(i, j) == Approx(exact).margin(1e-6));
        CHECK(sensitivity.row(i * table.cols() + j).sum() == Approx(exact).margin(1e-6));
      }
  }
  CHECK(OUM::cost_table(solver, few, nullptr).size() == 4);
  CHECK(OUM::cost_table(solver, few, std::vector<Vector_2>()).rows() == 2);
  CHECK_THROWS_AS(OUM::cost_table(solver, few, std::vector{Vector_2(2, 0)}), OUM::Set_error);
}

TEST_CASE("a sparse table has the entries of the whole one up to its limit") {
  const auto mesh = with_slit(box<2>(11));
  const OUM::Solver solver(OUM::make_domain(mesh),
                           OUM::Drift_weight(OUM::Isotropic_weight_2(1), {0.5, 0}));
  std::vector<std::size_t> vertices(mesh.points.size());
  std::iota(vertices.begin(), vertices.end(), 0);
  const std::vector<Vector_2> few = scattered(20, 3), many = scattered(200, 4);
  CHECK(faults_of_sparse_table(solver, vertices, vertices, 0.45) == 0);
  CHECK(faults_of_sparse_table(solver, vertices, few, 0.45) == 0);
  // The second limit is less than a cell, so that no vertex need be within it.
  for (const double limit : {0.5, 0.08}) {
    CHECK(faults_of_sparse_table(solver, few, many, limit) == 0);
    CHECK(faults_of_sparse_table(solver, many, few, limit) == 0);
  }
  CHECK(OUM::sparse_cost_table(solver, vertices, vertices, 0).nonZeros() ==
        static_cast<Eigen::Index>(vertices.size()));
  CHECK_THROWS_AS(OUM::sparse_cost_table(solver, few, few, std::nan("")), OUM::Option_error);
}

TEST_CASE("a sparse table keeps an end that lies on the rim of an obstacle") {
  const auto mesh = box<2>(5);
  const auto domain = OUM::make_domain(mesh);
  const double side = GENERATE(-1, 1);
  const auto speeds =
      by_centre(mesh, [&](const Vector_2& p) { return side * p.x() > 0 ? 0. : 1.; });
  const OUM::Solver solver(domain, OUM::Isotropic_weight_2(OUM::on_cells(domain, speeds)));
  const std::vector<Vector_2> starts(2, {-0.5 * side, 0}), ends{{0, 0.25}, {0, -0.25}, {0, 0.2}};
  const auto table = OUM::sparse_cost_table(solver, starts, ends, 0.6);
  CHECK(table.nonZeros() == 6);
  CHECK(table.coeff(0, 0) == Approx(std::hypot(0.5, 0.25)));
}

TEST_CASE("a sparse table keeps an end whose next vertex is reached only much later") {
  const auto speed = OUM::in_time<2>(
      [](const Vector_2&, double t) { return std::clamp(1 - 40 * (t - 0.65), 0.01, 1.0); });
  const OUM::Solver solver(OUM::make_domain(box<2>(5)), OUM::Isotropic_weight_2(speed));
  const std::vector<Vector_2> starts{{0, 0}}, ends{{0.6, 0}};
  CHECK(OUM::sparse_cost_table(solver, starts, ends, 0.625).coeff(0, 0) ==
        Approx(OUM::cost_table(solver, starts, ends)(0, 0)));
}
