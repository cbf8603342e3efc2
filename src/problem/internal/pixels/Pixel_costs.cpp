#include "problem/internal/pixels/Pixel_costs.h"

#include "problem/internal/cliffs.h"

#include <algorithm>

namespace oum::internal {
namespace {

bool is_one_number_by_cell(const Bound_cost& cost) {
  const Dependence& dependence = cost.numbers.dependence();
  const bool is_isotropic = cost.shape == Bound_cost::speed ||
                            (cost.shape == Bound_cost::weight && !dependence.on_direction);
  return is_isotropic && !cost.drift && dependence.on_cell && !dependence.varies_in_cells() &&
         !dependence.on_time;
}

/// NaN if the library would refuse it.
double weight_in(const Mesh& mesh, const Bound_cost& cost, std::size_t cell) {
  if (mesh.is_obstacle(cell))
    return vectors::infinity;
  Probe probe;
  probe.cell = cell;
  Bound_field::Scratch scratch;
  const double number = *cost.numbers(probe, scratch);
  const double weight = cost.shape == Bound_cost::weight ? number : 1 / number;
  if (weight > largest_weight)
    return vectors::infinity;
  return weight >= 1 / largest_weight ? weight : std::nan("");
}

} // namespace

std::optional<Pixel_costs> Pixel_costs::of(const Mesh& mesh, const Bound_cost& cost) {
  Pixel_costs costs;
  if (mesh.kind() != Mesh::planar || mesh.plane().normal != 2 || !is_one_number_by_cell(cost) ||
      !costs.find_layout(mesh.data()))
    return std::nullopt;
  costs.weights.assign((costs.rows + 2) * costs.stride() + 1, vectors::infinity);
  for (std::size_t pixel = 0; pixel < costs.number_of_pixels(); ++pixel) {
    const double weight = weight_in(mesh, cost, 2 * pixel);
    if (weight != weight_in(mesh, cost, 2 * pixel + 1))
      return std::nullopt;
    costs.weights[costs.slot_of(pixel)] = weight;
  }
  return costs;
}

// The layout is that of `Load_options::flat`: the centres, then the corners, both by rows from the
// north, and two cells for each pixel. All of it is checked, since a client may change the arrays.
bool Pixel_costs::find_layout(const Mesh_data& mesh) {
  const std::size_t pixels = mesh.extra_nodes.size();
  if (mesh.number_of_cells() != 2 * pixels || mesh.points.size() < pixels + 4)
    return false;
  const Point* const corners = &mesh.points[pixels];
  const std::size_t count = mesh.points.size() - pixels;
  north_west_ = corners[0];
  while (columns + 1 < count && corners[columns + 1][1] == north_west_[1])
    ++columns;
  rows = count / stride() - 1;
  if (number_of_pixels() != pixels || (rows + 1) * stride() != count)
    return false;
  const Offset extent = offset_of(corners[count - 1]);
  size = {extent[0] / static_cast<double>(columns), extent[1] / static_cast<double>(rows)};
  // Some dozen units in the last place of a coordinate.
  rounding_ = 1e-14 * (std::abs(north_west_[0]) + std::abs(north_west_[1]) + extent[0] + extent[1]);
  if (!(std::min(size[0], size[1]) > 1e3 * rounding_))
    return false;
  for (std::size_t i = 0; i < count; ++i) {
    const Offset found = offset_of(corners[i]), expected = corner_of(first_slot() + i);
    if (std::abs(found[0] - expected[0]) + std::abs(found[1] - expected[1]) > rounding_)
      return false;
  }
  for (std::size_t pixel = 0; pixel < pixels; ++pixel) {
    const std::size_t first = pixels + slot_of(pixel) - first_slot();
    const auto is_corner = [&](std::size_t vertex) {
      return vertex - first < 2 || vertex - first - stride() < 2;
    };
    const std::uint32_t* const cells = &mesh.cells[6 * pixel];
    const Extra_node& centre = mesh.extra_nodes[pixel];
    if (!std::all_of(cells, cells + 6, is_corner) || centre.vertex != pixel ||
        centre.cell / 2 != pixel || centre.coordinates != std::array<double, 4>{0.5, 0, 0.5})
      return false;
  }
  return true;
}

Offset Pixel_costs::corner_of(std::size_t slot) const {
  const std::size_t column = (slot - first_slot()) % stride(),
                    row = (slot - first_slot()) / stride();
  return {static_cast<double>(column) * size[0], static_cast<double>(row) * size[1]};
}

Pixel_costs::Slots Pixel_costs::open_at(const Offset& place) const {
  const auto index = [&](std::size_t k, double sense) {
    const double steps = (place[k] + sense * (rounding_ + 1e-9 * size[k])) / size[k];
    return static_cast<std::size_t>(
        std::clamp(steps, 0.0, static_cast<double>((k == 0 ? columns : rows) - 1)));
  };
  Slots slots;
  for (std::size_t row = index(1, -1); row <= index(1, 1); ++row)
    for (std::size_t column = index(0, -1); column <= index(0, 1); ++column)
      if (const std::size_t slot = first_slot() + row * stride() + column; is_open(slot))
        slots.push_back(slot);
  return slots;
}

bool Pixel_costs::is_uniform() const {
  const double least = *std::min_element(weights.begin(), weights.end());
  return std::all_of(weights.begin(), weights.end(),
                     [&](double weight) { return weight == least || weight == vectors::infinity; });
}

} // namespace oum::internal
