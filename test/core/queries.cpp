// Early stops, visitors, reuse, sensitivities and tables.

#include "checks.h"

#include <boost/property_map/property_map.hpp>

namespace {

using Plane = OUM::Domain<OUM::Indexed_mesh<2>>;

struct Counting_visitor : OUM::Default_visitor {
  std::size_t considered = 0, limit = 1000000;
  std::vector<std::size_t> accepted;

  void consider(std::size_t) { ++considered; }
  bool accept(std::size_t vertex, double) {
    accepted.push_back(vertex);
    return accepted.size() < limit;
  }
};

} // namespace

TEST_CASE("An early stop shows final values only, and they are those of the whole march") {
  const auto mesh = box<2>(41, 0.24);
  const Plane domain(mesh);
  const auto weight = Ellipse<2>(3).weight();
  const auto goal = OUM::to(Vector_2(0, 0));
  for (const auto& solver :
       {OUM::Solver(domain, weight), OUM::Solver(domain, weight, OUM::Classic_scheme())}) {
    const auto whole = solver.solve(goal), part = solver.solve(goal, {0.8, {}, {}});
    for (std::size_t v = 0; v < mesh.points.size(); ++v)
      if (part.is_reached(v) || whole.value(v) < 0.75)
        REQUIRE((part.value(v) == whole.value(v) && part.value(v) <= 0.8));
    CHECK(whole.is_complete());
    CHECK(!part.is_complete());
    CHECK(part.path({-1, 1}).status == OUM::Path_status::beyond_limit);

    const std::vector<Plane::Site> sites{{0.2, 0.1}, {-0.3, 0.2}};
    const auto any = solver.solve(goal, {infinity, sites, {}}),
               all = solver.solve(goal, {infinity, {}, sites});
    CHECK((any.is_reached(sites[0]) && !any.is_reached(sites[1])));
    CHECK(all.path(sites[1]).points == whole.path(sites[1]).points);
    CHECK(!all.is_reached({-1, 1}));
  }
}

TEST_CASE("A visitor sees the march and can stop it") {
  const OUM::Solver solver(Plane(box<2>(21, 0.2)), OUM::Isotropic_weight_2());
  Counting_visitor all, some;
  CHECK(solver.solve(OUM::to(0), {}, all).acceptance_order() == all.accepted);
  CHECK(all.considered == 441);
  some.limit = 30;
  CHECK(solver.solve(OUM::to(0), {}, some).acceptance_order().size() == 30);
}

TEST_CASE("A small query does work in proportion to its region, and leaves no trace") {
  std::size_t calls = 0;
  const auto speed = [&calls](const Vector_2&) { return ++calls > 0 ? 1.0 : 2.0; };
  const OUM::Solver solver(Plane(box<2>(151, 0.2)), OUM::Isotropic_weight_2(speed));
  const auto kept = solver.solve(OUM::to(Vector_2(-0.5, 0)));
  const std::size_t whole = calls;
  for (const double x : {0.5, 0.6, 0.7}) {
    calls = 0;
    const auto small = solver.solve(OUM::from(Vector_2(x, 0)), {0.1, {}, {}});
    CHECK(calls < whole / 25);
    CHECK(small.value({x, 0.05}) == Approx(0.05).margin(2e-3));
    CHECK(!small.is_reached({x - 0.15, 0}));
  }
  CHECK(kept.value(0) == Approx(std::hypot(0.5, 1)));
}

TEST_CASE("Results go into property maps, and a path to an output iterator") {
  auto mesh = box<2>(5);
  mesh.points.emplace_back(7, 7);
  const Plane domain(mesh);
  const auto solution = OUM::solve(domain, OUM::Isotropic_weight_2(),
                                   OUM::to(OUM::Set(domain).add_point(0U).add_point(4U, 0.0, 5)));
  std::vector<double> values(26);
  std::vector<Vector_2> directions(26, Vector_2(9, 9)), points;
  std::vector<int> labels(26, 9);
  const auto map_of = [](auto& items) {
    return boost::make_iterator_property_map(items.begin(), boost::identity_property_map());
  };
  solution.put_values(map_of(values));
  solution.put_characteristics(map_of(directions));
  solution.put_labels(map_of(labels));
  CHECK(values[23] == Approx(std::hypot(0.5, 2)));
  CHECK(directions[23].isApprox(Vector_2(0.5, -2).normalized(), 1e-6));
  CHECK((labels[21] == 0 && labels[23] == 5));
  CHECK((values[25] == infinity && directions[25].isZero(0) && labels[25] == -1));

  solution.path(23).write_points(std::back_inserter(points));
  CHECK(points == solution.path(23).points);
}

