#ifndef OUM_PROBLEM_INTERNAL_SIMPLEX_H
#define OUM_PROBLEM_INTERNAL_SIMPLEX_H

#include "base/Bounds.h"

#include <array>
#include <cstddef>

namespace oum::internal {

/// A point, a segment, a triangle or a tetrahedron in space.
struct Simplex {
  using Shares = std::array<double, 4>; ///< barycentric coordinates

  std::array<Point, 4> corners{};
  std::size_t size = 0;

  static Simplex of_cell(const Mesh_data& mesh, std::size_t cell);

  /// The facet opposite corner `i`.
  Simplex without(std::size_t i) const;

  Point at(const Shares& shares) const;
  Point centre() const;
  Bounds<3> bounds() const;

  /// Of a triangle or a tetrahedron; 0 if it is flat.
  double least_height() const;

  /// Where it is nearest to `point`.
  Shares nearest(const Point& point) const;
};

} // namespace oum::internal

#endif
