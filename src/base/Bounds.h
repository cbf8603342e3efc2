#ifndef OUM_BASE_BOUNDS_H
#define OUM_BASE_BOUNDS_H

#include "base/Mesh_data.h"

#include <algorithm>
#include <array>
#include <vector>

namespace oum {

/// The box around some points.
template <std::size_t N>
struct Bounds {
  std::array<double, N> low, high;

  Bounds() {
    low.fill(vectors::infinity);
    high.fill(-vectors::infinity);
  }

  explicit Bounds(const std::vector<std::array<double, N>>& points) : Bounds() {
    for (const auto& point : points)
      include(point);
  }

  void include(const std::array<double, N>& point) {
    for (std::size_t k = 0; k < N; ++k) {
      low[k] = std::min(low[k], point[k]);
      high[k] = std::max(high[k], point[k]);
    }
  }

  double side(std::size_t k) const { return high[k] - low[k]; }

  std::array<double, N> sides() const {
    std::array<double, N> result{};
    for (std::size_t k = 0; k < N; ++k)
      result[k] = side(k);
    return result;
  }

  double longest_side() const {
    double result = 0;
    for (std::size_t k = 0; k < N; ++k)
      result = std::max(result, side(k));
    return result;
  }

  /// The largest size of a coordinate.
  double magnitude() const {
    double result = 0;
    for (std::size_t k = 0; k < N; ++k)
      result = std::max({result, -low[k], high[k]});
    return result;
  }
};

/// Of the vertices that cells use.
inline Bounds<3> bounds_of(const Mesh_data& mesh) {
  Bounds<3> bounds;
  for (const std::uint32_t vertex : mesh.cells)
    bounds.include(mesh.points[vertex]);
  return bounds;
}

} // namespace oum

#endif
