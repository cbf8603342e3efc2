#ifndef OUM_MESHING_INTERNAL_SEED_POINTS_H
#define OUM_MESHING_INTERNAL_SEED_POINTS_H

#include "meshing/internal/Plane_graph.h"

namespace oum::internal {

/// The points and constrained edges that a mesh starts from.
struct Mesh_seeds {
  std::vector<Position> points;
  std::vector<std::array<std::uint32_t, 2>> edges;
};

/// Cuts each edge into equal pieces of at most this length.
void subdivide_edges(Mesh_seeds& seeds, double spacing);

/// Adds random points in [low, high]², the same each time, no two nearer than `distance`.
void add_scattered_points(Mesh_seeds& seeds, double low, double high, double distance);

} // namespace oum::internal

#endif
