#ifndef OUM_COMMAND_JOB_H
#define OUM_COMMAND_JOB_H

#include "client/parse_sets.h"
#include "command/Options.h"
#include "command/Output_files.h"
#include "command/Progress_bar.h"
#include "maps/Georeference.h"
#include "problem/Problem.h"

#include <nlohmann/json_fwd.hpp>

#include <map>

namespace oum {

struct Seconds {
  double read = 0, mesh = 0, prepare = 0, solve = 0, error = 0, paths = 0, write = 0;
};

/// The warnings that may explain a refusal. They are printed if an exception ends their life.
class Doubts {
public:
  Doubts() = default;
  Doubts(const Doubts&) = delete;
  Doubts& operator=(const Doubts&) = delete;
  ~Doubts();

  void add(const Message& warning);

private:
  std::string text_;
};

/// What the commands that take an input share: its mesh and cost, the outputs, and the report.
struct Job {
  /// Claims the outputs, loads the mesh and checks the cost options.
  explicit Job(const Options& command_line);

  /// Prepares the mesh and the cost, which takes time.
  Solver prepare();

  /// For the points that the options name.
  Site_reader site_reader();

  /// That of `--to` or `--from`, with `--exit-cost`.
  Set read_set();

  void warn(const std::vector<Message>& more) {
    warnings.insert(warnings.end(), more.begin(), more.end());
  }

  /// A warning that is printed also if the run is then refused.
  void doubt(const Message& warning) {
    warnings.push_back(warning);
    doubts.add(warning);
  }

  /// The entries that every report has.
  nlohmann::ordered_json report() const;

  /// Prints the warnings, and then the report or else a line about the mesh and `summary`.
  void print(const nlohmann::ordered_json& report, const std::string& summary) const;

  const Options& options;
  Output_files files;
  Seconds seconds;
  std::vector<Message> warnings;
  Doubts doubts;
  Georeference place;
  std::map<std::size_t, std::string> set_names; ///< of the set's points, by their labels
  std::optional<double> epoch;                  ///< the date of the time 0, if it is known
  Cost cost;
  Mesh mesh;

private:
  /// Fills the members before `mesh`.
  Mesh load();
};

/// Prints a JSON report on standard output.
void print_json(const nlohmann::ordered_json& report);

} // namespace oum

#endif
