// Costs that come from data, against the graph search over points on edges.

#include "Fine_graph.h"
#include "exact_geodesics.h"
#include "media.h"
#include "peers.h"

namespace {

/// The mean and the largest error, as shares of the mean value.
template <class Value>
std::pair<double, double> error_shares(const Value& value, const std::vector<double>& exact) {
  double total = 0, sum = 0, worst = 0;
  for (std::size_t v = 0; v < exact.size(); ++v) {
    total += exact[v];
    sum += std::abs(value(v) - exact[v]);
    worst = std::max(worst, std::abs(value(v) - exact[v]));
  }
  return {sum / total, worst * static_cast<double>(exact.size()) / total};
}

/// Prints a row. Our time includes placing the points, and the graph's does not.
/// \param exact if empty, the limit of fine graphs is taken
template <int K, int N, class Weight, class Cost>
void race_graph(const Bench& bench, const char* name, const OUM::Indexed_mesh<K, N>& mesh,
                const Weight& weight, const Cost& cost, std::vector<double> exact = {}) {
  const std::size_t target = mesh.points.size() * 2 / 5;
  const auto domain = OUM::make_domain(mesh);
  const Fine_graph<K, N> graph(mesh, K == 2 ? 4 : 3);
  const auto solve = [&] { return OUM::solve(domain, weight, OUM::to(target)); };
  const auto seconds = bench.seconds({solve, [&] { graph.values(target, cost); }});
  if (exact.empty())
    exact = graph_limit(mesh, K == 2 ? 32 : 12, target, cost);
  const auto ours =
      error_shares([solution = solve()](std::size_t v) { return solution.value(v); }, exact);
  const auto theirs = error_shares(
      [values = graph.values(target, cost)](std::size_t v) { return values[v]; }, exact);
  const double micro = 1e6 / static_cast<double>(mesh.points.size());
  std::printf("| %s | %zu | %.1f | %.1f | %.2f | %.1e | %.1e | %.1e | %.1e |\n", name,
              mesh.points.size(), seconds[0] * micro, seconds[1] * micro, seconds[0] / seconds[1],
              ours.first, theirs.first, ours.second, theirs.second);
  std::fflush(stdout);
}

template <int K>
void race_metrics(const Bench& bench, const char* name, const OUM::Indexed_mesh<K>& mesh,
                  const std::vector<Matrix<K>>& metrics) {
  race_graph(bench, name, mesh,
             OUM::Metric_weight<K>(OUM::on_cells(OUM::make_domain(mesh), metrics)),
             [&](std::size_t cell, const Vector<K>& step) {
               return std::sqrt(step.dot(metrics[cell] * step));
             });
}

/// The vertices along the side of a box that has about `full` of them at scale 1. It is odd.
std::size_t side_of(const Bench& bench, double full, int dimension) {
  return std::max<std::size_t>(
             4, static_cast<std::size_t>(std::pow(full * bench.scale, 1.0 / dimension))) |
         1U;
}

template <int K>
auto random_cells(const OUM::Indexed_mesh<K>& mesh) {
  return by_centre(mesh, [random = Random(1)](const Vector<K>&) mutable -> Matrix<K> {
    return Matrix<K>::Identity() / std::pow(random(1, 2), 2);
  });
}

template <int K>
void race_random_cells(Bench& bench, const std::string& where, double count) {
  const auto mesh = box<K>(side_of(bench, count, K), 0.2),
             large = box<K>(side_of(bench, 10 * count, K), 0.2);
  race_metrics(bench, (where + ", speeds of 1 to 2 at random").c_str(), mesh, random_cells(mesh));

  const auto job = [](const OUM::Indexed_mesh<K>& cells) {
    const auto domain = OUM::make_domain(cells);
    return [domain, weight = OUM::Metric_weight<K>(OUM::on_cells(domain, random_cells(cells)))] {
      return OUM::solve(domain, weight, OUM::to(Vector<K>(Vector<K>::Zero())));
    };
  };
  const double before = allocated_bytes(), many = static_cast<double>(large.points.size());
  const auto large_job = job(large);
  const auto kept = large_job();
  bench.note("random cells: bytes a vertex, " + where, (allocated_bytes() - before) / many);
  const auto seconds = bench.seconds({large_job, job(mesh)});
  bench.note("random cells: time a vertex at ten times the size / at that size, " + where,
             seconds[0] / many / seconds[1] * static_cast<double>(mesh.points.size()));
}

void race_hills(const Bench& bench) {
  const auto mesh = hills(side_of(bench, 16e3, 2));
  const auto climb = [](std::size_t, const Vector_3& step) {
    return std::sqrt(step.squaredNorm() + 15 * step.z() * step.z()) + 3 * step.z();
  };
  const OUM::Slope_weight slope([](double incline) {
    const double sine = std::sin(incline), mean = std::sqrt(1 + 15 * sine * sine);
    return OUM::Slope_weight::Costs{mean + 3 * sine, mean - 3 * sine, 1};
  });
  race_graph(bench, "hills, a slope weight", mesh, slope, climb);
  race_graph(bench, "hills, Tobler's function as a callable", mesh,
             OUM::Callable_weight_3(
                 [](const OUM::Place<3>&, const Vector_3& u) { return walking_time(u); },
                 OUM::Variation::none),
             [](std::size_t, const Vector_3& step) { return walking_time(step); });
}

void race_ventricle(Bench& bench) {
  const Ventricle heart(side_of(bench, 400, 2), 4);
  std::vector<Matrix<3>> metrics;
  for (std::size_t cell = 0; cell < heart.mesh.cells.size(); ++cell)
    metrics.push_back(fibre_metric(heart.fibre_in(cell)));
  race_metrics(bench, "ventricle, fibres 3:1 by cell", heart.mesh, metrics);
  const auto domain = OUM::make_domain(heart.mesh);
  const OUM::Elliptic_weight_3 weight(1, 1.0 / 3, OUM::on_vertices_as_axes(domain, heart.fibres));
  bench.note("ventricle, fibres at vertices: µs a vertex", 1e6 * bench.seconds({[&] {
    OUM::solve(domain, weight, OUM::to(100));
  }})[0] / static_cast<double>(heart.mesh.points.size()));
}

void note_mild_data(Bench& bench) {
  const auto mesh = box<2>(side_of(bench, 66e3, 2), 0.2);
  const auto domain = OUM::make_domain(mesh);
  const auto job = [&](const OUM::Field<2, double>& speed) {
    return [&domain, speed] {
      OUM::solve(domain, OUM::Isotropic_weight_2(speed), OUM::to(Vector_2(-0.3, 0.1)));
    };
  };
  const auto seconds = bench.seconds(
      {job(1),
       job(OUM::on_cells(domain,
                         by_centre(mesh, [](const Vector_2& p) { return p.x() > 0 ? 3.0 : 1.0; }))),
       job(OUM::on_cells(domain, by_centre(mesh, [](const Vector_2& p) { return 2 + p.y(); })))});
  bench.note("two materials / one, time", seconds[1] / seconds[0]);
  bench.note("a smooth speed sampled by cell / one speed, time", seconds[2] / seconds[0]);
}

} // namespace

void run_data(Bench& bench) {
  std::puts("\n| Problem | Vertices | µs a vertex | Graph | Ratio | Mean error | Graph | Worst | "
            "Graph |\n"
            "|---|--:|--:|--:|--:|--:|--:|--:|--:|");
  race_random_cells<2>(bench, "plane", 16e3);
  const auto plane = box<2>(side_of(bench, 16e3, 2), 0.2);
  race_metrics(bench, "plane, noisy fibres 3:1", plane,
               by_centre(plane, [random = Random(1)](const Vector_2& p) mutable {
                 const double angle = 2 * p.x() + random(-0.5, 0.5);
                 return fibre_metric<2>({std::cos(angle), std::sin(angle)});
               }));
  race_hills(bench);
  const auto slivers = cog(std::max<std::size_t>(28, bench.vertices(250)));
  race_graph(
      bench, "a cog of slivers, isotropic", slivers, OUM::Isotropic_weight_3(),
      [](std::size_t, const Vector_3& step) { return step.norm(); },
      exact_geodesics(slivers, slivers.points.size() * 2 / 5));
  race_random_cells<3>(bench, "volume", 6e3);
  race_ventricle(bench);
  note_mild_data(bench);
}
