#ifndef OUM_MAPS_INTERNAL_PIXEL_WINDOW_H
#define OUM_MAPS_INTERNAL_PIXEL_WINDOW_H

#include "maps/internal/Map_file.h"

#include <algorithm>
#include <cmath>

namespace oum::internal {

/// A place that is within this share of a pixel from its edge is on that edge.
inline constexpr double pixel_tolerance = 1e-6;

/// The part of a raster that a mesh needs. All places are in the pixel coordinates of its grid.
class Pixel_window {
public:
  using Index = std::int64_t;

  /// Reads the pixels around `places`.
  /// \param period After how many columns the globe repeats, or 0.
  /// \throws Input_error about `path` if they are more than `limit`.
  Pixel_window(const Band_list& list, const std::vector<Pair>& places, double period,
               std::size_t limit, const std::string& path);

  std::size_t components() const { return components_; }
  bool is_empty() const { return values_.empty(); }
  bool is_complete() const { return is_complete_; } ///< whether all of `places` surely have data
  bool is_mask() const; ///< whether its one band holds 0 and 1, and no other number

  /// The components of a pixel; null if it has no data, or lies outside.
  const double* at(Index column, Index row) const {
    if (turn_ > 0 && (column < 0 || column >= turn_))
      column = (column % turn_ + turn_) % turn_;
    const auto i = static_cast<std::size_t>(column) - window_.column,
               j = static_cast<std::size_t>(row) - window_.row;
    if (i >= window_.columns || j >= window_.rows)
      return nullptr;
    const double* const values = &values_[(j * window_.columns + i) * components_];
    return std::isnan(*values) ? nullptr : values;
  }

  bool are_equal(const double* a, const double* b) const {
    return a == b || (a && b && std::equal(a, a + components_, b));
  }

  /// The column or row at a coordinate. All outside count as the nearest one outside.
  Index index(std::size_t axis, double coordinate) const {
    const double rim = axis == 0 && turn_ > 0 ? 2 * period_ : 1;
    return static_cast<Index>(std::floor(std::clamp(coordinate, -rim, size_[axis] + rim - 1)));
  }

  /// The first and last that reach into an interval.
  std::array<Index, 2> span(std::size_t axis, double low, double high) const {
    const double margin = std::min(pixel_tolerance, (high - low) / 2);
    return {index(axis, low + margin), index(axis, std::max(low + margin, high - margin))};
  }

  /// Moves the corners of a shape by whole turns of the globe, next to each other and to the
  /// raster. Returns whether all have a place.
  bool gather(std::vector<Pair>& corners) const;

  /// Calls `visit(values)` for the pixels that a convex polygon or a tetrahedron overlaps, until it
  /// returns false.
  template <class Visit>
  void for_each_overlapped(const std::vector<Pair>& corners, const Visit& visit) const {
    const Pair heights = extent(corners, 1);
    const auto [first_row, last_row] = span(1, heights[0], heights[1]);
    for (Index row = first_row; row <= last_row; ++row) {
      const auto top = static_cast<double>(row);
      const Pair across =
          first_row == last_row
              ? extent(corners, 0)
              : extent_between(corners, row == first_row ? heights[0] : top + pixel_tolerance,
                               row == last_row ? heights[1] : top + 1 - pixel_tolerance);
      const auto [first, last] = span(0, across[0], across[1]);
      for (Index column = first; column <= last; ++column)
        if (!visit(at(column, row)))
          return;
    }
  }

  const double* at_centre(const std::vector<Pair>& corners) const;

  /// Bilinear between the centres. Beside pixels without data, the others share their weight. NaN
  /// if none of the four has data.
  void interpolate(Pair place, double* result) const;

  static Pair extent(const std::vector<Pair>& corners, std::size_t axis);

private:
  /// Along the rows, of the part of a convex shape between two heights.
  static Pair extent_between(const std::vector<Pair>& corners, double low, double high);
  double near(double column, double other) const {
    return period_ > 0 ? column - period_ * std::round((column - other) / period_) : column;
  }

  Pair size_;
  double period_;
  Index turn_ = 0; // the period, if it is a whole number of columns
  std::size_t components_;
  Window window_;
  std::vector<double> values_; // a pixel without data has NaN first
  bool is_complete_ = false;
};

} // namespace oum::internal

#endif
