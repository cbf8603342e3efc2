#ifndef OUM_COMMAND_COMMANDS_H
#define OUM_COMMAND_COMMANDS_H

#include "command/Options.h"

namespace oum {

enum Exit_status {
  done = 0,
  internal_failure = 1,
  bad_input = 2,
  no_arrival = 3,
  short_of_tolerance = 4
};

/// These throw on bad input, and have then touched no output.
Exit_status run_solve(const Options& options);
Exit_status run_table(const Options& options);
Exit_status run_info(const Options& options);
Exit_status run_converge(const Options& options);

} // namespace oum

#endif
