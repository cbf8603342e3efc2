#ifndef OUM_COMMAND_GOAL_H
#define OUM_COMMAND_GOAL_H

#include "command/Model.h"
#include "command/Options.h"
#include "expressions/Expression.h"

namespace oum {

/// A point or a vertex that the user named.
struct Query {
  std::string origin; ///< the option, or the file and line, for messages
  Point point{};      ///< z is NaN if only x and y were given, and they miss the surface
  std::optional<std::size_t> vertex;
  std::string name;
  std::optional<double> value;
};

/// The points of `X,Y[,Z]`, `vertex:I` or `file:POINTS.csv`, each given after `option`.
/// \throws Input_error
std::vector<Query> parse_queries(const std::string& option, const std::vector<std::string>& texts,
                                 const Model& model, std::vector<std::string>& warnings);

/// The file of a `file:` argument.
std::optional<std::string> file_named_by(const std::string& text);

/// Where to, or where from.
struct Goal {
  /// Its label is its number in `parts`.
  struct Part {
    enum Kind { point, polyline, boundary, region };

    Kind kind = point;
    std::string origin;
    std::vector<Query> points;         ///< of a point or a polyline
    std::vector<std::size_t> vertices; ///< of a region
  };

  /// The model must outlive the goal.
  /// \throws Input_error
  Goal(const Options& options, const Model& model, std::vector<std::string>& warnings);

  bool is_from = false;
  std::vector<Part> parts;
  Expression exit_cost;
};

} // namespace oum

#endif
