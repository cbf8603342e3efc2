#ifndef OUM_PROBLEM_STOP_H
#define OUM_PROBLEM_STOP_H

#include "problem/Site.h"

namespace oum {

namespace settings {
inline constexpr Setting max_value{"max_value"};
} // namespace settings

/// When to stop a march early: as soon as one of these conditions holds.
struct Stop {
  std::optional<double> max_value = {}; ///< nothing of a higher value is reached
  std::vector<Site> at_all = {};        ///< once those in the domain are reached, if there are any
};

} // namespace oum

#endif
