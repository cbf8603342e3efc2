#ifndef OUM_BASE_VECTORS_H
#define OUM_BASE_VECTORS_H

#include <array>
#include <cmath>
#include <limits>

namespace oum {

using Point = std::array<double, 3>;

/// Arithmetic on `Point`, for the layers that are not worth the time that Eigen takes to compile.
namespace vectors {

inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr double degree = 3.14159265358979323846 / 180;

/// a + t b
inline Point add(const Point& a, double t, const Point& b) {
  return {a[0] + t * b[0], a[1] + t * b[1], a[2] + t * b[2]};
}

inline Point difference(const Point& a, const Point& b) {
  return {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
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

inline double squared_distance(const Point& a, const Point& b) {
  return dot(difference(a, b), difference(a, b));
}

inline double length(const Point& a) {
  return std::sqrt(dot(a, a));
}

/// The zero vector stays zero.
inline Point unit(const Point& a) {
  return length(a) > 0 ? add({}, 1 / length(a), a) : a;
}

/// The normal of a triangle, twice as long as its area.
inline Point area_normal(const Point& a, const Point& b, const Point& c) {
  return cross(difference(b, a), difference(c, a));
}

} // namespace vectors
} // namespace oum

#endif
