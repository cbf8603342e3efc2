#ifndef OUM_PROBLEM_PATH_H
#define OUM_PROBLEM_PATH_H

#include "base/Message.h"
#include "problem/Site.h"

namespace oum {

/// The optimal polyline between a site and the set, in the order of travel.
struct Path {
  Obstruction obstruction = Obstruction::none;
  Message reason; ///< the obstruction in words, such as "the point (1, 2) lies outside the domain"

  std::vector<Point> points;      ///< none unless it has arrived
  std::vector<double> costs;      ///< running, at each point
  std::vector<std::size_t> cells; ///< of the segment that leaves each point, or ends at the last
  double value = vectors::infinity, cost = vectors::infinity, length = vectors::infinity;
  int label = -1;

  bool has_arrived() const { return obstruction == Obstruction::none; }
};

} // namespace oum

#endif
