#ifndef OUM_BASE_PLANE_H
#define OUM_BASE_PLANE_H

#include "base/Bounds.h"

#include <cstddef>
#include <string>

namespace oum {

/// A plane on which one coordinate is constant. Pairs of numbers in it are the other two, in order.
struct Plane {
  std::size_t normal = 2; ///< the axis of the constant coordinate
  double height = 0;      ///< that coordinate

  /// The axis of a pair's number 0 or 1.
  std::size_t axis(std::size_t i) const { return i < normal ? i : i + 1; }

  Point vector(double first, double second) const {
    return normal == 2   ? Point{first, second, 0}
           : normal == 1 ? Point{first, 0, second}
                         : Point{0, first, second};
  }

  Point point(double first, double second) const {
    Point result = vector(first, second);
    result[normal] = height;
    return result;
  }

  /// Such as "xz".
  std::string name() const { return {"xyz"[axis(0)], "xyz"[axis(1)]}; }
};

/// Whether the box is no thicker along `axis` than single precision could explain.
inline bool is_flat(const Bounds<3>& bounds, std::size_t axis) {
  return bounds.side(axis) <= 1e-6 * bounds.longest_side();
}

} // namespace oum

#endif
