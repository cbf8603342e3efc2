// Meshing, expressions and threads.

#include "peers.h"

#include "meshing/load_mesh.h"

#include <CGAL/Ordered_upwind/domains/Indexed_mesh.h>

#include <nlohmann/json.hpp>
#include <tbb/global_control.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>

namespace {

/// The seconds that the command's report gives for its solve.
double command_seconds(const std::filesystem::path& folder, const std::string& arguments) {
  const std::string line = "cd '" + folder.string() + "' && '" OUM_COMMAND "' solve " + arguments +
                           " --json >report.json";
  if (std::system(line.c_str()) != 0)
    throw std::runtime_error("this failed: " + line);
  return nlohmann::json::parse(std::ifstream(folder / "report.json"))["seconds"]["solve"];
}

template <class Domain>
void note_threads(Bench& bench, const OUM::Solver<Domain>& solver) {
  std::vector<OUM::Vector_2> places = jittered_points<2>(900);
  for (OUM::Vector_2& place : places)
    place *= 0.7;
  const std::vector<OUM::Vector_2> few(places.begin() + 445, places.begin() + 453);
  const auto solution = solver.solve(OUM::to(OUM::Vector_2(0, 0)));
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, 2);
  const auto seconds =
      bench.seconds({[&] { OUM::cost_table(solver, few); },
                     [&] { OUM::cost_table<CGAL::Parallel_tag>(solver, few); },
                     [&] { OUM::trace_paths(solution, places); },
                     [&] { OUM::trace_paths<CGAL::Parallel_tag>(solution, places); }});
  bench.note("one thread / two, cost tables", seconds[0] / seconds[1]);
  bench.note("one thread / two, batches of paths", seconds[2] / seconds[3]);
}

} // namespace

void run_whole_jobs(Bench& bench) {
  const auto folder = std::filesystem::temp_directory_path() /
                      ("oum-benchmark-" + std::to_string(std::random_device()()));
  std::filesystem::create_directory(folder);
  std::ofstream(folder / "in.wkt") << "POLYGON((-1 -1,1 -0.9,0.9 1,0 0.8,-1 1,-1 -1))\n";
  const std::string size =
      std::to_string(2.1 / std::sqrt(static_cast<double>(bench.vertices(1e6))));
  oum::Load_options options;
  options.mesh_size = std::stod(size);
  oum::Mesh_data data;
  const double meshing =
      bench.seconds({[&] { data = oum::load_mesh(folder / "in.wkt", options).mesh; }}, 3)[0];

  OUM::Indexed_mesh<2> mesh;
  for (const auto& point : data.points)
    mesh.points.emplace_back(point[0], point[1]);
  for (std::size_t i = 0; i < data.cells.size(); i += 3)
    mesh.cells.push_back({data.cells[i], data.cells[i + 1], data.cells[i + 2]});
  const auto domain = OUM::make_domain(mesh);
  const auto goal = OUM::to(OUM::Vector_2(0, 0));
  const OUM::Drift_weight boat(
      OUM::Isotropic_weight_2([](const OUM::Vector_2& p) { return 3 + p.x() * p.y(); }),
      [](const OUM::Vector_2& p) { return OUM::Vector_2(1, 0.5 * std::sin(3 * p.x())); });
  const auto seconds =
      bench.seconds({[&] { OUM::solve(domain, OUM::Metric_weight_2(slanted_metric<2>(3)), goal); },
                     [&] { OUM::solve(domain, boat, goal); }});
  std::vector<double> interpreted(bench.runs);
  for (double& time : interpreted)
    time = command_seconds(folder, "in.wkt --mesh-size " + size +
                                       " --speed '3+x*y' --drift '1,0.5*sin(3*x)' --to 0,0");
  std::filesystem::remove_all(folder);

  bench.note("meshing a polygon to " + std::to_string(mesh.points.size()) + " vertices / solve",
             meshing / seconds[0]);
  bench.note("an expression in oum / the same weight compiled",
             Bench::median(interpreted) / seconds[1]);
  note_threads(bench, OUM::Solver(domain, boat));
}
