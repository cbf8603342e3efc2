#include "meshing/internal/Closed_surface.h"

#include "base/facets.h"
#include "base/merge_vertices.h"
#include "base/number_text.h"
#include "meshing/internal/least_linked.h"

namespace oum::internal {

Closed_surface make_closed_surface(Mesh_data mesh, const Meshing_job& job) {
  merge_vertices(mesh);
  Closed_surface surface;
  Point_numbering number(surface.points);
  std::vector<Cell_facet<2>> edges;
  for (std::size_t cell = 0; cell < mesh.number_of_cells(); ++cell) {
    std::array<std::uint32_t, 3> corners{};
    std::copy_n(&mesh.cells[3 * cell], 3, corners.begin());
    if (corners[0] == corners[1] || corners[1] == corners[2] || corners[2] == corners[0])
      continue;
    for (std::uint32_t& corner : corners)
      corner = number(mesh.points[corner]);
    for (std::size_t k = 0; k < 3; ++k)
      edges.push_back({{corners[k], corners[(k + 1) % 3]},
                       static_cast<std::uint32_t>(surface.triangles.size())});
    surface.triangles.push_back({corners[0], corners[1], corners[2]});
    surface.cells.push_back(cell);
  }
  if (edges.empty())
    job.fail(settings::fill + " needs a closed surface, but all triangles are flat");

  std::vector<Link> neighbours;
  match_facets(std::move(edges), [&](const Cell_facet<2>* edge, std::size_t count) {
    if (count != 2)
      job.fail(settings::fill + " needs a closed surface, but it " +
               (count == 1 ? "is open" : "branches") + " at the edge from " +
               point_text(surface.points[edge->corners[0]].data(), 3) + " to " +
               point_text(surface.points[edge->corners[1]].data(), 3) + " of cell " +
               std::to_string(surface.cells[edge->cell]));
    neighbours.push_back({edge[0].cell, edge[1].cell});
  });
  const std::vector<std::size_t> firsts = least_linked(surface.triangles.size(), neighbours);
  std::vector<std::size_t> shell_of(surface.triangles.size());
  for (std::uint32_t i = 0; i < surface.triangles.size(); ++i) {
    if (firsts[i] == i) {
      shell_of[i] = surface.shells.size();
      surface.shells.emplace_back();
    }
    surface.shells[shell_of[firsts[i]]].push_back(i);
  }
  return surface;
}

} // namespace oum::internal
