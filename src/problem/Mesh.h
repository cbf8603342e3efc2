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
  /// Geographic ones are a surface.
  /// \throws Input_error if the arrays do not fit together, if no cell is left, or if the mesh is
  /// not flat across that axis.
  explicit Mesh(Mesh_data data, const std::optional<Field>& obstacle = {},
                std::optional<std::size_t> normal_axis = {});

  const Mesh_data& data() const { return *data_; }
  const std::shared_ptr<const Mesh_data>& shared_data() const { return data_; }

  Kind kind() const { return kind_; }
  const char* kind_name() const;

  /// Whether it lies on the globe. All points that go in or come out are then longitudes, latitudes
  /// and heights, all vectors are east, north and up, and lengths are in metres.
  bool is_geographic() const { return data_->is_geographic; }

  /// The mesh that is solved on, with the same numbering: `data()` itself, or the points and cells
  /// of a geographic mesh on the ellipsoid, joined at the seam and the poles.
  const Mesh_data& in_space() const { return lifted_ ? lifted_->mesh : *data_; }

  /// The vertex that the cells of `in_space()` use in place of this one.
  std::size_t joined(std::size_t vertex) const {
    return lifted_ && vertex < lifted_->joined.size() ? lifted_->joined[vertex] : vertex;
  }

  /// Converts a point for `in_space()`, and back. Longitudes come back within 180 degrees of the
  /// mesh's middle.
  Point to_space(const Point& point) const;
  Point from_space(const Point& point) const;

  /// Turns a unit vector in space for each vertex into east, north and up. On other than geographic
  /// meshes they stay as they are.
  std::vector<Point> local_vectors(std::vector<Point> vectors) const;

  /// Whether it is geographic and has one height, so that a pair of numbers names any point.
  bool is_level_map() const { return lifted_ && lifted_->is_level; }

  /// That of a planar mesh, or the height of a level map.
  const Plane& plane() const { return plane_; }

  bool is_obstacle(std::size_t cell) const {
    return !data_->is_obstacle.empty() && data_->is_obstacle[cell];
  }

  /// The longest edge outside the obstacles.
  double h_max() const;

  /// Such as `(1, 2.5)`; a pair in the plane.
  std::string text_of(const Point& point) const;

private:
  struct Lifted {
    Mesh_data mesh;
    std::vector<std::uint32_t> joined;
    double middle = 0; ///< of the longitudes
    bool is_level = false;
  };

  void lift(Mesh_data& data, const Bounds<3>& bounds);

  std::shared_ptr<const Mesh_data> data_;
  std::shared_ptr<const Lifted> lifted_;
  Kind kind_ = planar;
  Plane plane_;
};

} // namespace oum

#endif
