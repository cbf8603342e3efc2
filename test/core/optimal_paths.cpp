// Paths are optimal, and tables and sensitivities are as good as they are.

#include "Fine_graph.h"
#include "Twist.h"
#include "checks.h"
#include "media.h"

#include <CGAL/Ordered_upwind/sparse_cost_table.h>

namespace {

/// The least time across layers of given widths and speeds, for a given way along them.
double snell_time(const std::vector<std::pair<double, double>>& layers, double along) {
  const auto sum = [&](double slowness, bool is_time) {
    double total = 0;
    for (const auto& [width, speed] : layers)
      total += width * (is_time ? 1 / speed : slowness * speed) /
               std::sqrt(1 - slowness * slowness * speed * speed);
    return total;
  };
  double low = 0, high = 1 / layers.back().second;
  for (int i = 0; i < 60; ++i)
    (sum((low + high) / 2, false) < along ? low : high) = (low + high) / 2;
  return sum(low, true);
}

/// A box with uneven cells in flat layers.
template <int K>
auto layered_box(std::size_t n) {
  auto mesh = box<K>(n, 0.2);
  const auto even = box<K>(n);
  for (std::size_t v = 0; v < mesh.points.size(); ++v)
    mesh.points[v].x() = even.points[v].x();
  return mesh;
}

template <int K>
double layer_speed(const Vector<K>& p) {
  return 1 + 0.4 * std::floor(2 * p.x() + 2);
}

template <int K>
void check_snell(std::size_t n) {
  const auto mesh = layered_box<K>(n);
  const auto domain = OUM::make_domain(mesh);
  const auto speeds = by_centre(mesh, layer_speed<K>);
  Vector<K> start = Vector<K>::Constant(-0.4), end = start;
  start.x() = -0.9;
  end.x() = 0.8;
  const auto solution =
      OUM::solve(domain, OUM::Isotropic_weight<K>(OUM::on_cells(domain, speeds)), OUM::from(start));
  // In the volume, the path to (0.56, 0.43) needs a slide that is cut short before a rim.
  for (int i = 50; i < 60; ++i)
    for (int j = 40; j < (K == 2 ? 41 : 45); ++j) {
      end[K - 1] = j / 100.0;
      end.y() = i / 100.0;
      const double exact = snell_time({{0.4, 1}, {0.5, 1.4}, {0.5, 1.8}, {0.3, 2.2}},
                                      (end - start).template tail<K - 1>().norm());
      CHECK(solution.path(end).cost == Approx(exact).epsilon(1e-11));
      CHECK(solution.traced_path(end).cost > exact * (1 + 1e-8));
    }
}

/// Each cell has the metric of its image under a twist, so rays are straight in the image.
template <int K>
void check_warped(std::size_t n) {
  const auto mesh = box<K>(n, 0.15);
  const auto image = mapped<K>(mesh, [](const Vector<K>& p) {
    return p.cwiseAbs().maxCoeff() > 1 - 1e-9 ? p : Twist<K>{0.4, 0.3}(p);
  });
  const auto domain = OUM::make_domain(mesh);
  const auto metrics = OUM::on_cells(domain, [&](std::size_t cell) -> OUM::Matrix<K> {
    OUM::Matrix<K> before, after;
    const auto& corners = mesh.cells[cell];
    for (int i = 0; i < K; ++i) {
      before.col(i) = mesh.points[corners.data()[i + 1]] - mesh.points[corners[0]];
      after.col(i) = image.points[corners.data()[i + 1]] - image.points[corners[0]];
    }
    const OUM::Matrix<K> stretch = after * before.inverse();
    return stretch.transpose() * stretch;
  });
  const std::size_t target = mesh.points.size() / 2 + n + 2;
  const auto solution = OUM::solve(domain, OUM::Metric_weight<K>(metrics), OUM::to(target));
  Random random(K);
  int exact_ones = 0;
  for (int i = 0; i < 30; ++i) {
    const std::size_t start = random.below(mesh.points.size());
    const double excess =
        solution.path(start).cost - (image.points[start] - image.points[target]).norm();
    CHECK(excess > -1e-11);
    CHECK(excess < 2e-3);
    exact_ones += excess < 1e-11 ? 1 : 0;
  }
  CHECK(exact_ones >= 24);
}

OUM::Isotropic_weight_2 with_ring(double gap_from) {
  return OUM::Isotropic_weight_2([gap_from](const Vector_2& p) {
    return std::abs(p.norm() - 0.5) < 0.04 && p.x() < gap_from ? 0 : 1 + 0.2 * p.y();
  });
}

} // namespace

