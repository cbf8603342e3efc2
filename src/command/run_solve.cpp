#include "command/commands.h"

#include "base/dates.h"
#include "base/number_text.h"
#include "base/vectors.h"
#include "client/scene_of.h"
#include "command/map_files.h"
#include "command/solve_outputs.h"
#include "command/wording.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace oum {
namespace {

/// So many paths get a line of their own on the terminal; the JSON report has them all.
constexpr std::size_t listed_paths = 20;

bool is_off_the_domain(const Path& path) {
  return path.obstruction == Obstruction::outside || path.obstruction == Obstruction::in_obstacle;
}

/// The date at which a path ends; empty if that is not known.
std::string arrival_of(const Job& job, const Path& path) {
  return job.epoch && path.has_arrived() && std::isfinite(path.cost)
             ? date_text(*job.epoch + job.cost.departure.value_or(0) + path.cost)
             : "";
}

nlohmann::ordered_json path_report(const Job& job, const std::string& name, const Path& path) {
  const bool has_arrived = path.has_arrived();
  nlohmann::ordered_json entry = {{"status", has_arrived               ? "arrived"
                                             : is_off_the_domain(path) ? "outside"
                                                                       : "unreachable"},
                                  {"value", path.value},
                                  {"cost", path.cost},
                                  {"length", path.length},
                                  {"label", path.label}};
  if (!has_arrived) {
    entry["value"] = entry["cost"] = entry["length"] = entry["label"] = nullptr;
    entry["reason"] = worded(path.reason);
  }
  if (path.obstruction == Obstruction::lost) // no status of its own: scripts know only three
    entry["lost"] = true;
  if (const std::string arrival = arrival_of(job, path); !arrival.empty())
    entry["arrival"] = arrival;
  if (!name.empty())
    entry["name"] = name;
  return entry;
}

std::string path_title(const Answer& answer, std::size_t number) {
  const std::string& name = answer.path_points.names[number];
  return "path " + std::to_string(number) + (name.empty() ? "" : " (" + name + ')');
}

/// Says on standard error why paths did not arrive, and returns how many did not.
std::size_t complain(const Answer& answer) {
  std::size_t failures = 0;
  for (std::size_t i = 0; i < answer.paths.size(); ++i) {
    if (!answer.paths[i].has_arrived() && ++failures <= listed_paths)
      std::cerr << "oum: " << path_title(answer, i)
                << " did not arrive: " << answer.path_points.sites[i].origin << ": "
                << worded(answer.paths[i].reason)
                << (is_off_the_domain(answer.paths[i]) ? "; --snap moves a point onto the domain\n"
                                                       : "\n");
  }
  if (failures > listed_paths)
    std::cerr << "oum: " << failures << " paths in all did not arrive; --json lists them\n";
  return failures;
}

std::string summary_of_paths(const Job& job, const Answer& answer) {
  std::string text;
  for (std::size_t i = 0; i < std::min(answer.paths.size(), listed_paths); ++i) {
    const Path& path = answer.paths[i];
    text += path_title(answer, i);
    const std::string arrival = arrival_of(job, path);
    if (!path.has_arrived())
      text += ": did not arrive\n";
    else
      text += ": value " + label_text(path.value, 7) + ", cost " + label_text(path.cost, 7) +
              ", length " + label_text(path.length, 7) + ", label " + std::to_string(path.label) +
              (arrival.empty() ? "" : ", arrival " + arrival) + '\n';
  }
  if (answer.paths.size() > listed_paths)
    text +=
        "and " + std::to_string(answer.paths.size() - listed_paths) + " more; --json lists them\n";
  return text;
}

/// Estimates the error, or refines, if the options ask for it.
Result judge(Job& job, const Result& result) {
  const Options& options = job.options;
  if (!options.tolerance && !options.estimate_error)
    return result;
  std::optional<Progress_bar> bar(std::in_place, options.tolerance ? "refining" : "estimating",
                                  job.seconds.error);
  if (!options.tolerance)
    return result.with_accuracy();
  Tolerance tolerance = {*options.tolerance, options.max_vertices};
  if (!options.json)
    tolerance.on_round = [&](const Round& round) {
      bar.reset();
      std::cerr << "round " << round.number << ": "
                << count_text(round.vertices, "vertex", "vertices") << ", error "
                << label_text(round.error, 2) << " of the highest value\n";
      bar.emplace("refining", job.seconds.error);
    };
  return result.refined(tolerance);
}

/// Adds the accuracy to the report, and returns a line about it.
std::string report_accuracy(const Job& job, const Accuracy& accuracy,
                            nlohmann::ordered_json& report) {
  report["seconds"]["error"] = job.seconds.error;
  report["error"] = {{"mean", accuracy.mean}, {"max", accuracy.max}};
  if (const std::optional<Round>& round = accuracy.last_round)
    report["refinement"] = {{"rounds", round->number},
                            {"vertices", round->vertices},
                            {"error", round->error},
                            {"within_tolerance", accuracy.is_within_tolerance}};
  if (!std::isfinite(accuracy.max))
    return "the error is not known\n";
  return "the estimated error is " + label_text(accuracy.mean, 2) + " on average, and " +
         label_text(accuracy.max, 2) + " at worst\n";
}

Answer find_answer(Job& job) {
  const Options& options = job.options;
  const Set set = job.read_set();
  Site_list path_points = parse_sites("--path", options.path_points, job.site_reader());
  const Solver solver = job.prepare();

  std::optional<Progress_bar> bar(std::in_place, "solving", job.seconds.solve);
  const Problem problem(solver, options.sense, set);
  const Stop stop = {options.max_value,
                     options.stop_at_paths ? path_points.sites : std::vector<Site>()};
  Result result = problem.solve(stop, bar->progress());
  bar.reset();
  result = judge(job, result);
  bar.emplace("solving", job.seconds.solve);
  job.warn(result.warnings());
  std::vector<double> values = result.values();

  Traced_paths traced = result.paths(path_points.sites, options.path_options,
                                     bar.emplace("tracing", job.seconds.paths).progress());
  job.warn(traced.warnings);
  bar.reset();
  return {problem, result, std::move(values), std::move(path_points), std::move(traced.paths)};
}

} // namespace

Exit_status run_solve(const Options& options) {
  Job job(options);
  check_view(job.mesh, options.slice, options.view);
  check_map_files(job);
  const Answer answer = find_answer(job);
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
  report["abandoned_searches"] = answer.result.abandoned_searches();
  const Accuracy* const accuracy = answer.result.accuracy();
  const std::string error_line = accuracy != nullptr ? report_accuracy(job, *accuracy, report) : "";
  report["paths"] = nlohmann::ordered_json::array();
  for (std::size_t i = 0; i < answer.paths.size(); ++i)
    report["paths"].push_back(path_report(job, answer.path_points.names[i], answer.paths[i]));
  job.print(report, "reached " + count_text(reached, "vertex", "vertices") + " in " +
                        label_text(job.seconds.prepare + job.seconds.solve + job.seconds.error, 2) +
                        " s" +
                        (reached > 0 ? "; the highest value is " + label_text(highest, 7) : "") +
                        '\n' + error_line + summary_of_paths(job, answer));
  const Exit_status status = complain(answer) > 0 ? no_arrival : done;
  return accuracy != nullptr && !accuracy->is_within_tolerance ? short_of_tolerance : status;
}

} // namespace oum
