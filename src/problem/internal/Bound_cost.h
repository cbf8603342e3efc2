#ifndef OUM_PROBLEM_INTERNAL_BOUND_COST_H
#define OUM_PROBLEM_INTERNAL_BOUND_COST_H

#include "problem/Cost.h"
#include "problem/internal/Bound_field.h"
#include "problem/internal/Cost_name.h"

namespace oum::internal {

/// A cost whose members fit each other and a mesh.
struct Bound_cost {
  enum Shape { speed, speeds, metric, box, polygon, slope, weight };

  /// \throws Input_error
  Bound_cost(const Cost& cost, const Mesh& mesh);

  Cost_name name;
  Shape shape;
  Bound_field numbers; ///< of the member that gives the shape; for a polygon, its factor
  std::optional<Bound_field> axis, second_axis, drift;
  std::vector<std::array<double, 2>> velocities; ///< a polygon's corners
  std::vector<Message> warnings;
};

} // namespace oum::internal

#endif