TEST_CASE("A path obeys Snell's law, in the plane and in a volume") {
  check_snell<2>(17);
  check_snell<3>(9);
}

TEST_CASE("A path that passes close to a vertex of tetrahedra does not stick to it") {
  const auto mesh = layered_box<3>(9);
  const auto domain = OUM::make_domain(mesh);
  const auto speeds = by_centre(mesh, layer_speed<3>);
  const OUM::Solver solver(domain, OUM::Isotropic_weight_3(OUM::on_cells(domain, speeds)));
  Random random(GENERATE(10U, 12U));
  const auto beside_vertices_at = [&](double x) {
    std::vector<Vector_3> points;
    for (const Vector_3& p : mesh.points)
      if (std::abs(p.x() - x) < 1e-9 && p.tail<2>().cwiseAbs().maxCoeff() < 0.6)
        points.emplace_back(p + std::pow(10, random(-4, -1.5)) *
                                    Vector_3(0, random(-1, 1), random(-1, 1)));
    REQUIRE(points.size() == 25);
    return points;
  };

  SECTION("within a layer, and between two") {
    const double x = GENERATE(0.25, 0.5, -0.25, 0.0);
    const double before = layer_speed<3>({x - 0.1, 0, 0}), after = layer_speed<3>({x + 0.1, 0, 0});
    for (const Vector_3& point : beside_vertices_at(x)) {
      const Vector_2 slowness(random(-0.25, 0.25), random(-0.25, 0.25));
      const auto step = [&](double speed) -> Vector_3 {
        const Vector_2 along = speed * slowness;
        return 0.24 * Vector_3(std::sqrt(1 - along.squaredNorm()), along.x(), along.y());
      };
      const Vector_3 start = point - step(before), end = point + step(after);
      CHECK(solver.solve(OUM::from(start)).path(end).cost ==
            Approx(0.24 / before + 0.24 / after).epsilon(1e-10));
    }
  }
  SECTION("where it lands") {
    OUM::Set walls(domain);
    walls.add_boundary();
    const auto solution = solver.solve(OUM::to(walls));
    for (const Vector_3& point : beside_vertices_at(1))
      CHECK(solution.path(Vector_3(0.7, point.y(), point.z())).cost ==
            Approx(0.3 / 2.2).epsilon(1e-10));
  }
}

TEST_CASE("Rays are straight in the image of a warped mesh") {
  check_warped<2>(21);
  check_warped<3>(9);
}

TEST_CASE("A geodesic crosses the edges of a cube as a straight line crosses its net") {
  const auto mesh = cube_surface(9, 0.25);
  const auto solution = OUM::solve(OUM::make_domain(mesh), OUM::Isotropic_weight_3(),
                                   OUM::to(Vector_3(-0.2, 0.1, 1)));
  CHECK(solution.path({1, 0.3, 0.2}).cost == Approx(std::hypot(2.0, 0.2)).epsilon(1e-12));
  CHECK(solution.path({0.7, 0.3, -1}).cost == Approx(std::hypot(3.5, 0.2)).epsilon(1e-12));
}

TEST_CASE("Through noisy fibres paths are far closer to the optimum than the traced ones") {
  const auto mesh = box<2>(21, 0.25);
  const auto metrics = by_centre(mesh, [random = Random(3)](const Vector_2& p) mutable {
    const double angle = 2 * p.x() + random(-0.5, 0.5);
    return fibre_metric<2>({std::cos(angle), std::sin(angle)});
  });
  const std::size_t target = 200;
  const auto exact = graph_limit(mesh, 32, target, [&](std::size_t cell, const Vector_2& step) {
    return std::sqrt(step.dot(metrics[cell] * step));
  });
  const auto domain = OUM::make_domain(mesh);
  const auto solution =
      OUM::solve(domain, OUM::Metric_weight<2>(OUM::on_cells(domain, metrics)), OUM::to(target));
  double optimised = 0, traced = 0, least = 0;
  for (std::size_t v = 0; v < exact.size(); v += 7) {
    const double cost = solution.path(v).cost, as_traced = solution.traced_path(v).cost;
    CHECK(cost <= as_traced * (1 + 1e-12));
    optimised += cost;
    traced += as_traced;
    least += exact[v];
  }
  CHECK(optimised == Approx(least).epsilon(1.5e-3));
  CHECK(traced > optimised * 1.002);
}

