#ifndef OUM_FORMATS_INTERNAL_PLACE_EXTRA_NODES_H
#define OUM_FORMATS_INTERNAL_PLACE_EXTRA_NODES_H

#include "base/Mesh_data.h"
#include "base/nearest_in_simplex.h"
#include "formats/internal/Shape.h"

#include <algorithm>

namespace oum::internal {

/// Gives each of these nodes that is no corner the nearest place in the cells of its element.
inline void place_extra_nodes(Mesh_data& mesh, const Element_parts& nodes) {
  if (nodes.corners.empty())
    return;
  std::vector<bool> is_placed(mesh.points.size());
  for (const std::uint32_t corner : mesh.cells)
    is_placed[corner] = true;
  const std::vector<std::uint32_t>& elements = mesh.element_of_cell;
  for (std::size_t i = 0; i < nodes.corners.size(); ++i) {
    const std::uint32_t vertex = nodes.corners[i];
    if (is_placed[vertex])
      continue;
    Extra_node node{vertex};
    double least = vectors::infinity;
    const auto [first, end] = std::equal_range(elements.begin(), elements.end(), nodes.elements[i]);
    for (auto at = first; at != end; ++at) {
      const auto cell = static_cast<std::uint32_t>(at - elements.begin());
      const Simplex_place place = nearest_in_simplex(
          mesh.points[vertex], mesh.points, &mesh.cells[cell * mesh.corners], mesh.corners);
      if (place.squared_distance < least) {
        least = place.squared_distance;
        node = {vertex, cell, place.coordinates};
      }
    }
    is_placed[vertex] = least < vectors::infinity;
    if (is_placed[vertex])
      mesh.extra_nodes.push_back(node);
  }
}

} // namespace oum::internal

#endif