TEST_CASE("One call can stop early") {
  const Plane domain(box<2>(9));
  OUM::Stop<Plane> stop;
  stop.max_value = 1;
  const OUM::Isotropic_weight_2 weight;
  for (const auto& solution :
       {OUM::solve(domain, weight, OUM::to(0), stop),
        OUM::solve(domain, weight, OUM::to(0), stop, OUM::Classic_scheme())}) {
    CHECK(solution.value(2) == Approx(0.5));
    CHECK(!solution.is_reached(8));
  }
  CHECK(OUM::solve(domain, weight, OUM::to(0), {}).is_complete());
}

TEST_CASE("A weight is given the mesh's own cell") {
  const auto mesh = box<2>(9, 0.2);
  const Plane domain(mesh);
  std::vector<double> costs;
  for (std::size_t cell = 0; cell < mesh.cells.size(); ++cell)
    costs.push_back(centre(mesh, cell).x() > 0 ? 3 : 1);
  const auto by_handle = [&](std::size_t cell, const Vector_2&, const Vector_2&) {
    return costs[cell];
  };
  const OUM::Callable_weight_2 by_place(
      [&](const OUM::Place<2>& place, const Vector_2&) { return costs[domain.cell(place)]; },
      OUM::Variation::by_cell);
  for (const auto& solver : {OUM::Solver(domain, by_handle), OUM::Solver(domain, by_place)}) {
    for (std::size_t cell = 0; cell < mesh.cells.size(); ++cell)
      REQUIRE(solver.weight(*domain.locate(cell, {0.25, 0.25, 0.5}), {1, 0}) == costs[cell]);
    CHECK(solver.solve(OUM::to(0)).value(8) == Approx(4).epsilon(0.01));
  }
}

TEST_CASE("Sensitivities match finite differences") {
  const auto mesh = box<2>(65, 0.2);
  const Plane domain(mesh);
  const Vector_2 source(-0.8, -0.6), receiver(0.7, 0.1);
  const auto solve = [&](const Eigen::VectorXd& factors) {
    const auto speed = [&](std::size_t cell) {
      return (centre(mesh, cell).y() + 2) / factors.data()[cell];
    };
    return OUM::solve(domain, OUM::Isotropic_weight_2(OUM::on_cells(domain, speed)),
                      OUM::from(source));
  };
  const Eigen::VectorXd ones = Eigen::VectorXd::Ones(static_cast<Eigen::Index>(mesh.cells.size()));
  const auto solution = solve(ones);
  const auto row = solution.sensitivity(receiver);
  REQUIRE(row.size() == ones.size());
  CHECK(row.sum() == Approx(solution.path(receiver).cost));
  CHECK(row.nonZeros() < 300);
  for (const Vector_2& middle : {Vector_2(0, -0.1), Vector_2(-0.5, -0.2), Vector_2(0.5, 0.9)}) {
    Eigen::VectorXd bump = ones;
    for (std::size_t cell = 0; cell < mesh.cells.size(); ++cell)
      bump.data()[cell] = std::exp(-10 * (centre(mesh, cell) - middle).squaredNorm());
    const double difference =
        (solve(ones + 0.05 * bump).value(receiver) - solve(ones - 0.05 * bump).value(receiver)) /
        0.1;
    CHECK(row.dot(bump) == Approx(difference).epsilon(0.03).margin(1e-3));
  }
}

TEST_CASE("A cost table has a row for each start") {
  const Vector_2 drift(0.5, -0.2);
  const OUM::Solver solver(Plane(box<2>(21, 0.2)),
                           OUM::Drift_weight(OUM::Isotropic_weight_2(), drift));
  const std::vector<Vector_2> places{{0.1, 0.2}, {0.13, 0.31}, {-1, 1}};
  Eigen::SparseMatrix<double, Eigen::RowMajor> sensitivity;
  const Eigen::MatrixXd table = OUM::cost_table(solver, places, &sensitivity);
  for (int i = 0; i < 3; ++i)
    for (int j = 0; j < 3; ++j) {
      CHECK(table(i, j) ==
            Approx(drift_time<2>(places.data()[j] - places.data()[i], drift)).margin(1e-8));
      CHECK(sensitivity.row(3 * i + j).sum() == Approx(table(i, j)).margin(1e-8));
    }
}
