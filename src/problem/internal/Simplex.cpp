#include "problem/internal/Simplex.h"

#include "base/nearest_in_simplex.h"

#include <algorithm>
#include <cmath>

namespace oum::internal {

Simplex Simplex::of_cell(const Mesh_data& mesh, std::size_t cell) {
  Simplex simplex{{}, mesh.corners};
  for (std::size_t i = 0; i < mesh.corners; ++i)
    simplex.corners[i] = mesh.points[mesh.cells[cell * mesh.corners + i]];
  return simplex;
}

Simplex Simplex::without(std::size_t i) const {
  Simplex facet{{}, size - 1};
  for (std::size_t j = 0; j < facet.size; ++j)
    facet.corners[j] = corners[j < i ? j : j + 1];
  return facet;
}

Point Simplex::at(const Shares& shares) const {
  Point point = corners[0];
  for (std::size_t i = 1; i < size; ++i)
    point = vectors::add(point, shares[i], vectors::difference(corners[i], corners[0]));
  return point;
}

Point Simplex::centre() const {
  const double share = 1 / static_cast<double>(size);
  return at({share, share, share, share});
}

Bounds<3> Simplex::bounds() const {
  Bounds<3> box;
  for (std::size_t i = 0; i < size; ++i)
    box.include(corners[i]);
  return box;
}

double Simplex::least_height() const {
  double largest_facet = 0;
  for (std::size_t i = 0; i < size; ++i) {
    const std::array<Point, 4> p = without(i).corners;
    largest_facet = std::max(largest_facet,
                             vectors::length(size == 3 ? vectors::difference(p[0], p[1])
                                                       : vectors::area_normal(p[0], p[1], p[2])));
  }
  const Point normal = vectors::area_normal(corners[0], corners[1], corners[2]);
  const double measure =
      size == 3 ? vectors::length(normal)
                : std::abs(vectors::dot(normal, vectors::difference(corners[3], corners[0])));
  return measure > 0 ? measure / largest_facet : 0;
}

Simplex::Shares Simplex::nearest(const Point& point) const {
  return nearest_in_simplex(point, corners, size).coordinates;
}

} // namespace oum::internal
