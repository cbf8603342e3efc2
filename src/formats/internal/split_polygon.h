#ifndef OUM_FORMATS_INTERNAL_SPLIT_POLYGON_H
#define OUM_FORMATS_INTERNAL_SPLIT_POLYGON_H

#include "base/Mesh_data.h"

namespace oum::internal {

/// Splitting a face that is not convex takes time quadratic in its corners.
inline constexpr std::size_t concave_corner_limit = 10'000;

enum class Split { done, crosses_itself, too_large };

/// `triangles` holds a face of n corners as the fan of n - 2 triangles about its first corner.
/// Replaces them with as many that cover the face exactly. Unless that is done, the fan stays.
Split split_polygon(const std::vector<Point>& points, std::uint32_t* triangles, std::size_t n);

} // namespace oum::internal

#endif
