#include "Bench.h"

#include <fstream>
#include <iostream>

namespace {

constexpr const char* usage =
    R"(Usage: benchmark [--scale S] [--runs N] [--only PART] [--plot FILE.svg]
       benchmark --surfaces MESH...

The first form times the solver against its peers, and prints Markdown tables. S scales every
number of vertices. PART is plane, surface, volume, data, accuracy or jobs.

The second prints a row for each triangle mesh: its vertices, how many of 100 random paths fail
under a wind, and the relative mean errors of our distances and of the heat method's.
)";

int run(const std::vector<std::string>& words) {
  if (!words.empty() && words[0] == "--surfaces")
    return compare_surfaces({words.begin() + 1, words.end()}) ? 0 : 1;
  Bench bench;
  std::string only, plot;
  for (std::size_t i = 0; i < words.size(); i += 2) {
    const std::string option = i + 1 < words.size() ? words[i] : "";
    if (option == "--scale") {
      bench.scale = std::stod(words[i + 1]);
    } else if (option == "--runs") {
      bench.runs = std::max(1UL, std::stoul(words[i + 1]));
    } else if (option == "--only" || option == "--plot") {
      (option == "--only" ? only : plot) = words[i + 1];
    } else {
      std::cerr << usage;
      return words[i] == "--help" ? 0 : 2;
    }
  }

  std::puts("| Problem | Vertices | µs a vertex | Dijkstra | Ratio | Mean error | Dijkstra |\n"
            "|---|--:|--:|--:|--:|--:|--:|");
  using Part = std::pair<std::string, void (*)(Bench&)>;
  for (const auto& [name, part] :
       {Part("plane", run_plane), Part("surface", run_surface), Part("volume", run_volume),
        Part("data", run_data), Part("accuracy", run_accuracy), Part("jobs", run_whole_jobs)})
    if (only.empty() || only == name)
      part(bench);
  std::puts("\n| Measure | Figure |\n|---|--:|");
  for (const auto& [measure, figure] : bench.notes)
    std::printf("| %s | %.*f |\n", measure.c_str(), figure < 20 ? 2 : 0, figure);
  if (!plot.empty()) {
    std::ofstream out(plot);
    oum::write_log_log_plot(out, "Error against time", bench.panels);
    if (!out.flush())
      throw std::runtime_error("cannot write " + plot);
  }
  return 0;
}

} // namespace

int main(int count, char** words) {
  try {
    return run({words + 1, words + count});
  } catch (const std::exception& error) {
    std::cerr << "benchmark: " << error.what() << '\n';
    return 2;
  }
}
