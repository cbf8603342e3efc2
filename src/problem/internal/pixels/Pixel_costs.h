#ifndef OUM_PROBLEM_INTERNAL_PIXELS_PIXEL_COSTS_H
#define OUM_PROBLEM_INTERNAL_PIXELS_PIXEL_COSTS_H

#include "problem/internal/Bound_cost.h"

#include <boost/container/static_vector.hpp>

namespace oum::internal {

/// A place or a step on a raster: eastwards and southwards, from its north-western corner.
using Offset = std::array<double, 2>;

/// A raster in which each pixel has one weight, the same in all directions.
///
/// A *slot* numbers a pixel together with its north-western corner. There is a column more than
/// there are pixels, and a row more on either side, so that every pixel has all its neighbours.
class Pixel_costs {
public:
  using Slots = boost::container::static_vector<std::size_t, 4>;

  /// Nothing unless the mesh is one of whole pixels in the plane, and the cost is of this kind and
  /// valid in all of them.
  static std::optional<Pixel_costs> of(const Mesh& mesh, const Bound_cost& cost);

  std::size_t columns = 0, rows = 0;
  Offset size{};               ///< of a pixel
  std::vector<double> weights; ///< for each slot; infinite in obstacles and beyond the raster

  std::size_t stride() const { return columns + 1; }
  std::size_t number_of_pixels() const { return columns * rows; }
  std::size_t first_slot() const { return stride() + 1; }
  std::size_t slot_of(std::size_t pixel) const { return first_slot() + pixel + pixel / columns; }
  std::size_t pixel_of(std::size_t slot) const {
    return slot - first_slot() - (slot - first_slot()) / stride();
  }
  bool is_open(std::size_t slot) const { return weights[slot] < vectors::infinity; }

  Offset corner_of(std::size_t slot) const;
  Offset offset_of(const Point& point) const {
    return {point[0] - north_west_[0], north_west_[1] - point[1]};
  }

  Point point_at(const Offset& place) const {
    return {north_west_[0] + place[0], north_west_[1] - place[1], north_west_[2]};
  }

  /// The open pixels that hold a place, to rounding.
  Slots open_at(const Offset& place) const;

  /// Whether all open pixels have the same weight.
  bool is_uniform() const;

private:
  bool find_layout(const Mesh_data& mesh);

  Point north_west_{};
  double rounding_ = 0;
};

} // namespace oum::internal

#endif
