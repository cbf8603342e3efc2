#ifndef OUM_MESHING_INTERNAL_PLANE_GRAPH_H
#define OUM_MESHING_INTERNAL_PLANE_GRAPH_H

#include "meshing/internal/meshers.h"

namespace oum::internal {

using Position = Outline::Position;

/// Distinct points, and edges that meet only at their ends.
struct Plane_graph {
  struct Edge {
    std::uint32_t source, target; ///< source < target
    std::size_t ring;

    /// Edges are sorted by this. One that several rings share is listed for each.
    bool operator<(const Edge& other) const {
      return std::pair(source, target) < std::pair(other.source, other.target);
    }
  };

  std::vector<Position> points;
  std::vector<Edge> edges;
  double extent = 0;    ///< the longer side of its box
  double tolerance = 0; ///< what was nearer than this now touches
};

/// Splits segments where others touch them, or where those of another polygon cross them.
/// Rounding in the file thus leaves no gap so narrow that it cannot be meshed.
/// Fails if a polygon crosses itself.
Plane_graph make_plane_graph(const Outline& outline, const Meshing_job& job);

} // namespace oum::internal

#endif
