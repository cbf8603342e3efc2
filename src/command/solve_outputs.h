#ifndef OUM_COMMAND_SOLVE_OUTPUTS_H
#define OUM_COMMAND_SOLVE_OUTPUTS_H

#include "command/Job.h"

namespace oum {

/// What `oum solve` has found.
struct Answer {
  Problem problem;
  Result result;
  std::vector<double> values;
  Site_list path_points;
  std::vector<Path> paths; ///< for each of `path_points`
};

/// Writes and commits every file that the command line asks for.
void write_outputs(Job& job, const Answer& answer);

} // namespace oum

#endif
