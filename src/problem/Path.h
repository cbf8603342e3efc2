#ifndef OUM_PROBLEM_PATH_H
#define OUM_PROBLEM_PATH_H

#include "base/Message.h"
#include "problem/Site.h"

namespace oum {

namespace settings {
inline constexpr Setting tack_width{"tack_width"}, with_headings{"with_headings"};
} // namespace settings

struct Path_options {
  /// If given, paths use only headings that can be held, stray at most this far from the course
  /// made good, and turn as seldom as that allows.
  std::optional<double> tack_width = {};
  bool with_headings = false;
};

/// The optimal polyline between a site and the set, in the order of travel.
struct Path {
  Obstruction obstruction = Obstruction::none;
  Message reason; ///< the obstruction in words, such as "the point (1, 2) lies outside the domain"

  std::vector<Point> points;      ///< none unless it has arrived
  std::vector<double> costs;      ///< running, at each point
  std::vector<std::size_t> cells; ///< of the segment that leaves each point, or ends at the last
  /// If asked for, for the same segments: the unit vector to steer along, and the speed through
  /// the water. On a geographic mesh a heading is east, north and up.
  std::vector<Point> headings;
  std::vector<double> speeds;
  double value = vectors::infinity, cost = vectors::infinity, length = vectors::infinity;
  int label = -1;

  bool has_arrived() const { return obstruction == Obstruction::none; }
};

} // namespace oum

#endif
