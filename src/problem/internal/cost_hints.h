#ifndef OUM_PROBLEM_INTERNAL_COST_HINTS_H
#define OUM_PROBLEM_INTERNAL_COST_HINTS_H

#include "problem/internal/Bound_cost.h"

namespace oum::internal {

/// Notes the likely mistakes of a cost that fits its mesh: an axis or a drift that is normal to the
/// mesh, and a tensor whose components may be in another order.
void add_hints(Bound_cost& cost, const Mesh& mesh);

} // namespace oum::internal

#endif
