#ifndef OUM_COMMAND_JOB_H
#define OUM_COMMAND_JOB_H

#include "command/Engine.h"
#include "command/Options.h"
#include "formats/Output_files.h"

#include <nlohmann/json_fwd.hpp>

namespace oum {

struct Seconds {
  double read = 0, mesh = 0, prepare = 0, solve = 0, paths = 0, write = 0;
};

/// What the commands that take an input share: its mesh and cost, the outputs, and the report.
struct Job {
  /// Claims the outputs, loads the mesh and checks the cost options.
  explicit Job(const Options& command_line);

  /// Builds the engine, and gives it the cost.
  void prepare();

  /// Warns if one of `queries` is moved further than an edge's length, onto a surface.
  void warn_of_distance(const std::vector<Query>& queries);

  /// The same, but throws an `Input_error` if one is no point of the domain.
  void expect_inside(const std::vector<Query>& queries);
  void expect_inside(const Goal& goal);

  /// Such as "(1, 2) lies outside the domain".
  std::string explain(const Query& query, Obstruction obstruction) const;

  /// The entries that every report has.
  nlohmann::ordered_json report() const;

  /// Prints the warnings, and then the report or else a line about the mesh and `summary`.
  void print(const nlohmann::ordered_json& report, const std::string& summary) const;

  const Options& options;
  Output_files files;
  Seconds seconds;
  std::vector<std::string> warnings;
  Model model;
  Cost cost;
  std::unique_ptr<Engine> engine;
};

/// Such as "1 vertex" or "7 vertices".
std::string count_text(std::size_t count, const char* one, const char* many);

/// Prints a JSON report on standard output.
void print_json(const nlohmann::ordered_json& report);

} // namespace oum

#endif
