#ifndef OUM_PROBLEM_INTERNAL_JOINED_CELLS_H
#define OUM_PROBLEM_INTERNAL_JOINED_CELLS_H

#include "base/Mesh_data.h"

#include <boost/pending/disjoint_sets.hpp>

namespace oum::internal {

/// Tells which cells hang together with some of the marked vertices, through cells that are no
/// obstacles, whatever the directions that can be travelled.
class Joined_cells {
public:
  /// `mesh` must outlive this.
  Joined_cells(const Mesh_data& mesh, const std::vector<bool>& is_obstacle,
               const std::vector<bool>& is_marked)
      : mesh_(mesh), sets_(mesh.points.size() + 1) {
    for (std::size_t vertex = 0; vertex < is_marked.size(); ++vertex)
      if (is_marked[vertex])
        sets_.union_set(vertex, marks());
    for (std::size_t i = 0; i < mesh.cells.size(); ++i)
      if (i % mesh.corners > 0 && !is_obstacle[i / mesh.corners])
        sets_.union_set(std::size_t{mesh.cells[i]}, std::size_t{mesh.cells[i - 1]});
  }

  bool contains(std::size_t cell) {
    return sets_.find_set(std::size_t{mesh_.cells[cell * mesh_.corners]}) ==
           sets_.find_set(marks());
  }

private:
  /// A node that stands for all marked vertices.
  std::size_t marks() const { return mesh_.points.size(); }

  const Mesh_data& mesh_;
  boost::disjoint_sets_with_storage<> sets_;
};

} // namespace oum::internal

#endif
