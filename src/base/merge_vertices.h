#ifndef OUM_BASE_MERGE_VERTICES_H
#define OUM_BASE_MERGE_VERTICES_H

#include "base/Mesh_data.h"

namespace oum {

/// Makes vertices with equal coordinates one, and with a positive `distance` joins each vertex to
/// the nearest earlier one that stays and is closer than that. So none moves further than
/// `distance`. The vertex that stays keeps its place and its field values.
void merge_vertices(Mesh_data& mesh, double distance = 0);

/// Replaces each vertex by its entry in `numbers`.
inline void renumber(std::vector<std::uint32_t>& vertices,
                     const std::vector<std::uint32_t>& numbers) {
  for (std::uint32_t& vertex : vertices)
    vertex = numbers[vertex];
}

/// Appends to a list, which starts empty, the points that are not in it yet. An STL file asks six
/// times for each vertex, so this keeps 4 bytes a slot where a standard map would allocate a node.
class Point_numbering {
public:
  explicit Point_numbering(std::vector<Point>& points) : points_(points) {}

  /// The point's place in the list.
  std::uint32_t operator()(const Point& point);

private:
  std::uint32_t& slot(const Point& point);

  std::vector<Point>& points_;
  std::vector<std::uint32_t> slots_; // open addressing; a place plus 1, or 0 if free
};

} // namespace oum

#endif
