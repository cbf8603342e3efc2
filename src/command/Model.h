#ifndef OUM_COMMAND_MODEL_H
#define OUM_COMMAND_MODEL_H

#include "formats/Mesh_data.h"

#include <optional>
#include <string>
#include <vector>

namespace oum {

/// A mesh with its kind, and with the obstacles of both the file and the command line.
struct Model {
  enum Kind { planar, surface, volume };

  /// `obstacle` is the text of `--obstacle`.
  /// \throws Input_error
  Model(Mesh_data data, const std::optional<std::string>& obstacle);

  const char* kind_name() const;
  bool is_obstacle(std::size_t cell) const {
    return !mesh.is_obstacle.empty() && mesh.is_obstacle[cell];
  }

  /// The longest edge outside the obstacles.
  double h_max() const;

  /// Such as `(1, 2.5)`; without z in the plane.
  std::string text_of(const Point& point) const;

  /// The vertices at which `text` is not 0, seen from any of their cells.
  /// \throws Input_error
  std::vector<std::size_t> vertices_where(const std::string& option, const std::string& text) const;

  /// Sets each point's z to that of the highest triangle over it, or to NaN if there is none.
  void drop_onto_surface(std::vector<Point*> points) const;

  Mesh_data mesh;
  Kind kind = planar;
  double plane_height = 0; ///< the z of a planar mesh
};

} // namespace oum

#endif
