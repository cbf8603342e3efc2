#ifndef OUM_BASE_NEAREST_IN_SIMPLEX_H
#define OUM_BASE_NEAREST_IN_SIMPLEX_H

#include "base/vectors.h"

#include <cstdint>
#include <vector>

namespace oum {

struct Simplex_place {
  std::array<double, 4> coordinates{}; ///< barycentric
  double squared_distance = vectors::infinity;
};

/// The place nearest to `point` in the simplex of one to four `corners`, which may be flat.
Simplex_place nearest_in_simplex(const Point& point, const std::vector<Point>& points,
                                 const std::uint32_t* corners, std::size_t size);

/// The same for the first `size` of some corners.
Simplex_place nearest_in_simplex(const Point& point, const std::array<Point, 4>& corners,
                                 std::size_t size);

} // namespace oum

#endif
