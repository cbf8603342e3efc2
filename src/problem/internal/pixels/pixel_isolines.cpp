#include "problem/internal/pixels/pixel_isolines.h"

#include <map>
#include <utility>

namespace oum::internal {
namespace {

class Isoline_tracer {
public:
  Isoline_tracer(const Pixel_values& values, double level) : values_(values), level_(level) {
    std::vector<bool> is_near_source(values.costs->weights.size());
    values.for_each_pixel_near_sources([&](std::size_t slot) { is_near_source[slot] = true; });
    for (std::size_t slot = 0; slot < is_near_source.size(); ++slot)
      if (values.costs->is_open(slot) && (is_near_source[slot] || may_cross(slot)))
        cut_pixel(slot);
  }

  /// The open lines first, so that none is begun in its middle.
  std::vector<std::vector<Offset>> lines() {
    std::vector<std::vector<Offset>> found;
    for (const bool takes_closed : {false, true})
      for (auto& [edge, first] : crossings_) {
        if (first.has_previous && !takes_closed)
          continue;
        std::vector<Offset> line = {first.place};
        for (Crossing* at = &first; at->next != nullptr;) {
          at = std::exchange(at->next, nullptr);
          if (at->place != line.back())
            line.push_back(at->place);
        }
        if (line.size() > 1)
          found.push_back(std::move(line));
      }
    return found;
  }

private:
  /// A node, or a centre.
  struct Sample {
    std::size_t number;
    Offset place;
    double value;
  };

  struct Crossing {
    Offset place{};
    Crossing* next = nullptr;
    bool has_previous = false;
  };

  /// With no source in it, a pixel is lowest on its ring, and nowhere a diagonal's cost above that.
  bool may_cross(std::size_t slot) const {
    double lowest = vectors::infinity;
    for (std::size_t i = 0; i < Pixel_ring::size; ++i)
      lowest = std::min(lowest, values_.nodes[values_.ring.node(slot, i)].value);
    const auto [width, height] = values_.costs->size;
    return lowest <= level_ && level_ < lowest + values_.costs->weights[slot] * (width + height);
  }

  void cut_pixel(std::size_t slot) {
    const Offset corner = values_.costs->corner_of(slot), size = values_.costs->size;
    const auto sample = [&](std::size_t i) {
      const std::size_t node = values_.ring.node(slot, i);
      const Offset& place = values_.ring.place(i);
      return Sample{node, {corner[0] + place[0], corner[1] + place[1]}, values_.nodes[node].value};
    };
    const Sample centre = {values_.nodes.size() + slot,
                           {corner[0] + size[0] / 2, corner[1] + size[1] / 2},
                           values_.step_from_centre(slot).value};
    for (std::size_t i = 0; i < Pixel_ring::size; ++i)
      cut_triangle({centre, sample(i), sample(Pixel_ring::next(i))});
  }

  /// Its corners run clockwise, so the line leads from the edge that rises to the one that falls.
  void cut_triangle(const std::array<Sample, 3>& corners) {
    if (corners[0].value + corners[1].value + corners[2].value == vectors::infinity)
      return;
    Crossing *start = nullptr, *end = nullptr;
    for (std::size_t i = 0; i < 3; ++i) {
      const Sample &from = corners[i], &to = corners[(i + 1) % 3];
      if (from.value <= level_ && to.value > level_)
        start = &crossing(from, to);
      else if (to.value <= level_ && from.value > level_)
        end = &crossing(to, from);
    }
    if (start != nullptr && end != nullptr) {
      start->next = end;
      end->has_previous = true;
    }
  }

  Crossing& crossing(const Sample& low, const Sample& high) {
    Crossing& found = crossings_[{low.number, high.number}];
    const double share = (level_ - low.value) / (high.value - low.value);
    for (std::size_t k = 0; k < 2; ++k)
      found.place[k] = low.place[k] + share * (high.place[k] - low.place[k]);
    return found;
  }

  const Pixel_values& values_;
  double level_;
  std::map<std::pair<std::size_t, std::size_t>, Crossing> crossings_; // by the ends of their edges
};

} // namespace

std::vector<std::vector<Offset>> pixel_isolines(const Pixel_values& values, double level) {
  return Isoline_tracer(values, level).lines();
}

} // namespace oum::internal
