#ifndef OUM_MESHING_INTERNAL_MESHERS_H
#define OUM_MESHING_INTERNAL_MESHERS_H

#include "formats/Grid.h"
#include "formats/Input_error.h"
#include "formats/Outline.h"
#include "meshing/load_mesh.h"

#include <functional>

namespace oum::internal {

/// What every mesher is told, and where it reports.
struct Meshing_job {
  std::string path;
  Load_options options;
  std::vector<std::string> warnings;

  /// The size asked for, or else the one that gives about 20,000 vertices, of at most `extent`.
  /// `vertices(size)` is an estimate, which falls as the size grows.
  double choose_size(double extent, const std::function<double(double)>& vertices) const;
  /// Fails if they are beyond the limit.
  void check_vertices(double vertices) const;

  void warn(const std::string& warning) { warnings.push_back(path + ": " + warning); }
  [[noreturn]] void fail(const std::string& cause) const { throw Input_error(path + ": " + cause); }
  [[noreturn]] void fail(std::size_t line, const std::string& cause) const {
    throw Input_error(path + ":" + std::to_string(line) + ": " + cause);
  }
};

Mesh_data mesh_outline(const Outline& outline, Meshing_job& job);
Mesh_data mesh_grid(Grid grid, Meshing_job& job);
Mesh_data fill_surface(Mesh_data surface, Meshing_job& job);

/// Halves edges, the longest first, until none is longer than `size`. Cells that met still meet
/// in whole faces, and the parts of a cell inherit its fields. The mesh has no point fields.
void split_long_edges(Mesh_data& mesh, double size, const Meshing_job& job);

/// "(1, 2.5)", for messages.
std::string position_text(const double* coordinates, std::size_t size);

} // namespace oum::internal

#endif
