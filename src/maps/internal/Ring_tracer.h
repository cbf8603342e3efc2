#ifndef OUM_MAPS_INTERNAL_RING_TRACER_H
#define OUM_MAPS_INTERNAL_RING_TRACER_H

#include "base/vectors.h"

#include <cstdint>
#include <functional>
#include <unordered_set>
#include <vector>

namespace oum::internal {

/// Finds the rings around a union of polygons that meet along whole edges.
class Ring_tracer {
public:
  /// An edge that has the area on its left. It cancels the opposite one. Returns false if the same
  /// edge is there already, so that two polygons overlap.
  bool add_edge(std::uint32_t from, std::uint32_t to);

  /// None touches itself. They run anticlockwise around areas and clockwise around holes, and have
  /// no straight corners.
  std::vector<std::vector<Point>> rings(const std::function<Point(std::uint32_t)>& point_of) const;

private:
  std::unordered_set<std::uint64_t> edges_;
};

} // namespace oum::internal

#endif
