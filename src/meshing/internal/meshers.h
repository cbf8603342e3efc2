#ifndef OUM_MESHING_INTERNAL_MESHERS_H
#define OUM_MESHING_INTERNAL_MESHERS_H

#include "base/Input_error.h"
#include "base/Outline.h"
#include "base/Raster.h"
#include "meshing/internal/Map_scale.h"
#include "meshing/load_mesh.h"

#include <functional>

namespace oum::internal {

/// What every mesher is told, and where it reports.
struct Meshing_job {
  std::string path;
  Load_options options;
  std::vector<Message> warnings;
  Map_scale scale = {};                    ///< that the input was given
  double largest_size = vectors::infinity; ///< whatever size is asked for

  /// The size asked for, or else the one that gives about 20,000 vertices, of at most `extent`.
  /// `vertices(size)` is an estimate, which falls as the size grows.
  double choose_size(double extent, const std::function<double(double)>& vertices) const;
  /// Fails if they are beyond the limit.
  void check_vertices(double vertices) const;

  /// A position in the input's own coordinates.
  std::string text_of(const Outline::Position& position) const;

  void warn(const Message& warning) { warnings.push_back(path + ": " + warning); }
  [[noreturn]] void fail(const Message& cause) const { throw Input_error(path + ": " + cause); }
  [[noreturn]] void fail(std::size_t line, const Message& cause) const {
    throw Input_error(path + ":" + std::to_string(line) + ": " + cause);
  }
};

Mesh_data mesh_outline(const Outline& outline, Meshing_job& job);
Mesh_data mesh_outline_on_globe(Outline outline, Meshing_job& job);
Mesh_data mesh_pixels(const Raster& raster, Meshing_job& job);
Mesh_data mesh_raster(Raster raster, Meshing_job& job);
Mesh_data fill_surface(Mesh_data surface, Meshing_job& job);

/// Halves edges, the longest first, until none is longer than `size`. Cells that met still meet
/// in whole faces, and the parts of a cell inherit its fields. The mesh has no point fields.
void split_long_edges(Mesh_data& mesh, double size, const Meshing_job& job);

} // namespace oum::internal

#endif
