#ifndef OUM_MESHING_INTERNAL_MAP_SCALE_H
#define OUM_MESHING_INTERNAL_MAP_SCALE_H

#include "base/globe.h"

#include <algorithm>

namespace oum::internal {

/// The factors under which an input is meshed. They turn longitude and latitude into metres, in a
/// plane where straight edges stay straight and no edge is shorter than on the globe.
struct Map_scale {
  Map_scale() = default;

  /// For a map between these latitudes.
  Map_scale(double south, double north)
      : factors{
            globe::longest_degree *
                std::cos(std::min(89.9, std::abs(std::clamp(0.0, south, north))) * vectors::degree),
            globe::longest_degree} {}

  template <class Position>
  Position applied(Position position) const {
    position[0] *= factors[0];
    position[1] *= factors[1];
    return position;
  }

  template <class Position>
  Position undone(Position position) const {
    position[0] /= factors[0];
    position[1] /= factors[1];
    return position;
  }

  std::array<double, 2> factors{1, 1};
};

} // namespace oum::internal

#endif
