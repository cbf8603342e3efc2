#ifndef OUM_PROBLEM_INTERNAL_COST_NAME_H
#define OUM_PROBLEM_INTERNAL_COST_NAME_H

#include "problem/Cost.h"

#include <string>

namespace oum::internal {

/// Words the library's complaints about a cost.
struct Cost_name {
  Message name;
  std::string suspect = {}; ///< how a complaint starts that `hint` may explain; or empty
  Message hint = {};

  Message blame(const std::string& complaint) const {
    const Message message = name + ": " + complaint;
    if (complaint.find("is at least as fast as the vehicle") != std::string::npos)
      return message + "; check its unit, or give " + settings::allows_strong_drift;
    return !suspect.empty() && complaint.rfind(suspect, 0) == 0 ? message + "; " + hint : message;
  }
};

} // namespace oum::internal

#endif
