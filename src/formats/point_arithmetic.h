#ifndef OUM_FORMATS_POINT_ARITHMETIC_H
#define OUM_FORMATS_POINT_ARITHMETIC_H

#include "formats/Mesh_data.h"

namespace oum::internal {

inline Point difference(const Point& a, const Point& b) {
  return {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
}

inline double dot(const Point& a, const Point& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

inline double squared_distance(const Point& a, const Point& b) {
  return dot(difference(a, b), difference(a, b));
}

/// The normal of a triangle, twice as long as its area.
inline Point area_normal(const Point& a, const Point& b, const Point& c) {
  const Point u = difference(b, a), v = difference(c, a);
  return {u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]};
}

} // namespace oum::internal

#endif
