#ifndef OUM_MAPS_GRID_H
#define OUM_MAPS_GRID_H

#include <array>
#include <cstddef>

namespace oum {

using Pair = std::array<double, 2>;

/// Where the pixels of a raster lie. Pixel coordinates count columns and rows from the outer corner
/// of the first pixel, whose centre is thus (0.5, 0.5).
struct Grid {
  std::size_t columns = 0, rows = 0;
  /// x at that corner, its step by column and its step by row; then the same for y.
  std::array<double, 6> transform{0, 1, 0, 0, 0, 1};

  bool is_rotated() const { return transform[2] != 0 || transform[4] != 0; }
  double determinant() const { return transform[1] * transform[5] - transform[2] * transform[4]; }

  Pair point_at(double column, double row) const {
    return {transform[0] + (column * transform[1] + row * transform[2]),
            transform[3] + (column * transform[4] + row * transform[5])};
  }

  Pair pixel_at(double x, double y) const {
    const double dx = x - transform[0], dy = y - transform[3];
    return {(dx * transform[5] - dy * transform[2]) / determinant(),
            (dy * transform[1] - dx * transform[4]) / determinant()};
  }

  bool operator==(const Grid& other) const {
    return columns == other.columns && rows == other.rows && transform == other.transform;
  }
};

} // namespace oum

#endif
