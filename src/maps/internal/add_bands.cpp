#include "maps/internal/add_bands.h"

#include "base/number_text.h"
#include "maps/Georeference.h"
#include "maps/internal/Overlay.h"
#include "maps/internal/cut_along_pixels.h"
#include "maps/internal/straighten_cells.h"

#include <limits>

namespace oum::internal {
namespace {

/// In degrees. Less is rounding, or a change of datum.
constexpr double notable_turn = 0.01;

/// Adds those of `others` that could forbid a cell: each class, or of measures the extremes.
void note_overlapped(std::uint32_t cell, std::vector<const double*>& others, std::size_t components,
                     Overlapped_pixels& overlapped) {
  const auto is_less = [&](const double* a, const double* b) {
    return std::lexicographical_compare(a, a + components, b, b + components);
  };
  std::sort(others.begin(), others.end(), is_less);
  for (std::size_t i = 0; i < others.size(); ++i) {
    const bool is_extreme = i == 0 || !is_less(others[i], others.back());
    if ((i > 0 && !is_less(others[i - 1], others[i])) ||
        (!is_extreme && *others[i] != std::floor(*others[i])))
      continue;
    overlapped.cells.push_back(cell);
    overlapped.values.insert(overlapped.values.end(), others[i], others[i] + components);
  }
}

struct Sampled_cells {
  std::vector<double> values; ///< of a cell field
  std::vector<bool> is_obstacle;
  std::size_t blocked = 0; ///< how many were no obstacle before
  Overlapped_pixels overlapped;
};

/// \param is_cut Whether each cell lies over pixels of one kind.
Sampled_cells sample_cells(const Mesh_data& mesh, const std::vector<Pair>& places,
                           const Pixel_window& pixels, bool is_on_cells, bool is_cut) {
  const std::size_t count = mesh.number_of_cells(), components = pixels.components();
  Sampled_cells sampled{{}, mesh.is_obstacle, 0, {}};
  sampled.is_obstacle.resize(count);
  sampled.values.resize(is_on_cells ? count * components : 0,
                        std::numeric_limits<double>::quiet_NaN());
  std::vector<Pair> corners(mesh.corners);
  std::vector<const double*> others;
  for (std::uint32_t cell = 0; cell < count && (is_on_cells || !pixels.is_complete()); ++cell) {
    for (std::size_t i = 0; i < mesh.corners; ++i)
      corners[i] = places[mesh.cells[cell * mesh.corners + i]];
    const double* const own = pixels.gather(corners) ? pixels.at_centre(corners) : nullptr;
    if (own && is_on_cells)
      std::copy_n(own, components, &sampled.values[cell * components]);
    if (sampled.is_obstacle[cell])
      continue;
    bool has_data = own != nullptr;
    others.clear();
    if (has_data && !is_cut)
      pixels.for_each_overlapped(corners, [&](const double* values) {
        has_data = values != nullptr;
        if (is_on_cells && !pixels.are_equal(values, own))
          others.push_back(values);
        return has_data;
      });
    if (has_data)
      note_overlapped(cell, others, components, sampled.overlapped);
    sampled.is_obstacle[cell] = !has_data;
    sampled.blocked += has_data ? 0 : 1;
  }
  return sampled;
}

} // namespace

std::vector<Pair> aligned(std::vector<Pair> places) {
  const auto nearest = [](const Pair& place) {
    return Pair{std::round(2 * place[0]) / 2, std::round(2 * place[1]) / 2};
  };
  const auto is_near = [&](const Pair& place) {
    const Pair target = nearest(place);
    return std::max(std::abs(place[0] - target[0]), std::abs(place[1] - target[1])) < grid_rounding;
  };
  if (std::all_of(places.begin(), places.end(), is_near) && Bounds(places).longest_side() > 0.5)
    std::transform(places.begin(), places.end(), places.begin(), nearest);
  return places;
}

Added_raster add_bands(Mesh_data& mesh, const std::string& system, const Band_list& list,
                       const Raster_field& field, std::vector<Message>& warnings) {
  const std::string start = field.source.path + ": ";
  const Overlay overlay(mesh, system, field.plane, list, field.source.path);
  std::vector<Pair> places = aligned(overlay.places());
  // A mesh from a file keeps its vertices and cells, which its user has numbered.
  const bool is_cut = mesh.corners == 3 && mesh.element_of_cell.empty();
  const std::size_t torn = straighten_cells(mesh, places, overlay, field, is_cut);
  const Pixel_window pixels(list, places, overlay.period(), sample_limit(field), field.source.path);
  // In a projected mesh, a cell over a quarter of all meridians is what halving has left at a pole.
  // It is no convex shape among the pixels.
  const bool may_hold_pole = overlay.period() > 0 && !mesh.is_geographic;
  if (is_cut && !pixels.is_empty())
    cut_along_pixels(mesh, places, pixels, field,
                     may_hold_pole ? overlay.period() / 4 : vectors::infinity);
  Sampled_cells sampled = sample_cells(mesh, places, pixels, field.is_on_cells, is_cut);
  sampled.blocked += torn;
  if (pixels.is_empty() ||
      std::count(sampled.is_obstacle.begin(), sampled.is_obstacle.end(), false) == 0)
    throw Input_error(start + overlay.explain_miss() +
                      (system.empty() && !list.system.empty()
                           ? "; " + (settings::crs + " gives the input's system")
                           : Message()));
  if (const std::optional<std::string> doubt = overlay.doubt())
    warnings.emplace_back(start + *doubt);
  if (sampled.blocked > 0) {
    mesh.is_obstacle = std::move(sampled.is_obstacle);
    warnings.emplace_back(
        start + "the raster has no data for " +
        count_text(sampled.blocked, "cell, which is an obstacle", "cells, which are obstacles"));
  }
  Data_field added{field.name, pixels.components(), std::move(sampled.values)};
  if (!field.is_on_cells) {
    added.values.resize(places.size() * added.components);
    for (std::size_t i = 0; i < places.size(); ++i)
      pixels.interpolate(places[i], &added.values[i * added.components]);
  }
  if (const double angle =
          added.components == 2 ? overlay.turn_vectors(added.values, field.is_on_cells) : 0;
      angle > notable_turn)
    warnings.emplace_back(start + "its two bands are taken as a vector, and turned by up to " +
                          label_text(angle, 2) + " degrees to the input's axes");
  (field.is_on_cells ? mesh.cell_fields : mesh.point_fields).push_back(std::move(added));
  sampled.overlapped.field = field.name;
  return {std::move(sampled.overlapped), pixels.is_mask()};
}

} // namespace oum::internal
