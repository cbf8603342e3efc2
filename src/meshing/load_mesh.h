#ifndef OUM_MESHING_LOAD_MESH_H
#define OUM_MESHING_LOAD_MESH_H

#include "base/Mesh_data.h"
#include "base/globe.h"
#include "formats/read_input.h"

#include <optional>

namespace oum {

namespace settings {
inline constexpr Setting mesh_size{"mesh_size"}, fill{"fill"}, flat{"flat"};
} // namespace settings

struct Load_options : Read_options {
  /// The longest edge of a mesh made here. The default gives about 20,000 vertices, and for a
  /// grid its own samples.
  std::optional<double> mesh_size;
  /// Whether to fill a closed surface with tetrahedra.
  bool fill = false;
  /// Whether a raster is the plane of its whole pixels, in place of a terrain. Its values are then
  /// the cell field `band1`, and pixel `p` is the cells `2p` and `2p + 1`.
  bool flat = false;
  /// Whether x and y are longitude and latitude. `mesh_size` is then in metres.
  bool geographic = false;
  /// If given, it takes the warning that the input looks like degrees, before meshing can fail.
  std::function<void(const Message&)> warn = {};
};

struct Loaded_mesh {
  Mesh_data mesh;
  std::vector<Message> warnings;
  double read_seconds = 0, mesh_seconds = 0;
};

/// Meshes what a file holds, if that is no mesh yet. Unless a terrain is given a mesh size, the
/// first vertices of a raster's mesh are the centres of its pixels, in their order.
/// \throws Input_error
Loaded_mesh mesh_input(Input input, const std::string& path, const Load_options& options = {});

/// Reads any input file, and meshes it likewise.
/// \throws Input_error
Loaded_mesh load_mesh(const std::string& path, const Load_options& options = {});

} // namespace oum

#endif
