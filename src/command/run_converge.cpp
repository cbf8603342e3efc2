// Section 7 of Shum, Morris and Khajepour: escape from [-500, 500]² with the rectangular speed
// profile of half-widths 3 and 1.

#include "command/commands.h"

#include "base/number_text.h"
#include "command/Job.h"
#include "formats/read_input.h"
#include "meshing/mesh_square.h"
#include "pictures/log_log_plot.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <iostream>

namespace oum {
namespace {

constexpr double half_side = 500;

struct Error_row {
  std::size_t vertices = 0, triangles = 0;
  double h_max = 0, mean_error = 0, max_error = 0, seconds = 0;
};

/// The paper's table.
constexpr std::array<Error_row, 5> published = {{{4289, 8256, 24.07, 0.3746, 10.54},
                                                 {16765, 32888, 11.99, 0.1914, 7.48},
                                                 {66291, 131300, 6.438, 0.0979, 5.38},
                                                 {263597, 524632, 3.483, 0.0499, 3.80},
                                                 {1051261, 2097400, 1.785, 0.0255, 2.74}}};

using Error_column = double Error_row::*;

struct Error_table {
  std::string name;
  Stroke stroke;
  std::vector<Error_row> rows;

  /// V is piecewise linear, which a scheme can reproduce. Its errors then have no rate.
  bool is_exact() const {
    return std::all_of(rows.begin(), rows.end(),
                       [](const Error_row& row) { return row.max_error < 1e-11 * half_side; });
  }

  /// The slope of the least-squares line through log error against log h_max, or NaN.
  double rate(Error_column error) const {
    if (is_exact() || rows.size() < 2)
      return std::nan("");
    double count = 0, x = 0, y = 0, xx = 0, xy = 0;
    for (const Error_row& row : rows) {
      const double log_h = std::log(row.h_max), log_error = std::log(row.*error);
      count += 1;
      x += log_h;
      y += log_error;
      xx += log_h * log_h;
      xy += log_h * log_error;
    }
    return (count * xy - x * y) / (count * xx - x * x);
  }

