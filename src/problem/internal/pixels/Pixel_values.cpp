#include "problem/internal/pixels/Pixel_values.h"

#include "base/nearest_in_simplex.h"

#include <boost/math/tools/minima.hpp>

namespace oum::internal {
namespace {

Offset difference(const Offset& a, const Offset& b) {
  return {a[0] - b[0], a[1] - b[1]};
}

double length_of(const Offset& step) {
  return std::sqrt(step[0] * step[0] + step[1] * step[1]);
}

} // namespace

Pixel_values::Outlook::Outlook(const Pixel_ring& ring, const Offset& local) : place(local) {
  for (std::size_t i = 0; i < Pixel_ring::size; ++i) {
    distances[i] = length_of(difference(ring.place(i), local));
    aims[i] = ring.aim(i, local);
  }
}

Pixel_values::Pixel_values(std::shared_ptr<const Pixel_costs> pixel_costs,
                           std::vector<Pixel_source> set_parts)
    : costs(std::move(pixel_costs)), ring(*costs), sources(std::move(set_parts)),
      nodes(costs->weights.size() * Pixel_ring::nodes_per_slot),
      from_centre_(ring, {costs->size[0] / 2, costs->size[1] / 2}) {
  for (std::size_t number = 0; number < sources.size(); ++number) {
    const auto label = static_cast<int>(number);
    const std::vector<Pixel_piece>& pieces = sources[number].pieces;
    for (std::uint32_t i = 0; i < pieces.size(); ++i)
      nearby_.push_back({pieces[i].slot, pieces[i].slot, label, i});
    if (!pieces.empty())
      continue;
    for (const std::size_t home : costs->open_at(sources[number].place))
      for (const std::size_t slot :
           {home, home - 1, home + 1, home - costs->stride(), home + costs->stride()})
        if (costs->is_open(slot))
          nearby_.push_back({slot, home, label});
  }
  std::stable_sort(nearby_.begin(), nearby_.end());
}

// Near a side, a point's cone is too sharp for the nodes. So the next pixel is reached by a step
// that bends on that side.
Pixel_step Pixel_values::step_to_point(const Nearby_source& nearby, const Offset& local) const {
  const auto [slot, home, label, piece] = nearby;
  const Pixel_source& source = sources[static_cast<std::size_t>(label)];
  const Offset target = difference(source.place, costs->corner_of(slot));
  const auto cost_by = [&, here = costs->weights[slot],
                        there = costs->weights[home]](const Offset& bend) {
    return here * length_of(difference(bend, local)) + there * length_of(difference(target, bend));
  };
  Offset bend = target;
  if (home != slot) {
    const std::size_t along = home + 1 == slot || home == slot + 1 ? 1 : 0;
    bend[1 - along] = home > slot ? costs->size[1 - along] : 0;
    const auto cost_at = [&](double share) {
      bend[along] = share * costs->size[along];
      return cost_by(bend);
    };
    constexpr int bits = 26; // half those of a double, which is all that a minimum has
    cost_at(boost::math::tools::brent_find_minima(cost_at, 0.0, 1.0, bits).first);
  }
  const bool is_on_side = length_of(difference(bend, local)) < 1e-6 * costs->size[0];
  return {source.exit_cost + cost_by(bend), difference(is_on_side ? target : bend, local), label,
          true};
}

Pixel_step Pixel_values::step_to_piece(const Nearby_source& nearby, const Offset& local) const {
  const Pixel_source& source = sources[static_cast<std::size_t>(nearby.label)];
  const Pixel_piece& piece = source.pieces[nearby.piece];
  std::array<Point, 4> corners{};
  for (std::size_t i = 0; i < piece.size; ++i) {
    const Offset corner = difference(ring.place(piece.corners[i]), local);
    corners[i] = {corner[0], corner[1], 0};
  }
  const Simplex_place nearest = nearest_in_simplex({}, corners, piece.size);
  Point step{};
  if (std::sqrt(nearest.squared_distance) > 1e-9 * costs->size[0]) // else it is on the set
    for (std::size_t i = 0; i < piece.size; ++i)
      step = vectors::add(step, nearest.coordinates[i], corners[i]);
  return {source.exit_cost + costs->weights[piece.slot] * vectors::length(step),
          {step[0], step[1]},
          nearby.label,
          true};
}

Pixel_step Pixel_values::step_to_sources(std::size_t slot, const Offset& local) const {
  Pixel_step best;
  const auto [first, last] =
      std::equal_range(nearby_.begin(), nearby_.end(), Nearby_source{slot, 0, 0});
  for (auto nearby = first; nearby != last; ++nearby) {
    const bool is_point = sources[static_cast<std::size_t>(nearby->label)].pieces.empty();
    const Pixel_step step =
        is_point ? step_to_point(*nearby, local) : step_to_piece(*nearby, local);
    best = step.value < best.value ? step : best;
  }
  return best;
}

Pixel_step Pixel_values::step_in(std::size_t slot, const Outlook& outlook) const {
  Pixel_step best = step_to_sources(slot, outlook.place);
  const double weight = costs->weights[slot];
  for (std::size_t i = 0; i < Pixel_ring::size; ++i) {
    const Node &a = nodes[ring.node(slot, i)], &b = nodes[ring.node(slot, Pixel_ring::next(i))];
    // A node at the place itself would be no step.
    if (const double value = a.value + weight * outlook.distances[i];
        value < best.value && outlook.distances[i] > 1e-6 * ring.length(i))
      best = {value, difference(ring.place(i), outlook.place), a.label};
    if (a.value + b.value == vectors::infinity)
      continue;
    if (const Span_model span = model(slot, i); span.has_foot(outlook.aims[i])) {
      const double foot = span.foot(outlook.aims[i]);
      const Offset step = difference(ring.place_on(i, foot), outlook.place);
      if (const double value = span.value(foot, length_of(step)); value < best.value)
        best = {value, step, 2 * foot < ring.length(i) ? a.label : b.label};
    }
  }
  return best;
}

Pixel_step Pixel_values::step_from(const Offset& place) const {
  Pixel_step best;
  for (const std::size_t slot : costs->open_at(place))
    if (const Pixel_step step = step_in(slot, {ring, difference(place, costs->corner_of(slot))});
        step.value < best.value)
      best = step;
  return best;
}

Pixel_step Pixel_values::step_from_centre(std::size_t slot) const {
  return costs->is_open(slot) ? step_in(slot, from_centre_) : Pixel_step();
}

} // namespace oum::internal
