#ifndef OUM_MESHING_LOAD_MESH_H
#define OUM_MESHING_LOAD_MESH_H

#include "base/Mesh_data.h"
#include "formats/Read_options.h"

#include <optional>

namespace oum {

namespace settings {
inline constexpr Setting mesh_size{"mesh_size"}, fill{"fill"};
} // namespace settings

struct Load_options : Read_options {
  /// The longest edge of a mesh made here. The default gives about 20,000 vertices, and for a
  /// grid its own samples.
  std::optional<double> mesh_size;
  /// Whether to fill a closed surface with tetrahedra.
  bool fill = false;
};

struct Loaded_mesh {
  Mesh_data mesh;
  std::vector<Message> warnings;
  double read_seconds = 0, mesh_seconds = 0;
};

/// Reads any input file, and meshes it if it is no mesh yet.
/// \throws Input_error
Loaded_mesh load_mesh(const std::string& path, const Load_options& options = {});

} // namespace oum

#endif
