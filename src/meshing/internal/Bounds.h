#ifndef OUM_MESHING_INTERNAL_BOUNDS_H
#define OUM_MESHING_INTERNAL_BOUNDS_H

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <vector>

namespace oum::internal {

/// The box around some points.
template <std::size_t N>
struct Bounds {
  std::array<double, N> low, high;

  explicit Bounds(const std::vector<std::array<double, N>>& points) {
    low.fill(std::numeric_limits<double>::max());
    high.fill(std::numeric_limits<double>::lowest());
    for (const auto& point : points)
      for (std::size_t k = 0; k < N; ++k) {
        low[k] = std::min(low[k], point[k]);
        high[k] = std::max(high[k], point[k]);
      }
  }

  double side(std::size_t k) const { return high[k] - low[k]; }

  /// The longest side.
  double extent() const {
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

} // namespace oum::internal

#endif
