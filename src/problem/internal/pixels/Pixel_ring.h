#ifndef OUM_PROBLEM_INTERNAL_PIXELS_PIXEL_RING_H
#define OUM_PROBLEM_INTERNAL_PIXELS_PIXEL_RING_H

#include "problem/internal/pixels/Pixel_costs.h"

#include <algorithm>

namespace oum::internal {

/// The nodes round one pixel, clockwise from its north-western corner. Span `i` runs from node `i`
/// to the next.
class Pixel_ring {
public:
  /// On random pixels the mean error is then about 0.02%. With 1 it is twice that, for 0.6 of the
  /// time.
  static constexpr std::size_t points_per_side = 2;
  static constexpr std::size_t spans_per_side = points_per_side + 1, size = 4 * spans_per_side;

  /// A slot has the nodes of its corner, of its northern side and of its western side.
  static constexpr std::size_t nodes_per_slot = 1 + 2 * points_per_side;

  /// A place as a span sees it.
  struct Aim {
    double along = 0, across = 0;        ///< from the span's start
    double from_start = 0, from_end = 0; ///< the cosines of the steps from there, with the span
  };

  explicit Pixel_ring(const Pixel_costs& costs) {
    const std::size_t east = nodes_per_slot, south = nodes_per_slot * costs.stride();
    const auto [width, height] = costs.size;
    for (std::size_t k = 0; k < spans_per_side; ++k) {
      const double share = static_cast<double>(k) / spans_per_side;
      const std::size_t back = spans_per_side - k;
      put(0, k, {share * width, 0}, k);
      put(1, k, {width, share * height}, east + (k == 0 ? 0 : points_per_side + k));
      put(2, k, {(1 - share) * width, height}, south + (k == 0 ? east : back));
      put(3, k, {0, (1 - share) * height}, k == 0 ? south : points_per_side + back);
    }
    lengths_ = {width / spans_per_side, height / spans_per_side};
  }

  static constexpr std::size_t next(std::size_t i) { return i + 1 == size ? 0 : i + 1; }
  static constexpr std::size_t previous(std::size_t i) { return (i == 0 ? size : i) - 1; }
  static constexpr bool is_corner(std::size_t i) { return i % spans_per_side == 0; }
  /// The coordinate that changes along a span, and whether it rises or falls.
  static constexpr std::size_t axis(std::size_t span) { return span / spans_per_side % 2; }
  static constexpr double sense(std::size_t span) { return span < size / 2 ? 1 : -1; }

  double length(std::size_t span) const { return lengths_[axis(span)]; }
  const Offset& place(std::size_t i) const { return places_[i]; }
  std::size_t node(std::size_t slot, std::size_t i) const {
    return slot * nodes_per_slot + shifts_[i];
  }

  Offset place_on(std::size_t span, double along) const {
    Offset result = places_[span];
    result[axis(span)] += sense(span) * along;
    return result;
  }

  /// One in line with the span can never be aimed at.
  Aim aim(std::size_t span, const Offset& target) const {
    const std::size_t k = axis(span);
    const double along = sense(span) * (target[k] - places_[span][k]);
    const double across = std::abs(target[1 - k] - places_[span][1 - k]);
    if (across < 1e-3 * length(span))
      return {along, across, -vectors::infinity, vectors::infinity};
    const auto cosine = [&](double x) { return x / std::sqrt(x * x + across * across); };
    return {along, across, cosine(along), cosine(along - length(span))};
  }

private:
  void put(std::size_t side, std::size_t k, const Offset& place, std::size_t shift) {
    places_[side * spans_per_side + k] = place;
    shifts_[side * spans_per_side + k] = shift;
  }

  std::array<Offset, size> places_{};
  std::array<std::size_t, size> shifts_{};
  Offset lengths_{};
};

} // namespace oum::internal

#endif
