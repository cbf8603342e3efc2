#ifndef OUM_BASE_POLAR_TABLE_H
#define OUM_BASE_POLAR_TABLE_H

#include "base/Message.h"

#include <string>
#include <vector>

namespace oum {

namespace settings {
inline constexpr Setting polar{"polar"};
} // namespace settings

/// A boat's speed by the angle and the speed of the true wind. If all angles lie from 0 to 180, the
/// other side is their mirror image. A gap is a row that is absent.
struct Polar_table {
  struct Row {
    double angle = 0; ///< in degrees from the eye of the wind
    double wind = 0;  ///< in knots
    double speed = 0; ///< in knots
  };

  std::vector<Row> rows;
  std::string origin = {}; ///< how the client calls it in messages, such as a file
};

} // namespace oum

#endif
