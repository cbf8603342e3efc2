#ifndef OUM_PROBLEM_COST_H
#define OUM_PROBLEM_COST_H

#include "base/Polar_table.h"
#include "problem/Field.h"
#include "problem/Mesh.h"

#include <optional>
#include <string>
#include <vector>

namespace oum {

namespace settings {
inline constexpr Setting speed{"speed"}, speeds{"speeds"}, metric{"metric"}, box{"box"};
inline constexpr Setting profile{"profile"}, slope{"slope"}, weight{"weight"};
inline constexpr Setting axis{"axis"}, axis2{"axis2"}, drift{"drift"};
inline constexpr Setting wind{"wind"}, departure{"departure"};
inline constexpr Setting allows_strong_drift{"allows_strong_drift"};
} // namespace settings

/// A speed profile by its corners. If all headings lie from 0 to 180, as in a sailing polar, the
/// other side is their mirror image.
struct Speed_table {
  struct Row {
    double heading = 0; ///< in degrees anticlockwise from the axis
    double speed = 0;
  };

  std::vector<Row> rows;
  std::string origin = {}; ///< how the client calls it in messages, such as a file
};

/// The cost of travel. At most one of the first eight members gives the speed profile; with none,
/// the speed is 1.
struct Cost {
  std::optional<Field> speed;         ///< the same in all directions, or a factor on a table
  std::optional<Field> speeds;        ///< of an ellipse: along `axis`, across, and across both axes
  std::optional<Field> metric;        ///< M in g = sqrt(u'Mu): its upper triangle by rows, or all
  std::optional<Field> box;           ///< half-widths, the first along `axis`
  std::optional<Speed_table> profile; ///< not in a volume
  std::optional<Field> slope;         ///< on a surface: constant rates uphill, downhill and across
  std::optional<Field> weight;        ///< any cost per length, of `Probe::direction` too
  std::optional<Polar_table> polar;   ///< needs `wind`; lengths are then metres, and costs seconds

  std::optional<Field> axis, axis2; ///< of the profile; by default x and y
  std::optional<Field> drift;       ///< a current, added to the profile
  std::optional<Field> wind;        ///< for `polar`: where the air goes, in metres a second

  /// Whether the drift may exceed the vehicle's speed, which makes some directions impossible.
  bool allows_strong_drift = false;

  /// If given, cost is time, and fields see this plus the time so far. Travel must be from a set.
  /// Leaving later must never arrive earlier, as the vehicle does not wait.
  std::optional<double> departure;

  /// The members that are given, for messages.
  Message name() const;
  bool is_default() const { return name() == Message(); }

  /// Finds the faults of form that a `Solver` would, without the wait for a `Domain`.
  /// \throws Input_error
  void check(const Mesh& mesh) const;
};

} // namespace oum

#endif
