#include "meshing/internal/Closed_surface.h"

#include "formats/merge_vertices.h"
#include "meshing/internal/Disjoint_sets.h"

namespace oum::internal {

Closed_surface make_closed_surface(Mesh_data mesh, const Meshing_job& job) {
  merge_vertices(mesh);
  Closed_surface surface;
  Point_numbering number(surface.points);
  std::vector<std::array<std::uint32_t, 3>> edges; // the ends in order, and a triangle
  for (std::size_t cell = 0; cell < mesh.number_of_cells(); ++cell) {
    std::array<std::uint32_t, 3> corners{};
    std::copy_n(&mesh.cells[3 * cell], 3, corners.begin());
    if (corners[0] == corners[1] || corners[1] == corners[2] || corners[2] == corners[0])
      continue;
    for (std::uint32_t& corner : corners)
      corner = number(mesh.points[corner]);
    for (std::size_t k = 0; k < 3; ++k) {
      const auto [low, high] = std::minmax(corners[k], corners[(k + 1) % 3]);
      edges.push_back({low, high, static_cast<std::uint32_t>(surface.triangles.size())});
    }
    surface.triangles.push_back({corners[0], corners[1], corners[2]});
    surface.cells.push_back(cell);
  }
  if (edges.empty())
    job.fail("--fill needs a closed surface, but all triangles are flat");

  std::sort(edges.begin(), edges.end());
  Disjoint_sets parts;
  for (std::size_t i = 0; i < edges.size(); i += 2) {
    std::size_t count = 1;
    while (i + count < edges.size() && edges[i + count][0] == edges[i][0] &&
           edges[i + count][1] == edges[i][1])
      ++count;
    if (count != 2)
      job.fail("--fill needs a closed surface, but it " +
               std::string(count == 1 ? "is open" : "branches") + " at the edge from " +
               position_text(surface.points[edges[i][0]].data(), 3) + " to " +
               position_text(surface.points[edges[i][1]].data(), 3) + " of cell " +
               std::to_string(surface.cells[edges[i][2]]));
    parts.unite(edges[i][2], edges[i + 1][2]);
  }
  std::vector<std::size_t> shell_of(surface.triangles.size());
  for (std::uint32_t i = 0; i < surface.triangles.size(); ++i) {
    if (parts.find(i) == i) {
      shell_of[i] = surface.shells.size();
      surface.shells.emplace_back();
    }
    surface.shells[shell_of[parts.find(i)]].push_back(i);
  }
  return surface;
}

} // namespace oum::internal
