#ifndef OUM_PROBLEM_INTERNAL_BOUND_COST_H
#define OUM_PROBLEM_INTERNAL_BOUND_COST_H

#include "problem/Cost.h"
#include "problem/internal/Bound_field.h"
#include "problem/internal/Cost_name.h"

namespace oum::internal {

/// A cost whose members fit each other and a mesh.
struct Bound_cost {
  enum Shape { speed, speeds, metric, box, polygon, slope, weight, polar };

  /// \throws Input_error
  Bound_cost(const Cost& cost, const Mesh& mesh);

  /// Whether one of its fields does.
  bool depends_on_time() const;

  /// Those that its fields follow. One may come twice.
  std::vector<const Time_series*> series() const;

  /// Whether some directions may be impossible at a place that is no obstacle.
  bool may_forbid_directions() const {
    return (drift && allows_strong_drift) || shape == polar ||
           (shape == weight && numbers.dependence().on_direction);
  }

  Cost_name name;
  Shape shape;
  Bound_field numbers; ///< of the member that gives the shape; for a polygon or a polar, its factor
  std::optional<Bound_field> axis, second_axis, drift, wind;
  std::vector<std::array<double, 2>> velocities; ///< a polygon's corners
  /// Sorted by wind and then by angle, from 0 to under 360, with no pair of those twice.
  Polar_table polar_table;
  bool allows_strong_drift;
  std::optional<double> departure;
  std::vector<Message> warnings;
};

} // namespace oum::internal

#endif
