#include "command/commands.h"

#include "base/Input_error.h"
#include "base/number_text.h"
#include "client/max_table_entries.h"
#include "client/parse_sets.h"
#include "command/Job.h"
#include "formats/escapes.h"
#include "formats/read_input.h"
#include "formats/write.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace oum {
namespace {

/// The points of a file, or all vertices. One without a name is called by its number.
Site_list side_of(const std::string& option, const std::string& text, Job& job) {
  Site_list side;
  if (text != "vertices")
    side = parse_sites(option, {"file:" + text}, job.site_reader());
  for (std::size_t i = 0; text == "vertices" && i < job.mesh.data().points.size(); ++i)
    side.sites.emplace_back(Site::at_vertex(i)).is_optional = true;
  side.names.resize(side.sites.size());
  side.vertices.resize(side.sites.size());
  for (std::size_t i = 0; i < side.names.size(); ++i)
    side.names[i] =
        side.names[i].empty() ? std::to_string(side.vertices[i].value_or(i)) : side.names[i];
  return side;
}

void write_csv_table(std::ostream& out, const Site_list& starts, const Site_list& ends,
                     const Cost_table& table) {
  out << "start";
  for (const std::string& name : ends.names)
    out << ',' << csv_text(name);
  out << '\n';
  for (std::size_t i = 0; i < table.starts; ++i) {
    std::string row = csv_text(starts.names[i]);
    for (std::size_t j = 0; j < table.ends; ++j)
      append_number(row += ',', table(i, j));
    out << row << '\n';
  }
}

std::vector<Matrix_entry> finite_entries(const Cost_table& table) {
  std::vector<Matrix_entry> entries;
  for (std::size_t i = 0; i < table.starts; ++i)
    for (std::size_t j = 0; j < table.ends; ++j)
      if (table(i, j) < vectors::infinity)
        entries.push_back({i, j, table(i, j)});
  return entries;
}

} // namespace

Exit_status run_table(const Options& options) {
  Job job(options);
  const bool is_square = !options.table_points.empty();
  const Site_list starts = is_square ? side_of("--points", options.table_points, job)
                                     : side_of("--starts", options.table_starts, job);
  const Site_list ends = is_square ? starts : side_of("--ends", options.table_ends, job);
  const bool writes_sparse = !options.outputs.empty() && extension_of(options.outputs[0]) == ".mtx";
  const std::string size = count_text(starts.sites.size(), "start", "starts") + " by " +
                           count_text(ends.sites.size(), "end", "ends");
  if (starts.sites.size() * ends.sites.size() > max_table_entries &&
      !(writes_sparse && options.max_value))
    throw Input_error(
        size + " are more than the " + std::to_string(max_table_entries) +
        " entries that a whole table takes; for a sparse one, give --max-value and -o FILE.mtx");
  const Solver solver = job.prepare();
  Cost_table table = [&] {
    Progress_bar bar("solving", job.seconds.solve);
    const Table_options wanted = {!options.sensitivity_files.empty(), options.max_value,
                                  options.entries};
    return is_square ? solver.table(starts.sites, wanted, bar.progress())
                     : solver.table_between(starts.sites, ends.sites, wanted, bar.progress());
  }();
  job.warn(table.warnings);
  {
    const Progress_bar bar("writing", job.seconds.write);
    if (writes_sparse && table.costs)
      table.entries = finite_entries(table);
    for (const std::string& path : options.outputs) {
      if (writes_sparse)
        write_matrix_market(job.files.stream(path), table.starts, table.ends, table.entries);
      else
        write_csv_table(job.files.stream(path), starts, ends, table);
    }
    for (const std::string& path : options.sensitivity_files)
      write_matrix_market(job.files.stream(path), table.starts * table.ends,
                          job.mesh.data().number_of_cells(), table.sensitivity);
    job.files.commit();
  }

  nlohmann::ordered_json report = job.report();
  if (is_square)
    report["points"] = table.starts;
  report["starts"] = table.starts;
  report["ends"] = table.ends;
  if (options.max_value)
    report["entries"] = table.entries.size();
  else
    report["unreachable"] = table.unreachable;
  const std::string summary =
      (options.max_value ? count_text(table.entries.size(), "cost", "costs") : "costs") +
      (is_square ? " between " + count_text(table.starts, "point", "points") : " of " + size) +
      " in " + label_text(job.seconds.prepare + job.seconds.solve, 2) + " s\n";
  job.print(report, options.outputs.empty() ? "" : summary);
  if (options.outputs.empty())
    write_csv_table(std::cout, starts, ends, table);
  return done;
}

} // namespace oum
