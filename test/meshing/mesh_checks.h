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

/// Checks that the cells fill a domain of this measure and boundary, and meet in whole facets.
inline void check_fills(const Mesh_data& mesh, double size, double inside, double boundary,
                        double tolerance = 1e-9) {
  CHECK(longest_edge(mesh) <= size * (1 + 1e-15));
  CHECK(integral(mesh) / inside == Approx(1).epsilon(tolerance));
  CHECK(boundary_measure(mesh) / boundary == Approx(1).epsilon(tolerance));
}

} // namespace oum::test

#endif
