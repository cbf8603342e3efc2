#ifndef OUM_COMMAND_OPTIONS_H
#define OUM_COMMAND_OPTIONS_H

#include "meshing/load_mesh.h"
#include "pictures/Scene.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace oum {

struct Method {
  bool is_classic = false;
  int order = 2;
};

/// A command line whose options fit together. What needs the mesh to be understood is still text.
struct Options {
  enum class Command { solve, table, info, converge };

  Command command = Command::solve;

  std::string input;
  Load_options load;

  std::map<std::string, std::string> cost; ///< by the option's name, such as `--speed`
  std::optional<std::string> obstacle;

  bool is_from = false;
  std::vector<std::string> sets;
  std::optional<std::string> exit_cost;

  Method method;
  std::optional<double> max_value;
  bool stop_at_paths = false;
  std::optional<std::size_t> threads;

  std::vector<std::string> path_points;
  std::string table_points;
  std::size_t meshes = 5; ///< of the paper's experiment

  std::vector<std::string> outputs, path_files, isoline_files, sensitivity_files;
  std::vector<double> levels; ///< rising
  std::optional<Slice> slice;
  std::optional<View> view;
  bool json = false;
};

/// Returns nothing after it has answered `--help` or `--version`.
/// \throws Input_error
std::optional<Options> parse_options(int argc, const char* const* argv);

/// The finite numbers of a list such as `1,-2.5`, or nothing if `text` is anything else.
std::optional<std::vector<double>> parse_numbers(std::string_view text, char separator = ',');

} // namespace oum

#endif