  std::string rate_text(Error_column error) const {
    const double slope = std::round(1000 * rate(error)) / 1000;
    return std::isfinite(slope) ? number_text(slope) : is_exact() ? "exact" : "-";
  }
};

using Error_tables = std::array<Error_table, 3>;

Error_row measure_errors(const Domain& domain, const Method& method) {
  const Mesh_data& mesh = domain.mesh().data();
  Error_row row = {mesh.points.size(), mesh.number_of_cells(), domain.mesh().h_max()};
  const Result result = [&] {
    Progress_bar bar(method.is_classic ? "solving, classic" : "solving, guided", row.seconds);
    Cost cost;
    cost.box = Field{3, 1};
    return Problem(Solver(domain, cost, method), Sense::to, Set().add_boundary())
        .solve({}, bar.progress());
  }();
  const std::vector<double> values = result.values();
  for (std::size_t i = 0; i < values.size(); ++i) {
    const Point& p = mesh.points[i];
    const double exact = std::min((half_side - std::abs(p[0])) / 3, half_side - std::abs(p[1]));
    row.mean_error += std::abs(values[i] - exact) / static_cast<double>(values.size());
    row.max_error = std::max(row.max_error, std::abs(values[i] - exact));
  }
  return row;
}

Mesh square_with(std::size_t vertices) {
  double seconds = 0;
  const Progress_bar bar("meshing " + std::to_string(vertices) + " vertices", seconds);
  return Mesh(mesh_square(-half_side, half_side, vertices));
}

void write_error_plot(std::ostream& out, const Error_tables& tables) {
  std::vector<Plot_panel> panels = {{"longest edge", "mean error", {}},
                                    {"longest edge", "maximum error", {}}};
  for (std::size_t i = 0; i < panels.size(); ++i) {
    const Error_column error = i == 0 ? &Error_row::mean_error : &Error_row::max_error;
    for (const Error_table& table : tables) {
      Plot_series series = {table.name + ", rate " + table.rate_text(error), table.stroke, {}};
      if (table.is_exact())
        series.name = table.name + ", exact to rounding: not drawn";
      else
        for (const Error_row& row : table.rows)
          series.points.push_back({row.h_max, row.*error});
      panels[i].series.push_back(series);
    }
  }
  write_log_log_plot(out, "Convergence on the paper's example", panels);
}

void write_error_csv(std::ostream& out, const Error_tables& tables) {
  out << "source,vertices,triangles,h_max,mean_error,max_error\n";
  for (const Error_table& table : tables)
    for (const Error_row& row : table.rows)
      out << table.name << ',' << row.vertices << ',' << row.triangles << ','
          << number_text(row.h_max) << ',' << number_text(row.mean_error) << ','
          << number_text(row.max_error) << '\n';
}

nlohmann::ordered_json report_of(const Error_tables& tables) {
  nlohmann::ordered_json report;
  for (const Error_table& table : tables) {
    nlohmann::ordered_json& entry = report[table.name];
    entry["mean_rate"] = table.rate(&Error_row::mean_error);
    entry["max_rate"] = table.rate(&Error_row::max_error);
    for (const Error_row& row : table.rows) {
      entry["rows"].push_back({{"vertices", row.vertices},
                               {"triangles", row.triangles},
                               {"h_max", row.h_max},
                               {"mean_error", row.mean_error},
                               {"max_error", row.max_error}});
      if (row.seconds > 0)
        entry["rows"].back()["seconds"] = row.seconds;
    }
  }
  return report;
}

void print_side_by_side(const Error_tables& tables) {
  const auto print = [](const std::array<std::string, 10>& cells) {
    for (std::size_t i = 0; i < cells.size(); ++i)
      std::cout << (i == 4 ? " |" : "") << std::setw(i % 4 == 1 && i < 8 ? 8 : 10) << cells[i];
    std::cout << '\n';
  };
  const auto& [paper, classic, guided] = tables;
  std::cout << "Errors at the vertices, escaping from [-500, 500]^2 with --box 3,1\n\n";
  print({"paper", "", "", "", "here", "", "classic", "classic", "guided", "guided"});
  print({"vertices", "h_max", "mean", "max", "vertices", "h_max", "mean", "max", "mean", "max"});
  for (std::size_t i = 0; i < paper.rows.size(); ++i) {
    const Error_row &p = paper.rows[i], &c = classic.rows[i], &g = guided.rows[i];
    print({std::to_string(p.vertices), label_text(p.h_max), label_text(p.mean_error),
           label_text(p.max_error), std::to_string(c.vertices), label_text(c.h_max),
           label_text(c.mean_error, 3), label_text(c.max_error, 3), label_text(g.mean_error, 3),
           label_text(g.max_error, 3)});
  }
  const Error_column mean = &Error_row::mean_error, max = &Error_row::max_error;
  print({"rate", "", paper.rate_text(mean), paper.rate_text(max), "", "", classic.rate_text(mean),
         classic.rate_text(max), guided.rate_text(mean), guided.rate_text(max)});
}

} // namespace

Exit_status run_converge(const Options& options) {
  Output_files files(options.outputs, {});
  Error_tables tables = {{{"paper", {"#000", 1.3, 1, "5 4"}, {}},
                          {"classic", {"#0868ac", 1.8}, {}},
                          {"guided", {"#e0600b", 1.8}, {}}}};
  auto& [paper, classic, guided] = tables;
  for (std::size_t i = 0; i < options.meshes; ++i) {
    const Domain domain(square_with(published[i].vertices));
    paper.rows.push_back(published[i]);
    classic.rows.push_back(measure_errors(domain, {true}));
    guided.rows.push_back(measure_errors(domain, {}));
  }
  for (const std::string& path : options.outputs)
    (extension_of(path) == ".svg" ? write_error_plot : write_error_csv)(files.stream(path), tables);
  files.commit();
  if (options.json) {
    print_json(report_of(tables));
    return done;
  }
  print_side_by_side(tables);
  std::cout << '\n';
  for (const std::string& path : options.outputs)
    std::cout << "wrote " << path << '\n';
  return done;
}

} // namespace oum
