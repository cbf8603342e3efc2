#include "command/Job.h"

#include "formats/Input_error.h"
#include "pictures/Svg.h"
#include "pictures/vectors.h"

#include <nlohmann/json.hpp>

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
  if (options.cost.count("--profile") != 0)
    inputs.push_back(options.cost.at("--profile"));
  for (const auto* list : {&options.sets, &options.path_points})
    for (const std::string& text : *list)
      if (const auto path = file_named_by(text))
        inputs.push_back(*path);
  return inputs;
}

Model load_model(const Options& options, Seconds& seconds, std::vector<std::string>& warnings) {
  double total = 0;
  const Progress progress("loading", total);
  Loaded_mesh loaded = load_mesh(options.input, options.load);
  seconds.read = loaded.read_seconds;
  seconds.mesh = loaded.mesh_seconds;
  warnings = loaded.warnings;
  return {std::move(loaded.mesh), options.obstacle};
}

} // namespace

Job::Job(const Options& command_line)
    : options(command_line), files(outputs_of(options), inputs_of(options)),
      model(load_model(options, seconds, warnings)), cost(options.cost, model) {}

void Job::prepare() {
  {
    const Progress progress("preparing", seconds.prepare);
    engine = model.kind == Model::planar    ? make_engine<2, 2>(model)
             : model.kind == Model::surface ? make_engine<2, 3>(model)
                                            : make_engine<3, 3>(model);
  }
  const Progress progress("weighing", seconds.solve);
  engine->set_cost(cost, options.method);
}

void Job::warn_of_distance(const std::vector<Query>& queries) {
  if (model.kind != Model::surface || queries.empty())
    return;
  const double h_max = model.h_max();
  for (const Query& query : queries) {
    Point nearest{};
    if (engine->locate(query, &nearest) == Obstruction::none &&
        vectors::length(vectors::difference(nearest, query.point)) > h_max)
      return warnings.push_back(query.origin +
                                ": the point is far from the surface, and stands for " +
                                model.text_of(nearest));
  }
}

void Job::expect_inside(const std::vector<Query>& queries) {
  for (const Query& query : queries)
    if (const Obstruction found = engine->locate(query, nullptr); found != Obstruction::none)
      throw Input_error(query.origin + ": " + explain(query, found));
  warn_of_distance(queries);
}

void Job::expect_inside(const Goal& goal) {
  std::vector<Query> queries;
  for (const Goal::Part& part : goal.parts)
    queries.insert(queries.end(), part.points.begin(), part.points.end());
  expect_inside(queries);
}

std::string Job::explain(const Query& query, Obstruction obstruction) const {
  const std::string place =
      (query.vertex ? "the vertex at " : "the point ") + model.text_of(query.point);
  switch (obstruction) {
  case Obstruction::outside:
    return place + " lies outside the domain" + (query.vertex ? ": no cell uses it" : "");
  case Obstruction::in_obstacle:
    return place + " lies inside an obstacle";
  case Obstruction::beyond_limit:
    if (options.max_value)
      return place + " was not reached: it lies beyond --max-value " +
             label_text(*options.max_value, 9);
    [[fallthrough]];
  default:
    return place + " lies in another component of the domain than the set";
  }
}

nlohmann::ordered_json Job::report() const {
  return {{"kind", model.kind_name()},
          {"vertices", model.mesh.points.size()},
          {"cells", model.mesh.number_of_cells()},
          {"h_max", model.h_max()},
          {"warnings", warnings},
          {"seconds",
           {{"read", seconds.read},
            {"mesh", seconds.mesh},
            {"prepare", seconds.prepare},
            {"solve", seconds.solve},
            {"paths", seconds.paths},
            {"write", seconds.write}}}};
}

void Job::print(const nlohmann::ordered_json& report, const std::string& summary) const {
  for (const std::string& warning : warnings)
    std::cerr << "oum: warning: " << warning << '\n';
  if (options.json)
    return print_json(report);
  if (summary.empty())
    return;
  const std::size_t cells = model.mesh.number_of_cells();
  std::cout << options.input << ": " << model.kind_name() << ", "
            << count_text(model.mesh.points.size(), "vertex", "vertices") << ", "
            << (model.kind == Model::volume ? count_text(cells, "tetrahedron", "tetrahedra")
                                            : count_text(cells, "triangle", "triangles"))
            << ", h_max " << label_text(report["h_max"].get<double>()) << '\n'
            << summary;
  for (const std::string& output : outputs_of(options))
    std::cout << "wrote " << output << '\n';
}

std::string count_text(std::size_t count, const char* one, const char* many) {
  return std::to_string(count) + ' ' + (count == 1 ? one : many);
}

void print_json(const nlohmann::ordered_json& report) {
  // File names need not be UTF-8.
  std::cout << report.dump(2, ' ', false, nlohmann::ordered_json::error_handler_t::replace) << '\n';
}

} // namespace oum
