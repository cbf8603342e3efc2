#ifndef OUM_PICTURES_VECTORS_H
#define OUM_PICTURES_VECTORS_H

#include "formats/Mesh_data.h"

#include <algorithm>
#include <cmath>
#include <limits>

/// The little arithmetic on `Point` that drawing needs.
namespace oum::vectors {

inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr double degree = 3.14159265358979323846 / 180;

/// a + t b
inline Point add(const Point& a, double t, const Point& b) {
  return {a[0] + t * b[0], a[1] + t * b[1], a[2] + t * b[2]};
}

inline Point difference(const Point& a, const Point& b) {
  return add(a, -1, b);
}

inline Point between(const Point& a, const Point& b, double t) {
  return add(a, t, difference(b, a));
}

inline double dot(const Point& a, const Point& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

inline Point cross(const Point& a, const Point& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

inline double length(const Point& a) {
  return std::sqrt(dot(a, a));
}

/// The zero vector stays zero.
inline Point unit(const Point& a) {
  return length(a) > 0 ? add({}, 1 / length(a), a) : a;
}

struct Bounds {
  Point low{infinity, infinity, infinity}, high{-infinity, -infinity, -infinity};

  void include(const Point& point) {
    for (std::size_t i = 0; i < 3; ++i) {
      low[i] = std::min(low[i], point[i]);
      high[i] = std::max(high[i], point[i]);
    }
  }

  Point extent() const { return difference(high, low); }
};

/// Of the vertices that cells use.
inline Bounds bounds_of(const Mesh_data& mesh) {
  Bounds bounds;
  for (const std::uint32_t vertex : mesh.cells)
    bounds.include(mesh.points[vertex]);
  return bounds;
}

} // namespace oum::vectors

#endif
