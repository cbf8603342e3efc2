#ifndef OUM_MESHING_INTERNAL_CLOSED_SURFACE_H
#define OUM_MESHING_INTERNAL_CLOSED_SURFACE_H

#include "meshing/internal/meshers.h"

namespace oum::internal {

/// Triangles of which exactly two meet at each edge.
struct Closed_surface {
  std::vector<Point> points;
  std::vector<std::array<std::size_t, 3>> triangles;
  std::vector<std::size_t> cells;               ///< the number of each triangle in the input
  std::vector<std::vector<std::size_t>> shells; ///< the triangles of each connected part
};

/// Merges coincident vertices, and drops triangles that repeat one. Fails if the rest is not
/// closed.
Closed_surface make_closed_surface(Mesh_data mesh, const Meshing_job& job);

} // namespace oum::internal

#endif
