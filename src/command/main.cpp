#include "command/commands.h"

#include "base/Input_error.h"
#include "command/wording.h"

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/global_control.h>
#endif

#include <iostream>
#include <new>
#include <stdexcept>

namespace {

oum::Exit_status run(const oum::Options& options) {
#ifdef CGAL_LINKED_WITH_TBB
  std::optional<tbb::global_control> limit;
  if (options.threads)
    limit.emplace(tbb::global_control::max_allowed_parallelism, *options.threads);
#endif
  switch (options.command) {
  case oum::Options::Command::table:
    return oum::run_table(options);
  case oum::Options::Command::info:
    return oum::run_info(options);
  case oum::Options::Command::converge:
    return oum::run_converge(options);
  default:
    return oum::run_solve(options);
  }
}

oum::Exit_status fail(const std::string& message, oum::Exit_status status = oum::bad_input) {
  std::cerr << "oum: " << message << '\n';
  return status;
}

} // namespace

int main(int argc, char** argv) {
  try {
    const std::optional<oum::Options> options = oum::parse_options(argc, argv);
    const oum::Exit_status status = options ? run(*options) : oum::done;
    return std::cout.flush() ? status : fail("cannot write to standard output");
  } catch (const oum::Input_error& error) {
    return fail(oum::worded(error.message()));
  } catch (const std::runtime_error& error) { // from the system, such as a thread that cannot start
    return fail(error.what());
  } catch (const std::bad_alloc&) {
    return fail("out of memory; try a coarser mesh");
  } catch (const std::exception& error) {
    return fail(std::string("internal error: ") + error.what(), oum::internal_failure);
  }
}
