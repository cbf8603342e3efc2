#ifndef OUM_PROBLEM_INTERNAL_WITH_INPUT_ERRORS_H
#define OUM_PROBLEM_INTERNAL_WITH_INPUT_ERRORS_H

#include "base/Input_error.h"
#include "problem/internal/Cost_name.h"

#include <CGAL/Ordered_upwind/exceptions.h>

namespace oum::internal {

/// Does `work`, and passes the library's errors on as `Input_error`s, so that a client need not
/// include the library. Those about the weight start with `cost_name`.
template <class Work>
auto with_input_errors(const Cost_name& cost_name, const Work& work) {
  try {
    return work();
  } catch (const CGAL::Ordered_upwind::Weight_error& error) {
    throw Input_error(cost_name.blame(error.what()));
  } catch (const CGAL::Ordered_upwind::Error& error) {
    throw Input_error(error.what());
  }
}

} // namespace oum::internal

#endif
