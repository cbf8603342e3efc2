#include "problem/internal/pixels/pixel_sources.h"

#include "problem/internal/cliffs.h"

namespace oum::internal {
namespace {

/// Empty if one of the vertices is no corner.
std::vector<Pixel_piece> pieces_of(const std::vector<std::size_t>& vertices, const Mesh_data& mesh,
                                   const Pixel_costs& costs) {
  const std::size_t pixels = costs.number_of_pixels();
  std::vector<bool> is_member(mesh.points.size());
  for (const std::size_t vertex : vertices) {
    if (vertex < pixels || vertex >= is_member.size())
      return {};
    is_member[vertex] = true;
  }
  std::vector<Pixel_piece> pieces;
  for (std::size_t cell = 0; cell < 2 * pixels; ++cell) {
    Pixel_piece piece = {costs.slot_of(cell / 2)};
    for (std::size_t i = 3 * cell; i < 3 * cell + 3; ++i) {
      if (!is_member[mesh.cells[i]])
        continue;
      const std::size_t shift = mesh.cells[i] - pixels + costs.first_slot() - piece.slot;
      const std::size_t quarter = shift < 2 ? shift : shift == costs.stride() ? 3 : 2;
      piece.corners[piece.size++] = static_cast<std::uint8_t>(quarter * Pixel_ring::spans_per_side);
    }
    if (piece.size > 0 && costs.is_open(piece.slot))
      pieces.push_back(piece);
  }
  return pieces;
}

} // namespace

std::vector<Pixel_source> pixel_sources(const Bound_set& set, const Mesh_data& mesh,
                                        const Pixel_costs& costs) {
  const Dependence& dependence = set.exit_cost.dependence();
  if (dependence.on_cell || dependence.varies_in_cells())
    return {};
  Bound_field::Scratch scratch;
  const double common = *set.exit_cost(Probe(), scratch);
  std::vector<Pixel_source> sources;
  for (const Set::Part& part : set.parts) {
    Pixel_source source = {part.exit_cost.value_or(common)};
    bool is_open = false;
    if (part.kind == Set::Part::point) {
      source.place = costs.offset_of(part.sites[0].point);
      is_open = !costs.open_at(source.place).empty();
    } else if (part.kind == Set::Part::region) {
      source.pieces = pieces_of(part.vertices, mesh, costs);
      is_open = !source.pieces.empty();
    }
    if (!is_open || !(std::abs(source.exit_cost) <= largest_weight))
      return {};
    sources.push_back(std::move(source));
  }
  return sources;
}

} // namespace oum::internal
