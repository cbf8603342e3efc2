#include "command/commands.h"

#include "command/Job.h"
#include "formats/Input_error.h"
#include "formats/text.h"
#include "pictures/Svg.h"

#include <nlohmann/json.hpp>

#include <cmath>
#include <iostream>

namespace oum {
namespace {

/// The table then takes 3.2 GB.
constexpr std::size_t max_table_points = 20'000;

void write_table(std::ostream& out, const std::vector<Query>& points,
                 const std::vector<double>& costs) {
  const auto title = [&](std::size_t i) {
    return points[i].name.empty() ? std::to_string(i) : csv_text(points[i].name);
  };
  out << "start";
  for (std::size_t j = 0; j < points.size(); ++j)
    out << ',' << title(j);
  out << '\n';
  for (std::size_t i = 0; i < points.size(); ++i) {
    std::string row = title(i);
    for (std::size_t j = 0; j < points.size(); ++j)
      append_number(row += ',', costs[i * points.size() + j]);
    out << row << '\n';
  }
}

} // namespace

Exit_status run_table(const Options& options) {
  if (options.json && options.outputs.empty())
    throw Input_error("with --json the table needs a file: give -o FILE.csv");
  Job job(options);
  const std::vector<Query> points =
      parse_queries("--points", {"file:" + options.table_points}, job.model, job.warnings);
  if (points.size() > max_table_points)
    throw Input_error(options.table_points + ": " + std::to_string(points.size()) +
                      " points are more than the " + std::to_string(max_table_points) +
                      " that a table takes");
  job.prepare();
  std::vector<double> costs;
  std::vector<Matrix_entry> sensitivity;
  {
    Progress progress("solving", job.seconds.solve, points.size());
    job.expect_inside(points);
    costs = job.engine->table(points, options.sensitivity_files.empty() ? nullptr : &sensitivity,
                              progress);
  }
  const auto unconnected = static_cast<std::size_t>(
      std::count_if(costs.begin(), costs.end(), [](double cost) { return std::isinf(cost); }));
  if (unconnected > 0)
    job.warnings.push_back(std::to_string(unconnected) +
                           " costs are inf, as their points lie in different components");
  {
    const Progress progress("writing", job.seconds.write);
    for (const std::string& path : options.outputs)
      write_table(job.files.stream(path), points, costs);
    for (const std::string& path : options.sensitivity_files)
      write_matrix_market(job.files.stream(path), costs.size(), job.model.mesh.number_of_cells(),
                          sensitivity);
    job.files.commit();
  }

  nlohmann::ordered_json report = job.report();
  report["points"] = points.size();
  report["unreachable"] = unconnected;
  job.print(report, options.outputs.empty()
                        ? ""
                        : "costs between " + count_text(points.size(), "point", "points") + " in " +
                              label_text(job.seconds.prepare + job.seconds.solve, 2) + " s\n");
  if (options.outputs.empty())
    write_table(std::cout, points, costs);
  return done;
}

} // namespace oum
