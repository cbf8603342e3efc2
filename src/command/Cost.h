#ifndef OUM_COMMAND_COST_H
#define OUM_COMMAND_COST_H

#include "command/Model.h"
#include "expressions/Expression.h"

#include <map>

namespace oum {

/// The cost options of a command line, checked against each other and against the mesh.
struct Cost {
  enum Shape { speed, speeds, metric, box, polygon, slope, weight };

  /// `options` maps names such as `--speed` to their text. The model must outlive the cost.
  /// \throws Input_error
  Cost(const std::map<std::string, std::string>& options, const Model& model);

  std::string name; ///< the options, for messages
  Shape shape = speed;
  Expression numbers; ///< of the option that gives the shape; for a polygon, its factor
  std::optional<Expression> axis, second_axis, drift;
  std::vector<std::array<double, 2>> velocities; ///< a polygon's corners
};

} // namespace oum

#endif
