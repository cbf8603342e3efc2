#ifndef OUM_FORMATS_INTERNAL_SHAPE_H
#define OUM_FORMATS_INTERNAL_SHAPE_H

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace oum::internal {

using Corners = std::vector<std::uint32_t>;

/// Of an element. A pyramid lists its base and then its tip. The prisms, and the hexahedron, list
/// their base and then the corner above each of those.
enum class Shape : std::uint8_t {
  point,
  line,
  triangle,
  quadrangle,
  tetrahedron,
  pyramid,
  prism,
  hexahedron,
  pentagonal_prism,
  hexagonal_prism
};

inline std::size_t number_of_corners(Shape shape) {
  constexpr std::array<std::size_t, 10> corners{1, 2, 3, 4, 4, 5, 6, 8, 10, 12};
  return corners[static_cast<std::size_t>(shape)];
}

inline std::size_t dimension_of(Shape shape) {
  return shape >= Shape::tetrahedron ? 3
         : shape >= Shape::triangle  ? 2
         : shape == Shape::line      ? 1
                                     : 0;
}

/// The simplices of one dimension that the elements of a file gave, in the order of the file.
struct Element_parts {
  Corners corners;
  std::vector<std::uint32_t> elements; ///< of each simplex
};

} // namespace oum::internal

#endif
