#ifndef OUM_PROBLEM_INTERNAL_PIXELS_PIXEL_VALUES_H
#define OUM_PROBLEM_INTERNAL_PIXELS_PIXEL_VALUES_H

#include "problem/internal/pixels/Pixel_ring.h"

#include <memory>

namespace oum::internal {

/// What a region holds of one triangle: a corner, an edge or the whole.
struct Pixel_piece {
  std::size_t slot = 0, size = 0;
  std::array<std::uint8_t, 3> corners{}; ///< by their places in the pixel's ring
};

/// A point, or else a region.
struct Pixel_source {
  double exit_cost = 0;
  Offset place{};
  std::vector<Pixel_piece> pieces = {}; ///< of a region
};

/// A straight step across one pixel, towards the set.
struct Pixel_step {
  double value = vectors::infinity; ///< at its start
  Offset vector{};
  int label = -1;
  bool is_last = false; ///< whether the way on from its end is straight to the source
};

/// The value along one span, as a parabola, and the best steps to it across a pixel.
class Span_model {
public:
  Span_model(double start_value, double rise, double bend, double length, double weight)
      : value_(start_value), slope_(rise - bend * length), bend_(bend), length_(length),
        weight_(weight), at_start_(slope_ / weight), at_end_((rise + bend * length) / weight) {}

  /// By Snell's law, the best step has the cosine of the value's slope over the weight.
  bool has_foot(const Pixel_ring::Aim& aim) const {
    return at_start_ < aim.from_start && at_end_ > aim.from_end;
  }

  /// The cosines are taken to be linear along the span. That costs the square of its error.
  double foot(const Pixel_ring::Aim& aim) const {
    const double before = aim.from_start - at_start_;
    return length_ * before / (before + at_end_ - aim.from_end);
  }

  /// At the end of a step of this length from a foot.
  double value(double foot, double distance) const {
    return value_ + foot * (slope_ + bend_ * foot) + weight_ * distance;
  }

private:
  double value_, slope_, bend_, length_, weight_, at_start_, at_end_;
};

/// The least costs at the nodes on the sides of pixels, and from there at any place.
class Pixel_values {
public:
  struct Node {
    double value = vectors::infinity;
    float slope = 0; ///< of the value along its side, eastwards or southwards
    int label = -1;
  };

  Pixel_values(std::shared_ptr<const Pixel_costs> pixel_costs, std::vector<Pixel_source> set_parts);

  std::shared_ptr<const Pixel_costs> costs;
  Pixel_ring ring;
  std::vector<Pixel_source> sources; ///< their labels are their places here
  std::vector<Node> nodes;

  const Node& corner(std::size_t slot) const { return nodes[ring.node(slot, 0)]; }

  /// Calls `visit(slot)` for the pixels at the sources and beside points; some more than once.
  template <class Visit>
  void for_each_pixel_near_sources(const Visit& visit) const {
    for (const Nearby_source& nearby : nearby_)
      visit(nearby.slot);
  }

  /// The best way from a place in a pixel to a source in it, or to a point in the next one.
  Pixel_step step_to_sources(std::size_t slot, const Offset& local) const;

  /// The best step from any place, in its open pixels.
  Pixel_step step_from(const Offset& place) const;
  Pixel_step step_from_centre(std::size_t slot) const;

  /// Both ends of the span must have values.
  Span_model model(std::size_t slot, std::size_t span) const {
    const std::size_t end = Pixel_ring::next(span);
    const Node &a = nodes[ring.node(slot, span)], &b = nodes[ring.node(slot, end)];
    const double length = ring.length(span), weight = costs->weights[slot];
    const double rise = (b.value - a.value) / length, sense = Pixel_ring::sense(span);
    // A corner has a slope in each of its pixels, and so keeps none.
    const double by_a = rise - sense * a.slope, by_b = sense * b.slope - rise;
    const double first = Pixel_ring::is_corner(span) ? by_b : by_a;
    const double second = Pixel_ring::is_corner(end) ? by_a : by_b;
    // The smaller of two bends cannot overshoot at a kink. No value changes faster than the weight.
    const double bend = std::max(0.0, std::min({first, second, weight - std::abs(rise)})) +
                        std::min(0.0, std::max(first, second));
    return {a.value, rise, bend / length, length, weight};
  }

private:
  struct Nearby_source {
    std::size_t slot, home; ///< the pixel that it is near, and one that holds it
    int label;
    std::uint32_t piece = 0;

    bool operator<(const Nearby_source& other) const { return slot < other.slot; }
  };

  /// What the steps from one place in a pixel have in common, whichever pixel that is.
  struct Outlook {
    Outlook(const Pixel_ring& ring, const Offset& local);

    Offset place;
    std::array<double, Pixel_ring::size> distances{};
    std::array<Pixel_ring::Aim, Pixel_ring::size> aims{};
  };

  Pixel_step step_to_point(const Nearby_source& nearby, const Offset& local) const;
  Pixel_step step_to_piece(const Nearby_source& nearby, const Offset& local) const;
  Pixel_step step_in(std::size_t slot, const Outlook& outlook) const;

  std::vector<Nearby_source> nearby_; ///< by their slots
  Outlook from_centre_;
};

} // namespace oum::internal

#endif
