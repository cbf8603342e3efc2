#ifndef OUM_TEST_MESHING_MESH_CHECKS_H
#define OUM_TEST_MESHING_MESH_CHECKS_H

#include "../formats/support.h"
#include "meshing/load_mesh.h"

namespace oum::test {

inline Loaded_mesh load(const std::string& name, const std::string& text,
                        std::optional<double> size = {}, bool fill = false) {
  const Scratch_folder folder;
  return load_mesh(folder.write(name, text), {{}, size, fill});
}

inline double longest_edge(const Mesh_data& mesh) {
  double squared = 0;
  for (std::size_t i = 0; i < mesh.cells.size(); ++i)
    for (std::size_t j = i - i % mesh.corners; j < i; ++j)
      squared = std::max(squared, vectors::squared_distance(mesh.points[mesh.cells[i]],
                                                            mesh.points[mesh.cells[j]]));
  return std::sqrt(squared);
}

/// The length or area of the facets that only one cell has. A crack or a hanging vertex adds to
/// it. Also checks that no facet has three cells, and that every vertex has one.
inline double boundary_measure(const Mesh_data& mesh) {
  const std::size_t n = mesh.corners;
  std::vector<std::array<std::uint32_t, 3>> facets;
  std::vector<bool> is_used(mesh.points.size());
  for (std::size_t i = 0; i < mesh.cells.size(); ++i) {
    is_used.at(mesh.cells[i]) = true;
    std::array<std::uint32_t, 3> facet{0, 0, ~0U};
    for (std::size_t k = 1; k < n; ++k)
      facet[k - 1] = mesh.cells[i - i % n + (i + k) % n];
    std::sort(facet.begin(), facet.end());
    facets.push_back(facet);
  }
  CHECK(std::count(is_used.begin(), is_used.end(), false) == 0);
  std::sort(facets.begin(), facets.end());
  Mesh_data boundary{mesh.points, 3, {}, {}, {}, {}};
  double length = 0;
  for (std::size_t i = 0; i < facets.size(); ++i) {
    if (i + 2 < facets.size() && facets[i] == facets[i + 2])
      FAIL("three cells share a facet");
    if (i + 1 < facets.size() && facets[i] == facets[i + 1])
      ++i;
    else if (n == 3)
      length += std::sqrt(
          vectors::squared_distance(mesh.points[facets[i][0]], mesh.points[facets[i][1]]));
    else
      boundary.cells.insert(boundary.cells.end(), facets[i].begin(), facets[i].end());
  }
  return length + integral(boundary);
}

/// Checks that the cells fill a domain of this measure and boundary, and meet in whole facets.
inline void check_fills(const Mesh_data& mesh, double size, double inside, double boundary,
                        double tolerance = 1e-9) {
  CHECK(longest_edge(mesh) <= size * (1 + 1e-15));
  CHECK(integral(mesh) / inside == Approx(1).epsilon(tolerance));
  CHECK(boundary_measure(mesh) / boundary == Approx(1).epsilon(tolerance));
}

} // namespace oum::test

#endif
