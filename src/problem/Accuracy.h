#ifndef OUM_PROBLEM_ACCURACY_H
#define OUM_PROBLEM_ACCURACY_H

#include "base/Message.h"

#include <functional>
#include <optional>
#include <vector>

namespace oum {

namespace settings {
inline constexpr Setting tolerance{"tolerance"};
} // namespace settings

/// Where a refinement stands after one of its rounds.
struct Round {
  int number = 0;           ///< from 1; 0 if there was no room for one
  std::size_t vertices = 0; ///< of the finest mesh
  double error = 0;         ///< the largest that is estimated, as a share of the highest value
};

struct Tolerance {
  double share = 0; ///< the largest `Round::error` to accept
  /// Of the finest mesh. By default it is as many as fit in about 8 GB.
  std::optional<std::size_t> max_vertices = {};
  std::function<void(const Round&)> on_round = {};
};

/// How far the values of a result are from the true ones, in units of cost. It is an estimate, and
/// no bound.
struct Accuracy {
  /// For each vertex; 0 if it is not reached, and infinite if it is in doubt whether it is.
  std::vector<double> errors;
  double mean = 0, max = 0;  ///< over the vertices that are reached
  std::size_t undecided = 0; ///< how many are in doubt

  std::optional<Round> last_round; ///< if the result was refined
  bool is_within_tolerance = true;
};

} // namespace oum

#endif
