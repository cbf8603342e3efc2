#ifndef OUM_PROBLEM_DIAGNOSIS_H
#define OUM_PROBLEM_DIAGNOSIS_H

#include "base/vectors.h"

#include <array>
#include <string>

namespace oum {

/// What samples of a cost say of its bounds, and of the assumptions P1 to P5 of the paper.
struct Diagnosis {
  struct Assumption {
    bool holds = true;
    std::string reason; ///< if it fails
    Point where{};
  };

  double anisotropy = 1, g_min = 0, g_max = 0;
  std::array<Assumption, 5> assumptions;
};

} // namespace oum

#endif
