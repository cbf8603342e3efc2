// Costs that come from data: a weight for each cell, slivers and thin shells.

#include "Fine_graph.h"
#include "checks.h"
#include "media.h"

namespace from_data {

/// The errors as shares of the mean value.
template <class Mesh, class Solution>
Errors shares(const Mesh& mesh, const Solution& solution, const std::vector<double>& exact) {
  const double mean =
      std::accumulate(exact.begin(), exact.end(), 0.0) / static_cast<double>(exact.size());
  const Errors found = errors(mesh, solution, [&](const auto&, std::size_t v) { return exact[v]; });
  return {found.mean / mean, found.worst / mean, found.deficit / mean};
}

/// Holds values and paths, in both senses, against the limit of fine graphs.
template <int K, int N, class Weight, class Cost>
void check(const OUM::Indexed_mesh<K, N>& mesh, const Weight& weight, const Cost& cost, double mean,
           double worst) {
  const OUM::Solver solver(OUM::make_domain(mesh), weight);
  const std::size_t end = mesh.points.size() * 2 / 5;
  for (const double sense : {1, -1}) {
    CAPTURE(sense);
    const auto exact =
        graph_limit(mesh, K == 2 ? 16 : 8, end, [&](std::size_t cell, const Vector<N>& step) {
          return cost(cell, Vector<N>(sense * step));
        });
    const auto solution = solver.solve(sense > 0 ? OUM::to(end) : OUM::from(end));
    const Errors found = shares(mesh, solution, exact);
    CHECK(found.mean < mean);
    CHECK(found.worst < worst);
    for (std::size_t start = 0; start < mesh.points.size(); start += 37) {
      const auto path = solution.path(start);
      REQUIRE(flaw(mesh, path).empty());
      CHECK(path.cost > (1 - worst) * exact[start]);
      CHECK(path.cost <= (1 + 3 * worst) * exact[start]);
    }
  }
}

template <int K>
void check_metrics(const OUM::Indexed_mesh<K>& mesh, const std::vector<OUM::Matrix<K>>& metrics,
                   double mean, double worst) {
  check(
      mesh, OUM::Metric_weight<K>(OUM::on_cells(OUM::make_domain(mesh), metrics)),
      [&](std::size_t cell, const Vector<K>& step) {
        return std::sqrt(step.dot(metrics[cell] * step));
      },
      mean, worst);
}

template <int K>
std::vector<OUM::Matrix<K>> random_speeds(const OUM::Indexed_mesh<K>& mesh, double highest) {
  return by_centre(mesh, [highest, random = Random(7)](const Vector<K>&) mutable -> OUM::Matrix<K> {
    return std::pow(highest, random(-2, 0)) * OUM::Matrix<K>::Identity();
  });
}

TEST_CASE("Random speeds by cell, from faint noise to three orders of magnitude") {
  const auto mesh = box<2>(21, 0.24);
  check_metrics(mesh, random_speeds(mesh, 1.01), 6e-4, 4e-3);
  check_metrics(mesh, random_speeds(mesh, 2), 1e-3, 1e-2);
  check_metrics(mesh, random_speeds(mesh, 1000), 5e-3, 5e-2);
}

TEST_CASE("Noisy fibres by cell") {
  const auto mesh = box<2>(21, 0.24);
  check_metrics(mesh,
                by_centre(mesh,
                          [random = Random(2)](const Vector_2& p) mutable {
                            const double angle = 2 * p.x() + random(-0.5, 0.5);
                            return fibre_metric<2>({std::cos(angle), std::sin(angle)});
                          }),
                5e-3, 4e-2);
}

TEST_CASE("Turning fibres by cell, where rough and smooth cells are mixed") {
  const auto mesh = box<2>(61, 0.24);
  const auto metrics = by_centre(mesh, [](const Vector_2& p) {
    const double angle = 0.6 * p.x() + 0.9 * p.y() * p.y();
    return fibre_metric<2>({std::cos(angle), std::sin(angle)});
  });
  check_metrics(mesh, metrics, 1e-3, 6e-3);
}

TEST_CASE("Random speeds by cell in a volume") {
  const auto mesh = box<3>(6, 0.15);
  check_metrics(mesh, random_speeds(mesh, 2), 8e-3, 5e-2);
}

TEST_CASE("A current by cell") {
  const auto mesh = box<2>(21, 0.24);
  const auto drifts = by_centre(mesh, [random = Random(3)](const Vector_2&) mutable -> Vector_2 {
    return Vector_2(0.3, 0) + random.point<2>(0.3);
  });
  check(
      mesh,
      OUM::Drift_weight(OUM::Isotropic_weight_2(), OUM::on_cells(OUM::make_domain(mesh), drifts)),
      [&](std::size_t cell, const Vector_2& step) { return drift_time(step, drifts[cell]); }, 2e-3,
      2e-2);
}

TEMPLATE_TEST_CASE_SIG("A box of velocities by cell, in closed form and as a callable", "",
                       ((int K), K), 2, 3) {
  const auto mesh = box<K>(K == 2 ? 17 : 5, 0.15);
  const auto domain = OUM::make_domain(mesh);
  const auto speeds = by_centre(mesh, [random = Random(4)](const Vector<K>&) mutable -> Vector<K> {
    return random.point<K>(0.5).array() + 1.5;
  });
  const auto cost = [&](std::size_t cell, const Vector<K>& step) {
    return step.cwiseAbs().cwiseQuotient(speeds[cell]).maxCoeff();
  };
  const double mean = K == 2 ? 8e-3 : 4e-2, worst = K == 2 ? 5e-2 : 0.16;
  check(mesh, OUM::Box_weight<K>(OUM::on_cells(domain, speeds)), cost, mean, worst);
  check(mesh,
        OUM::Callable_weight<K>([&](const OUM::Place<K>& place,
                                    const Vector<K>& u) { return cost(domain.cell(place), u); },
                                OUM::Variation::by_cell),
        cost, mean, worst);
}

/// `check()` for a callable of the direction alone, on a surface.
template <class Weight>
void check_walk(const OUM::Indexed_mesh<2, 3>& mesh, const Weight& weight) {
  check(
      mesh,
      OUM::Callable_weight_3([=](const OUM::Place<3>&, const Vector_3& u) { return weight(u); },
                             OUM::Variation::none),
      [=](std::size_t, const Vector_3& step) { return step.norm() * weight(step.normalized()); },
      6e-3, 3.5e-2);
}

TEST_CASE("Walking over hills") {
  const auto mesh = hills(21);
  check_walk(mesh, [](const Vector_3& u) { return 1 + 6 * std::max(u.z(), 0.0); });
  check_walk(mesh, [](const Vector_3& u) { return walking_time(u); });
}

TEST_CASE("A walker's weight is called a few times a face, and far less if faces can share") {
  const auto mesh = hills(81);
  const auto solve = [&](OUM::Variation variation, double most_calls) {
    double calls = 0;
    const OUM::Callable_weight_3 weight(
        [&](const OUM::Place<3>&, const Vector_3& u) {
          ++calls;
          return walking_time(u);
        },
        variation);
    std::vector<double> values;
    const auto solution = OUM::solve(OUM::make_domain(mesh), weight, OUM::to(0));
    for (std::size_t v = 0; v < mesh.points.size(); ++v)
      values.push_back(solution.value(v));
    CHECK(calls < most_calls * static_cast<double>(mesh.cells.size()));
    return values;
  };
  const auto alone = solve(OUM::Variation::by_cell, 55), shared = solve(OUM::Variation::none, 20);
  for (std::size_t v = 0; v < alone.size(); ++v)
    REQUIRE(shared[v] == Approx(alone[v]).epsilon(0.01));
}

TEST_CASE("Faces of one slope share no profile if the weight depends on the bearing too") {
  // A roof of many ridges, whose faces rise to the east and the west at one angle.
  const auto mesh = mapped<3>(box<2>(21), [](const Vector_2& p) -> Vector_3 {
    return {p.x(), p.y(), 0.5 * std::abs(std::remainder(p.x(), 0.2))};
  });
  const double wind = GENERATE(0.0, 0.3);
  check_walk(mesh, [=](const Vector_3& u) { return 1 + 6 * std::max(u.z(), 0.0) + wind * u.x(); });
}

TEST_CASE("The polygon that is fitted to a profile is close to it, and has no bias") {
  namespace internal = OUM::internal;
  Random random(1);
  internal::Profile_sampler sampler(internal::Fit::unbiased);
  internal::Sampled_profile polygon;
  double sum = 0, worst = 0;
  constexpr int shapes = 100, directions = 100;
  for (int i = 0; i < shapes; ++i) {
    const OUM::Matrix<2> metric = fibre_metric<2>(random.point<2>().normalized());
    const auto profile = [&](const Vector_2& v) { return std::sqrt(v.dot(metric * v)); };
    const Vector_2 first = random.point<2>(), second = random.point<2>();
    sampler.sample(profile, {{first, second, -first - second}}, polygon);
    REQUIRE(polygon(-second) == Approx(profile(second)).epsilon(5e-3));
    for (int k = 0; k < directions; ++k) {
      const Vector_2 v = random.point<2>();
      sum += polygon(v) / profile(v) - 1;
      worst = std::max(worst, std::abs(polygon(v) / profile(v) - 1));
    }
  }
  CHECK(std::abs(sum) / (shapes * directions) < 1e-3);
  CHECK(worst < internal::threshold::sampling_gap);
}

TEST_CASE("A path through rough cells pays what a convex callable asks") {
  const auto mesh = box<2>(15, 0.2);
  const auto domain = OUM::make_domain(mesh);
  const auto speeds = OUM::on_cells(
      domain,
      by_centre(mesh, [random = Random(1)](const Vector_2&) mutable { return random(1, 2); }));
  const OUM::Callable_weight_2 callable(
      [&](const OUM::Place<2>& place, const Vector_2&) { return 1 / speeds(place); },
      OUM::Variation::by_cell);
  const auto exact = OUM::solve(domain, OUM::Isotropic_weight_2(speeds), OUM::to(112));
  const auto sampled = OUM::solve(domain, callable, OUM::to(112));
  for (const std::size_t start : {0U, 14U, 210U, 224U})
    CHECK(sampled.path(start).cost == Approx(exact.path(start).cost).epsilon(1e-4));
}

TEST_CASE("Fibres by cell in a thin shell") {
  const Ventricle heart(7, 3);
  std::vector<OUM::Matrix<3>> metrics;
  for (std::size_t cell = 0; cell < heart.mesh.cells.size(); ++cell)
    metrics.push_back(fibre_metric(heart.fibre_in(cell)));
  check_metrics(heart.mesh, metrics, 2e-2, 0.1);
}

TEST_CASE("Geodesics across slivers") {
  const auto mesh = cog(84);
  const std::size_t source = GENERATE(0U, 9U, 40U);
  const auto exact =
      graph_limit(mesh, 96, source, [](std::size_t, const Vector_3& step) { return step.norm(); });
  const Errors found = shares(
      mesh, OUM::solve(OUM::make_domain(mesh), OUM::Isotropic_weight_3(), OUM::to(source)), exact);
  CHECK(found.mean < 2e-3);
  CHECK(found.worst < 1e-2);
}

TEST_CASE("A smooth speed that is sampled by cell gives second order") {
  const auto run = [](std::size_t n) {
    const auto mesh = box<2>(n, 0.24);
    const auto domain = OUM::make_domain(mesh);
    const auto speeds = by_centre(mesh, [](const Vector_2& p) { return 2 + p.y(); });
    const auto solution = OUM::solve(domain, OUM::Isotropic_weight_2(OUM::on_cells(domain, speeds)),
                                     OUM::from(Vector_2(0, 0)));
    return errors(mesh, solution,
                  [](const Vector_2& p) {
                    return p.y() < 0.5 ? std::acosh(1 + p.squaredNorm() / (4 * (2 + p.y())))
                                       : std::nan("");
                  })
        .mean;
  };
  const double coarse = run(65), fine = run(129);
  CHECK(fine < 2e-5);
  CHECK(std::log2(coarse / fine) > 1.5);
}

TEMPLATE_TEST_CASE_SIG("The head wave from a source a tenth of a cell from fast rock", "",
                       ((int K), K), 2, 3) {
  const auto mesh = box<K>(K == 2 ? 21 : 11, 0.15);
  const auto domain = OUM::make_domain(mesh);
  const auto speeds = by_centre(mesh, [](const Vector<K>& p) { return p.x() > 0 ? 6.0 : 1.0; });
  Vector<K> source = Vector<K>::Constant(GENERATE(0.03, 0.05, 0.08));
  source.x() = K == 2 ? -0.01 : -0.02;
  const auto solution = OUM::solve(domain, OUM::Isotropic_weight<K>(OUM::on_cells(domain, speeds)),
                                   OUM::from(source));
  for (std::size_t v = 0; v < mesh.points.size(); ++v)
    if (const Vector<K> step = mesh.points[v] - source; std::abs(mesh.points[v].x()) < 1e-12)
      CHECK(solution.value(v) ==
            Approx(step.template tail<K - 1>().norm() / 6 + step.x() * std::sqrt(35.0) / 6)
                .epsilon(K == 2 ? 1e-6 : 0.01));
}

TEST_CASE("A head wave sets out between nodes") {
  // From the nearest node, it would be late by about twice this limit.
  std::vector<double> misses;
  for (const unsigned seed : {1U, 2U, 3U}) {
    const auto mesh = box<2>(21, 0.24, seed);
    const auto domain = OUM::make_domain(mesh);
    for (const double fast : {1.5, 3.0, 6.0, 30.0}) {
      const auto speeds = by_centre(mesh, [=](const Vector_2& p) { return p.x() > 0 ? fast : 1; });
      const OUM::Solver solver(domain, OUM::Isotropic_weight_2(OUM::on_cells(domain, speeds)));
      for (const std::size_t cells_away : {1U, 2U, 3U}) {
        const std::size_t source = mesh.points.size() / 2 - cells_away;
        const Vector_2 step = Vector_2(0, 1) - mesh.points[source];
        const double exact = (step.y() + step.x() * std::sqrt(fast * fast - 1)) / fast;
        misses.push_back(std::abs(solver.solve(OUM::from(source)).value({0, 1}) - exact));
      }
    }
  }
  CHECK(std::accumulate(misses.begin(), misses.end(), 0.0) <
        3e-4 * static_cast<double>(misses.size()));
}

TEST_CASE("A source close to a long edge") {
  const double gap = GENERATE(0.02, 0.05), stretch = GENERATE(1.0, 3.0), exit = GENERATE(0.0, 5.0);
  CAPTURE(gap, stretch, exit);
  // All ways from vertex 0 to the last three cross the edge from 1 to 3. The first cell is slow,
  // and lies aside from them.
  const OUM::Indexed_mesh<2> mesh{
      {{0, gap}, {0, 0}, {0.1, 0.2}, {0.8, 0.2}, {0.4, 0.6}, {0.1, -0.2}, {0.8, -0.2}, {0.8, -0.6}},
      {{2, 3, 4}, {0, 1, 2}, {1, 3, 2}, {1, 5, 3}, {5, 6, 3}, {5, 7, 6}}};
  const auto domain = OUM::make_domain(mesh);
  const OUM::Matrix<2> metric = Vector_2(1, stretch * stretch).asDiagonal();
  std::vector<OUM::Matrix<2>> metrics(mesh.cells.size(), metric);
  metrics[0] *= 4;
  const auto solution = OUM::solve(domain, OUM::Metric_weight<2>(OUM::on_cells(domain, metrics)),
                                   OUM::to(OUM::Set(domain).add_point(0, exit)));
  for (const std::size_t v : {5U, 6U, 7U}) {
    const Vector_2 way = mesh.points[v] - mesh.points[0];
    CHECK(solution.value(v) - exit == Approx(std::sqrt(way.dot(metric * way))).epsilon(1e-4));
  }
}

TEST_CASE("Slow layers that are one sliver thick") {
  const double thin = GENERATE(1e-2, 1e-3, 1e-4), slowness = GENERATE(1e2, 1e4, 1e6);
  CAPTURE(thin, slowness);
  // Of the rows of cells, every second one is thin and slow. No two rows of vertices line up.
  constexpr std::size_t side = 9;
  auto mesh = box<2>(side);
  Random random(1);
  const auto slow_below = [](std::size_t v) { return static_cast<double>(v / side >> 1U); };
  const auto fast_below = [&](std::size_t v) { return slow_below(v + side); };
  for (std::size_t v = 0; v < mesh.points.size(); ++v) {
    mesh.points[v].x() += std::abs(mesh.points[v].x()) < 1 ? random(-0.12, 0.12) : 0;
    mesh.points[v].y() = 0.2 * fast_below(v) + thin * slow_below(v);
  }
  const auto speed = [&](std::size_t cell) {
    return mesh.cells[cell][0] / side % 2 == 1 ? 1 / slowness : 1.0;
  };
  const auto plane = OUM::make_domain(mesh);
  const auto flat =
      OUM::solve(plane, OUM::Isotropic_weight_2(OUM::on_cells(plane, speed)), OUM::from(3));
  // Folded into stairs, whose risers are the thin layers, it has the same values.
  OUM::Indexed_mesh<2, 3> stairs{{}, mesh.cells};
  for (std::size_t v = 0; v < mesh.points.size(); ++v)
    stairs.points.emplace_back(mesh.points[v].x(), 0.2 * fast_below(v), thin * slow_below(v));
  const auto surface = OUM::make_domain(stairs);
  const auto folded =
      OUM::solve(surface, OUM::Isotropic_weight_3(OUM::on_cells(surface, speed)), OUM::from(3));
  for (std::size_t v = side; v < mesh.points.size(); ++v) {
    // By Snell's law the time is the greatest, over the slowness `p` along the layers, of this.
    const auto minus_time = [&](double p) {
      return -p * std::abs(mesh.points[v].x() - mesh.points[3].x()) -
             0.2 * fast_below(v) * std::sqrt(1 - p * p) -
             thin * slow_below(v) * std::sqrt(slowness * slowness - p * p);
    };
    const double exact = -boost::math::tools::brent_find_minima(minus_time, 0.0, 1.0, 30).second;
    CHECK(flat.value(v) == Approx(exact).epsilon(0.01));
    CHECK(folded.value(v) == Approx(exact).epsilon(0.01));
  }
}

TEST_CASE("Cells of speed 0 are as good as a hole") {
  const auto mesh = box<2>(41, 0.2);
  const auto speed = [](const Vector_2& p) { return p.norm() < 0.4 ? 0.0 : 2 + p.y(); };
  const auto speeds = by_centre(mesh, speed);
  const auto solve = [&](const auto& domain) {
    return OUM::solve(domain, OUM::Isotropic_weight_2(OUM::on_cells(domain, speeds)), OUM::to(100));
  };
  const auto around_hole = solve(part_of(mesh, speed));
  const Errors found = errors(mesh, solve(OUM::make_domain(mesh)),
                              [&](const Vector_2&, std::size_t v) { return around_hole.value(v); });
  CHECK(found.mean < 1e-4);
  CHECK(found.worst < 2e-3);
}

TEST_CASE("No direction is special to a jump") {
  const auto mesh = box<2>(33, 0.2);
  const OUM::Matrix<2> rock = (OUM::Matrix<2>() << 1.821, -0.411, -0.411, 0.22).finished();
  const auto solve = [&](const OUM::Matrix<2>& q) {
    const auto domain =
        OUM::make_domain(mapped<2>(mesh, [&](const Vector_2& p) -> Vector_2 { return q * p; }));
    const auto metrics = by_centre(mesh, [&](const Vector_2& p) -> OUM::Matrix<2> {
      return q * (p.x() > 0 ? rock : OUM::Matrix<2>::Identity()) * q.transpose();
    });
    return OUM::solve(domain, OUM::Metric_weight_2(OUM::on_cells(domain, metrics)), OUM::from(278));
  };
  const auto plain = solve(OUM::Matrix<2>::Identity());
  const OUM::Matrix<2> mirror = Vector_2(1, -1).asDiagonal();
  for (const double angle : {0.0, 0.4, 2.0})
    CHECK(errors(mesh, solve(Eigen::Rotation2Dd(angle) * mirror),
                 [&](const Vector_2&, std::size_t v) { return plain.value(v); })
              .worst < 1e-6);
}

} // namespace from_data
