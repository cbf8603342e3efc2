#include "command/Job.h"

#include "base/number_text.h"
#include "command/parse_sets.h"
#include "command/wording.h"
#include "formats/read_table.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <iostream>

namespace oum {
namespace {

std::vector<std::string> outputs_of(const Options& options) {
  std::vector<std::string> outputs;
  for (const auto* list :
       {&options.outputs, &options.path_files, &options.isoline_files, &options.sensitivity_files})
    outputs.insert(outputs.end(), list->begin(), list->end());
  return outputs;
}

std::vector<std::string> inputs_of(const Options& options) {
  std::vector<std::string> inputs = {options.input};
  if (!options.table_points.empty())
    inputs.push_back(options.table_points);
  if (options.profile_file)
    inputs.push_back(*options.profile_file);
  for (const auto* list : {&options.sets, &options.path_points})
    for (const std::string& text : *list)
      if (const auto path = file_named_by(text))
        inputs.push_back(*path);
  return inputs;
}

Mesh mesh_of(const Options& options, Seconds& seconds, std::vector<Message>& warnings) {
  double total = 0;
  const Progress_bar bar("loading", total);
  Loaded_mesh loaded = load_mesh(options.input, options.load);
  seconds.read = loaded.read_seconds;
  seconds.mesh = loaded.mesh_seconds;
  warnings = loaded.warnings;
  return Mesh(std::move(loaded.mesh), options.obstacle);
}

Cost cost_of(const Options& options, const Mesh& mesh) {
  Cost cost = options.cost;
  if (options.profile_file)
    cost.profile = Speed_table{{}, *options.profile_file};
  // Before the file is read, so that a profile that cannot be used is refused as such.
  cost.check(mesh);
  if (cost.profile)
    for (const Profile_row& row : read_profile(cost.profile->origin))
      cost.profile->rows.push_back({row.heading, row.speed});
  return cost;
}

} // namespace

Job::Job(const Options& command_line)
    : options(command_line), files(outputs_of(options), inputs_of(options)),
      mesh(mesh_of(options, seconds, warnings)), cost(cost_of(options, mesh)) {}

Solver Job::prepare() {
  const Domain domain = [&] {
    const Progress_bar bar("preparing", seconds.prepare);
    return Domain(mesh);
  }();
  const Progress_bar bar("weighing", seconds.solve);
  return {domain, cost, options.method};
}

nlohmann::ordered_json Job::report() const {
  std::vector<std::string> texts(warnings.size());
  std::transform(warnings.begin(), warnings.end(), texts.begin(), worded);
  return {{"kind", mesh.kind_name()},
          {"vertices", mesh.data().points.size()},
          {"cells", mesh.data().number_of_cells()},
          {"h_max", mesh.h_max()},
          {"warnings", texts},
          {"seconds",
           {{"read", seconds.read},
            {"mesh", seconds.mesh},
            {"prepare", seconds.prepare},
            {"solve", seconds.solve},
            {"paths", seconds.paths},
            {"write", seconds.write}}}};
}

void Job::print(const nlohmann::ordered_json& report, const std::string& summary) const {
  for (const Message& warning : warnings)
    std::cerr << "oum: warning: " << worded(warning) << '\n';
  if (options.json)
    return print_json(report);
  if (summary.empty())
    return;
  const std::size_t cells = mesh.data().number_of_cells();
  std::cout << options.input << ": " << mesh.kind_name() << ", "
            << count_text(mesh.data().points.size(), "vertex", "vertices") << ", "
            << (mesh.kind() == Mesh::volume ? count_text(cells, "tetrahedron", "tetrahedra")
                                            : count_text(cells, "triangle", "triangles"))
            << ", h_max " << label_text(report["h_max"].get<double>()) << '\n'
            << summary;
  for (const std::string& output : outputs_of(options))
    std::cout << "wrote " << output << '\n';
}

void print_json(const nlohmann::ordered_json& report) {
  // File names need not be UTF-8.
  std::cout << report.dump(2, ' ', false, nlohmann::ordered_json::error_handler_t::replace) << '\n';
}

} // namespace oum
