// What optimal paths, estimates of the error and tolerances cost.

#include "Twist.h"
#include "media.h"
#include "peers.h"

namespace {

const Vector_2 aside(0.6, 0.3);

template <class Domain, class Weight>
void note_paths_and_estimate(Bench& bench, const std::string& name, const Domain& domain,
                             const Weight& weight) {
  constexpr int sampled = 100;
  const auto solve = [&] { return OUM::solve(domain, weight, OUM::to(aside)); };
  const auto solution = solve();
  const auto trace = [&] {
    Random random(1);
    for (int i = 0; i < sampled; ++i)
      solution.path(random.point<2>());
  };
  const auto seconds = bench.seconds(
      {solve, trace, [&] { OUM::estimate_error(solution); }, [&] { solution.warnings(); }}, 3);
  bench.note(name + ": a thousand paths / solve", seconds[1] * 1000 / sampled / seconds[0]);
  bench.note(name + ": estimate / solve", seconds[2] / seconds[0]);
  bench.note(name + ": the unasked check, in percent of a solve", 100 * seconds[3] / seconds[0]);
}

/// The rival is told the exact answer, and needs only one solve: that on the first of ever finer
/// grids which is as accurate at the same places.
void note_savings(Bench& bench, const std::string& name, const Twist<2>& twist, double tolerance) {
  const auto coarse = box<2>(33);
  const auto worst = [&](const auto& solution) {
    double error = 0;
    for (const Vector_2& p : coarse.points)
      error = std::max(error, std::abs(solution.value(p) - twist.distance(p, aside)));
    return error;
  };
  const auto solve = [&](const OUM::Indexed_mesh<2>& mesh) {
    return OUM::solve(OUM::make_domain(mesh), twist.weight(), OUM::to(aside));
  };
  const auto refine = [&] { return OUM::refine(solve(coarse), tolerance, {bench.vertices(5e6)}); };
  const auto refined = refine();
  auto even = coarse;
  for (std::size_t parts = 2;
       even.points.size() < bench.vertices(3e6) && worst(solve(even)) > worst(refined.solution);
       parts += (parts + 2) / 3)
    even = box<2>(32 * parts + 1);
  const auto seconds = bench.seconds({[&] { solve(even); }, refine}, 3);
  bench.note(name + ": even mesh / refined, vertices",
             static_cast<double>(even.points.size()) /
                 static_cast<double>(refined.last_round.vertices));
  bench.note(name + ": even mesh / all rounds, time", seconds[0] / seconds[1]);
}

/// The same current is read by the time, and by a function of the place that stands in for it.
template <class Domain>
void note_time(Bench& bench, const Domain& domain) {
  const auto tide = [](const Vector_2& p, double t) {
    return Vector_2(0.5 * std::cos(3 * t + p.x()), 0.5 * std::sin(3 * t + p.y()));
  };
  const auto steady = [&](const Vector_2& p) { return tide(p, p.x()); };
  const OUM::Isotropic_weight_2 boat(1);
  const auto solve = [&](const auto& weight) {
    return [&, weight] { OUM::solve(domain, weight, OUM::from(aside)); };
  };
  const auto seconds = bench.seconds({solve(OUM::Drift_weight(boat, steady)),
                                      solve(OUM::Drift_weight(boat, OUM::in_time<2>(tide))),
                                      solve(OUM::Strong_drift_weight(boat, steady))},
                                     3);
  bench.note("a current that changes in time / a steady one", seconds[1] / seconds[0]);
  bench.note("a current that may be strong / one that may not", seconds[2] / seconds[0]);
}

} // namespace

void run_accuracy(Bench& bench) {
  const auto mesh = box<2>(static_cast<std::size_t>(std::sqrt(bench.vertices(1e6))) + 2, 0.25);
  const auto domain = OUM::make_domain(mesh);
  note_paths_and_estimate(bench, "twisted metric 4:1", domain, Twist<2>{2}.weight());
  const auto speeds =
      by_centre(mesh, [random = Random(1)](const Vector_2&) mutable { return random(1, 2); });
  note_paths_and_estimate(bench, "random cells", domain,
                          OUM::Isotropic_weight_2(OUM::on_cells(domain, speeds)));
  note_time(bench, domain);
  note_savings(bench, "a small whirl", {3, 0.004}, 1e-3);
  note_savings(bench, "a whirl over a third of the mesh", {3, 0.15}, 1e-3);
}
