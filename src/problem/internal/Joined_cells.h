#ifndef OUM_PROBLEM_INTERNAL_JOINED_CELLS_H
#define OUM_PROBLEM_INTERNAL_JOINED_CELLS_H

#include "base/Mesh_data.h"

#include <numeric>

namespace oum::internal {

/// Tells which cells hang together with some of the marked vertices, through cells that are no
/// obstacles, whatever the directions that can be travelled.
class Joined_cells {
public:
  /// `mesh` must outlive this.
  Joined_cells(const Mesh_data& mesh, const std::vector<bool>& is_obstacle,
               const std::vector<bool>& is_marked)
      : mesh_(mesh), parents_(mesh.points.size() + 1) {
    std::iota(parents_.begin(), parents_.end(), 0U);
    for (std::uint32_t vertex = 0; vertex < is_marked.size(); ++vertex)
      if (is_marked[vertex])
        parents_[vertex] = marks();
    for (std::size_t i = 0; i < mesh.cells.size(); ++i)
      if (i % mesh.corners > 0 && !is_obstacle[i / mesh.corners])
        parents_[root_of(mesh.cells[i])] = root_of(mesh.cells[i - 1]);
  }

  bool contains(std::size_t cell) {
    return root_of(mesh_.cells[cell * mesh_.corners]) == root_of(marks());
  }

private:
  /// A node that stands for all marked vertices.
  std::uint32_t marks() const { return static_cast<std::uint32_t>(mesh_.points.size()); }

  std::uint32_t root_of(std::uint32_t node) {
    while (parents_[node] != node)
      node = parents_[node] = parents_[parents_[node]];
    return node;
  }

  const Mesh_data& mesh_;
  std::vector<std::uint32_t> parents_;
};

} // namespace oum::internal

#endif
