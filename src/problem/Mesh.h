#ifndef OUM_PROBLEM_MESH_H
#define OUM_PROBLEM_MESH_H

#include "base/Mesh_data.h"
#include "base/Message.h"
#include "base/Plane.h"
#include "problem/Field.h"

#include <memory>
#include <optional>
#include <string>

namespace oum {

namespace settings {
inline constexpr Setting obstacle{"obstacle"}, plane{"plane"};
} // namespace settings

/// Checked mesh data with their kind and obstacles. It is immutable and cheap to copy.
class Mesh {
public:
  enum Kind { planar, surface, volume };

  /// The cells at whose centre `obstacle` is not 0 join the obstacles of the data.
  /// Triangles are planar if they have one z, or are flat across the `normal_axis` that is given.
  /// \throws Input_error if the arrays do not fit together, if no cell is left, or if the mesh is
  /// not flat across that axis.
  explicit Mesh(Mesh_data data, const std::optional<Field>& obstacle = {},
                std::optional<std::size_t> normal_axis = {});

  const Mesh_data& data() const { return *data_; }
  const std::shared_ptr<const Mesh_data>& shared_data() const { return data_; }

  Kind kind() const { return kind_; }
  const char* kind_name() const;

  /// That of a planar mesh.
  const Plane& plane() const { return plane_; }

  bool is_obstacle(std::size_t cell) const {
    return !data_->is_obstacle.empty() && data_->is_obstacle[cell];
  }

  /// The longest edge outside the obstacles.
  double h_max() const;

  /// Such as `(1, 2.5)`; a pair in the plane.
  std::string text_of(const Point& point) const;

private:
  std::shared_ptr<const Mesh_data> data_;
  Kind kind_ = planar;
  Plane plane_;
};

} // namespace oum

#endif
