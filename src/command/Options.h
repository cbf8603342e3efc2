#ifndef OUM_COMMAND_OPTIONS_H
#define OUM_COMMAND_OPTIONS_H

#include "client/given_fields.h"
#include "meshing/load_mesh.h"
#include "pictures/View.h"
#include "problem/Path.h"
#include "problem/Set.h"
#include "problem/Solver.h"

#include <optional>
#include <string>
#include <vector>

namespace oum {

/// A command line whose options fit together. What needs a file to be understood is still text.
struct Options {
  enum class Command { solve, table, info, converge };

  Command command = Command::solve;

  std::string input;
  Load_options load;
  std::string crs; ///< in place of the input's coordinate system
  std::vector<Field_option> fields;
  std::optional<std::size_t> normal_axis; ///< of `--plane`
  double snap = 0;

  Cost cost; ///< but for its profile, polar and departure
  std::optional<std::string> profile_file, polar_file;
  std::optional<Departure> departure;
  std::optional<Field> obstacle;

  Sense sense = Sense::to;
  std::vector<std::string> sets;
  Field exit_cost = 0.0;

  Method method;
  std::optional<double> max_value;
  bool stop_at_paths = false;
  bool estimate_error = false;
  std::optional<double> tolerance;
  std::optional<std::size_t> max_vertices; ///< if it was given; `load` has it too
  Table_options::Entries entries = Table_options::automatic;
  std::optional<std::size_t> threads;

  std::vector<std::string> path_points;
  Path_options path_options;
  std::string table_points, table_starts, table_ends; ///< a file, or `vertices`
  std::size_t meshes = 5;                             ///< of the paper's experiment

  std::vector<std::string> outputs, path_files, isoline_files, region_files, sensitivity_files;
  std::optional<double> pixel_size;
  std::vector<std::string> bands; ///< of a raster; empty for the value alone
  std::vector<double> levels;     ///< rising
  std::optional<Slice> slice;
  std::optional<View> view;
  bool shows_error = false; ///< whether pictures do, in place of the value
  bool json = false;
};

/// Returns nothing after it has answered `--help` or `--version`.
/// \throws Input_error
std::optional<Options> parse_options(int argc, const char* const* argv);

} // namespace oum

#endif
