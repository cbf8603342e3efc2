#include "command/commands.h"

#include "base/Input_error.h"
#include "base/number_text.h"
#include "command/Job.h"
#include "command/parse_sets.h"
#include "formats/escapes.h"
#include "formats/write.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace oum {
namespace {

/// The table then takes 3.2 GB.
constexpr std::size_t max_table_points = 20'000;

void write_table(std::ostream& out, const std::vector<std::string>& names,
                 const Cost_table& table) {
  const auto title = [&](std::size_t i) {
    return names[i].empty() ? std::to_string(i) : csv_text(names[i]);
  };
  out << "start";
  for (std::size_t j = 0; j < table.size; ++j)
    out << ',' << title(j);
  out << '\n';
  for (std::size_t i = 0; i < table.size; ++i) {
    std::string row = title(i);
    for (std::size_t j = 0; j < table.size; ++j)
      append_number(row += ',', table(i, j));
    out << row << '\n';
  }
}

} // namespace

Exit_status run_table(const Options& options) {
  if (options.json && options.outputs.empty())
    throw Input_error("with --json the table needs a file: give -o FILE.csv");
  Job job(options);
  const Site_list points =
      parse_sites("--points", {"file:" + options.table_points}, job.mesh, job.warnings);
  if (points.sites.size() > max_table_points)
    throw Input_error(options.table_points + ": " + std::to_string(points.sites.size()) +
                      " points are more than the " + std::to_string(max_table_points) +
                      " that a table takes");
  const Solver solver = job.prepare();
  const Cost_table table = [&] {
    Progress_bar bar("solving", job.seconds.solve);
    Table_options wanted;
    wanted.with_sensitivity = !options.sensitivity_files.empty();
    return solver.table(points.sites, wanted, bar.progress());
  }();
  job.warn(table.warnings);
  {
    const Progress_bar bar("writing", job.seconds.write);
    for (const std::string& path : options.outputs)
      write_table(job.files.stream(path), points.names, table);
    for (const std::string& path : options.sensitivity_files)
      write_matrix_market(job.files.stream(path), table.size * table.size,
                          job.mesh.data().number_of_cells(), table.sensitivity);
    job.files.commit();
  }

  nlohmann::ordered_json report = job.report();
  report["points"] = points.sites.size();
  report["unreachable"] = table.unreachable;
  job.print(report, options.outputs.empty()
                        ? ""
                        : "costs between " + count_text(points.sites.size(), "point", "points") +
                              " in " + label_text(job.seconds.prepare + job.seconds.solve, 2) +
                              " s\n");
  if (options.outputs.empty())
    write_table(std::cout, points.names, table);
  return done;
}

} // namespace oum
