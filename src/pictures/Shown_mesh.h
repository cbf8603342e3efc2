#ifndef OUM_PICTURES_SHOWN_MESH_H
#define OUM_PICTURES_SHOWN_MESH_H

#include "pictures/Scene.h"

#include <array>
#include <cstdint>
#include <vector>

namespace oum {

/// The triangles that a picture shows: those of the mesh, or those of a slice through it.
struct Shown_mesh {
  using Triangle = std::array<std::uint32_t, 3>;
  using Edge = std::array<std::uint32_t, 2>;

  std::vector<Point> points;
  std::vector<double> values;
  std::vector<bool> is_in_set;
  std::vector<Triangle> triangles;
  std::vector<bool> is_obstacle;
  /// On a map, the vertex that stands for each one's place on the globe; otherwise empty.
  std::vector<std::uint32_t> joined = {};

  /// Twice the area of a triangle, along its normal.
  Point normal(std::size_t triangle) const;

  bool is_reached(std::size_t triangle) const;

  /// The edges that belong to just one triangle of the domain.
  std::vector<Edge> walls() const;

  /// The edges between vertices of the set, less those inside it.
  std::vector<Edge> rim_of_set() const;
};

Shown_mesh show_triangles(const Mesh_data& mesh, const Scene& scene);
Shown_mesh show_slice(const Mesh_data& mesh, const Scene& scene, const Slice& slice);

} // namespace oum

#endif
