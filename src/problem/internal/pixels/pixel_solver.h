#ifndef OUM_PROBLEM_INTERNAL_PIXELS_PIXEL_SOLVER_H
#define OUM_PROBLEM_INTERNAL_PIXELS_PIXEL_SOLVER_H

#include "problem/internal/Any_domain.h"

namespace oum::internal {

/// A solver for a raster of costs, whose pixels each have one weight for all directions; null for
/// any other problem. From points and regions it marches over whole pixels, in a quarter of the
/// library's time and half its memory. All else it hands to the library's solver, which is built
/// when first needed.
std::shared_ptr<const Any_solver> make_pixel_solver(const Domain& domain,
                                                    const std::shared_ptr<const Bound_cost>& cost,
                                                    const Method& method);

} // namespace oum::internal

#endif
