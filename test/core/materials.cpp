// Weights from property maps: refraction, head waves and thin layers.

#include "Fine_graph.h"
#include "checks.h"

TEST_CASE("Refraction and head waves, at contrasts up to a million") {
  const auto mesh = box<2>(65, GENERATE(0.0, 0.24));
  const double fast = GENERATE(1.03, 1.3, 3.0, 1e6);
  CAPTURE(fast);
  const Vector_2 source(-0.3, -0.8);
  const auto exact = [&](const Vector_2& p) {
    const double along = std::abs(p.y() - source.y()), slack = std::sqrt(fast * fast - 1);
    if (p.x() <= 0) {
      const double depth = 0.3 - p.x();
      const double direct = (p - source).norm();
      return along > depth / slack ? std::min(direct, (along + depth * slack) / fast) : direct;
    }
    const auto time = [&](double y) {
      return std::hypot(0.3, y) + std::hypot(p.x(), along - y) / fast;
    };
    return boost::math::tools::brent_find_minima(time, 0.0, along, 40).second;
  };
  const auto domain = OUM::make_domain(mesh);
  const OUM::Isotropic_weight_2 weight(OUM::on_cells(
      domain, [&](std::size_t cell) { return centre(mesh, cell).x() > 0 ? fast : 1.0; }));
  const auto solution = OUM::solve(domain, weight, OUM::from(source));
  CHECK(errors(mesh, solution, exact).mean < 6e-4);
  CHECK(errors(mesh, solution, exact).worst < 6e-3);
  for (const Vector_2& end : {Vector_2(0.7, 0.2), Vector_2(-0.05, 0.9), Vector_2(0, 1)})
    CHECK(solution.path(end).cost == Approx(exact(end)).epsilon(2e-3));
  CHECK(errors(mesh, OUM::solve(domain, weight, OUM::from(source), OUM::Classic_scheme()), exact)
            .worst < 0.04);
}

TEST_CASE("A thin slow layer is paid for, however it is given") {
  const auto mesh = box<2>(33);
  const double h = 2.0 / 32;
  const auto domain = OUM::make_domain(mesh);
  const Ellipse<2> norm(10);
  std::vector<std::size_t> left;
  for (std::size_t v = 0; v < mesh.points.size(); v += 33)
    left.push_back(v);
  const auto goal = OUM::to(OUM::Set(domain).add_region(left));
  const auto check = [&](const OUM::Field<2, double>& speed, double delay, double tolerance) {
    const OUM::Field<2, double> across(
        [=](const OUM::Place<2>& place) { return speed(place) / 10; }, speed.variation());
    const OUM::Elliptic_weight_2 weight(speed, across, norm.axis);
    const double exact = (2 + delay) / std::sqrt(norm.metric().inverse()(0, 0));
    CHECK(OUM::solve(domain, weight, goal).value({1, 0.9}) == Approx(exact).epsilon(tolerance));
    CHECK(OUM::solve(domain, weight, goal).path({1, 0.9}).cost == Approx(exact).epsilon(tolerance));
    const double classic = OUM::solve(domain, weight, goal, OUM::Classic_scheme()).value({1, 0.9});
    CHECK(classic > 0.9 * exact);
    CHECK(classic < 1.1 * exact);
  };
  const auto layer = [&](const Vector_2& p) { return p.x() > 0 && p.x() < h ? 0.01 : 1.0; };
  check(OUM::on_cells(domain, [&](std::size_t cell) { return layer(centre(mesh, cell)); }), 99 * h,
        0.01);
  check(layer, 99 * h, 0.02);
  check(OUM::on_vertices(domain, [&](std::size_t v) { return v % 33 == 16 ? 0.01 : 1.0; }),
        2 * h * (std::log(100) / 0.99 - 1), 0.05);
}

TEST_CASE("Blocks of rock with their own tensors agree with a fine graph") {
  const unsigned seed = GENERATE(1U, 2U, 3U);
  const auto mesh = box<2>(33, seed == 1 ? 0 : 0.2, seed);
  Random random(seed);
  std::vector<OUM::Matrix<2>> blocks, metrics;
  for (int i = 0; i < 16; ++i) {
    const Vector_2 slow = 1.5 * random.point<2>();
    blocks.emplace_back(std::pow(10, random(0, 2)) *
                        (OUM::Matrix<2>::Identity() + slow * slow.transpose()));
  }
  for (std::size_t cell = 0; cell < mesh.cells.size(); ++cell) {
    const Vector_2 block = (2 * (centre(mesh, cell).array() + 1)).floor();
    metrics.push_back(blocks[static_cast<std::size_t>(4 * block.x() + block.y())]);
  }
  const auto graph =
      Fine_graph<2>(mesh, 8).values(400, [&](std::size_t cell, const Vector_2& step) {
        return std::sqrt(step.dot(metrics[cell] * step));
      });
  const double typical =
      std::accumulate(graph.begin(), graph.end(), 0.0) / static_cast<double>(graph.size());
  const auto domain = OUM::make_domain(mesh);
  const auto solution =
      OUM::solve(domain, OUM::Metric_weight_2(OUM::on_cells(domain, metrics)), OUM::to(400));
  const Errors found =
      errors(mesh, solution, [&](const Vector_2&, std::size_t v) { return graph[v]; });
  CHECK(found.mean < 0.01 * typical);
  // At a block's corner the error is of first order: a fraction of the dearest edge.
  double dearest = 0;
  for (const OUM::Matrix<2>& block : blocks)
    dearest = std::max(dearest, std::sqrt(block.trace()) * 2 / 32);
  CHECK(found.worst < 0.3 * dearest);
}

TEST_CASE("Fibres at vertices may point either way") {
  const auto mesh = box<2>(17, 0.2);
  const auto domain = OUM::make_domain(mesh);
  const Ellipse<2> norm(3);
  const auto fibre = [&](std::size_t v) { return Vector_2((v % 3 == 0 ? -1 : 1) * norm.axis); };
  const OUM::Elliptic_weight_2 weight(1, 1.0 / 3, OUM::on_vertices_as_axes(domain, fibre));
  CHECK(errors(mesh, OUM::solve(domain, weight, OUM::to(Vector_2(0, 0))), norm).worst < 1e-7);
}
