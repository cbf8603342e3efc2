#include "command/commands.h"

#include "command/solve_outputs.h"
#include "formats/Input_error.h"
#include "pictures/Svg.h"
#include "pictures/vectors.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace oum {
namespace {

/// So many paths get a line of their own on the terminal; the JSON report has them all.
constexpr std::size_t listed_paths = 20;

void check_picture_options(const Options& options, const Model& model) {
  if (options.view && model.kind != Model::surface)
    throw Input_error(std::string("--view needs a surface, but the kind of this mesh is ") +
                      model.kind_name());
  if (!options.slice)
    return;
  if (model.kind != Model::volume)
    throw Input_error(std::string("--slice needs a volume, but the kind of this mesh is ") +
                      model.kind_name());
  const vectors::Bounds bounds = vectors::bounds_of(model.mesh);
  const auto [axis, position] = *options.slice;
  if (position < bounds.low[axis] || position > bounds.high[axis])
    throw Input_error(std::string("--slice misses the mesh, whose ") + "xyz"[axis] + " runs from " +
                      label_text(bounds.low[axis], 9) + " to " + label_text(bounds.high[axis], 9));
}

nlohmann::ordered_json route_report(const Job& job, const Query& query, const Route& route) {
  const bool has_arrived = route.obstruction == Obstruction::none;
  const bool is_outside =
      route.obstruction == Obstruction::outside || route.obstruction == Obstruction::in_obstacle;
  nlohmann::ordered_json entry = {{"status", has_arrived  ? "arrived"
                                             : is_outside ? "outside"
                                                          : "unreachable"},
                                  {"value", route.value},
                                  {"cost", route.cost},
                                  {"length", route.length},
                                  {"label", route.label}};
  if (!has_arrived) {
    entry["value"] = entry["cost"] = entry["length"] = entry["label"] = nullptr;
    entry["reason"] = job.explain(query, route.obstruction);
  }
  if (!query.name.empty())
    entry["name"] = query.name;
  return entry;
}

std::string path_title(std::size_t number, const Query& query) {
  return "path " + std::to_string(number) + (query.name.empty() ? "" : " (" + query.name + ')');
}

/// Says on standard error why paths did not arrive, and returns how many did not.
std::size_t complain(const Job& job, const Answer& answer) {
  std::size_t failures = 0;
  for (std::size_t i = 0; i < answer.routes.size(); ++i) {
    const Query& query = answer.path_points[i];
    if (answer.routes[i].obstruction != Obstruction::none && ++failures <= listed_paths)
      std::cerr << "oum: " << path_title(i, query) << " did not arrive: " << query.origin << ": "
                << job.explain(query, answer.routes[i].obstruction) << '\n';
  }
  if (failures > listed_paths)
    std::cerr << "oum: " << failures << " paths in all did not arrive; --json lists them\n";
  return failures;
}

std::string summary_of_paths(const Answer& answer) {
  std::string text;
  for (std::size_t i = 0; i < std::min(answer.routes.size(), listed_paths); ++i) {
    const Route& route = answer.routes[i];
    text += path_title(i, answer.path_points[i]);
    if (route.obstruction != Obstruction::none)
      text += ": did not arrive\n";
    else
      text += ": value " + label_text(route.value, 7) + ", cost " + label_text(route.cost, 7) +
              ", length " + label_text(route.length, 7) + ", label " + std::to_string(route.label) +
              '\n';
  }
  if (answer.routes.size() > listed_paths)
    text +=
        "and " + std::to_string(answer.routes.size() - listed_paths) + " more; --json lists them\n";
  return text;
}

} // namespace

Exit_status run_solve(const Options& options) {
  Job job(options);
  check_picture_options(options, job.model);
  Answer answer = {Goal(options, job.model, job.warnings),
                   parse_queries("--path", options.path_points, job.model, job.warnings),
                   {},
                   {}};
  job.prepare();
  {
    Progress progress("solving", job.seconds.solve, job.model.mesh.points.size());
    job.expect_inside(answer.goal);
    const std::vector<std::string> warnings = job.engine->solve(
        answer.goal, options.max_value,
        options.stop_at_paths ? answer.path_points : std::vector<Query>(), progress);
    job.warnings.insert(job.warnings.end(), warnings.begin(), warnings.end());
  }
  {
    const Progress progress("tracing", job.seconds.paths);
    job.warn_of_distance(answer.path_points);
    answer.routes = job.engine->routes(answer.path_points);
  }
  answer.values = job.engine->values();
  write_outputs(job, answer);

  std::size_t reached = 0;
  double highest = -vectors::infinity;
  for (const double value : answer.values) {
    reached += std::isfinite(value) ? 1 : 0;
    highest = std::isfinite(value) ? std::max(highest, value) : highest;
  }
  nlohmann::ordered_json report = job.report();
  report["reached"] = reached;
  report["max_value"] = highest;
  report["paths"] = nlohmann::ordered_json::array();
  for (std::size_t i = 0; i < answer.routes.size(); ++i)
    report["paths"].push_back(route_report(job, answer.path_points[i], answer.routes[i]));
  job.print(report, "reached " + count_text(reached, "vertex", "vertices") + " in " +
                        label_text(job.seconds.prepare + job.seconds.solve, 2) + " s" +
                        (reached > 0 ? "; the highest value is " + label_text(highest, 7) : "") +
                        '\n' + summary_of_paths(answer));
  return complain(job, answer) > 0 ? no_arrival : done;
}

} // namespace oum
