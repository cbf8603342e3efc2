#ifndef OUM_BASE_OUTLINE_H
#define OUM_BASE_OUTLINE_H

#include "base/Mesh_data.h"

namespace oum {

/// A region of the plane, given by its borders.
struct Outline {
  using Position = std::array<double, 2>;

  /// Rings bound a polygon: the first from outside, and the others as holes.
  struct Ring {
    std::size_t polygon = 0;
    bool is_hole = false;
  };

  struct Segment {
    std::uint32_t source = 0, target = 0; ///< numbers of points
    std::size_t line = 0;                 ///< in the file, for messages
    std::size_t ring = 0;                 ///< if there are rings
  };

  /// Stands for all that can be reached from its position without crossing a segment.
  struct Seed {
    Position position{};
    double attribute = 0;
    std::size_t line = 0;
  };

  std::vector<Position> points;
  std::vector<Segment> segments;
  bool is_in_degrees = false; ///< whether the file says so, or its format does

  std::vector<Group> groups{}; ///< of points and of segments

  /// With rings, the region is the union of their polygons.
  std::vector<Ring> rings;
  std::vector<Data_field> polygon_fields;

  /// Without, it is what the segments enclose, or else the points' hull, less the holes.
  std::vector<Seed> holes, regions;
};

} // namespace oum

#endif