TEST_CASE("A path's end slides along the set, and minds the exit cost there") {
  const auto mesh = box<2>(15, 0.25);
  const auto domain = OUM::make_domain(mesh);
  const auto speeds = by_centre(mesh, [](const Vector_2& p) { return p.x() < 0 ? 1.0 : 1.25; });
  OUM::Set coast(domain);
  coast.add_polyline({Vector_2(0.8, -0.9), Vector_2(0.8, 0.9)},
                     [](const Vector_2& p) { return -0.48 * p.y(); });
  const auto path =
      OUM::solve(domain, OUM::Isotropic_weight_2(OUM::on_cells(domain, speeds)), OUM::to(coast))
          .path({-0.7, -0.6});
  // The slowness along the coast is 0.48 in both layers.
  CHECK(path.cost ==
        Approx(0.48 * 0.6 + 0.7 * std::sqrt(1 - 0.48 * 0.48) + 0.8 * 0.64).epsilon(1e-9));
}

TEST_CASE("Neither a value nor a path crosses a thin ring of speed 0") {
  const unsigned seed = GENERATE(1U, 2U, 3U);
  const auto mesh = box<2>(33, 0.3, seed);
  const auto domain = OUM::make_domain(mesh);
  const auto closed = OUM::solve(domain, with_ring(1), OUM::to(Vector_2(0, 0)));
  for (std::size_t v = 0; v < mesh.points.size(); ++v)
    if (const double radius = mesh.points[v].norm(); radius < 0.4 || radius > 0.5)
      REQUIRE(closed.is_reached(v) == (radius < 0.4));

  const auto open = OUM::solve(domain, with_ring(0.4), OUM::to(Vector_2(0, 0)));
  for (const Vector_2& start : {Vector_2(-0.9, 0.1), Vector_2(0, 0.8), Vector_2(0.2, -0.7)}) {
    const auto path = open.path(start);
    REQUIRE(path.status == OUM::Path_status::arrived);
    for (std::size_t i = 0; i < path.segments.size(); ++i) {
      const Vector_2 middle = (path.points[i] + path.points[i + 1]) / 2;
      CHECK((std::abs(middle.norm() - 0.5) >= 0.04 || middle.x() >= 0.4));
    }
  }
}

TEST_CASE("A table agrees there and back, and its sensitivity is its derivative") {
  const auto mesh = box<2>(17, 0.25);
  const auto domain = OUM::make_domain(mesh);
  Random random(5);
  const auto speeds = by_centre(mesh, [&](const Vector_2&) { return random(1, 2); });
  Eigen::VectorXd change(speeds.size());
  for (double& factor : change)
    factor = random(-1e-4, 1e-4);
  const std::vector<Vector_2> sites{{-0.8, -0.7}, {0.75, -0.2}, {0.1, 0.85}, {-0.3, 0.2}};
  const auto solver = [&](double share) {
    return OUM::Solver(domain, OUM::Isotropic_weight_2(OUM::on_cells(domain, [&](std::size_t cell) {
                         return speeds[cell] / (1 + share * change.data()[cell]);
                       })));
  };
  Eigen::SparseMatrix<double, Eigen::RowMajor> sensitivity;
  const Eigen::MatrixXd table = OUM::cost_table(solver(0), sites, &sensitivity);
  CHECK(((table - table.transpose()).array().abs() < 1e-10).count() >= 14);
  const Eigen::VectorXd predicted = sensitivity * change;
  const Eigen::MatrixXd found = (OUM::cost_table(solver(1), sites) - table).transpose();
  CHECK((Eigen::VectorXd::Map(found.data(), 16) - predicted).norm() < 0.01 * predicted.norm());

  const auto solution = solver(0).solve(OUM::from(sites[0]));
  CHECK(table(0, 1) == Approx(solution.path(sites[1]).cost).epsilon(1e-13));
  CHECK(OUM::cost_table(solver(0), sites, nullptr, {}, OUM::Table_entries::values)(0, 1) ==
        solution.value(sites[1]));
  CHECK(OUM::sparse_cost_table(solver(0), sites, sites, 9).coeff(0, 1) == table(0, 1));
}
