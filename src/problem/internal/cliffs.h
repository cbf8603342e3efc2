#ifndef OUM_PROBLEM_INTERNAL_CLIFFS_H
#define OUM_PROBLEM_INTERNAL_CLIFFS_H

#include "problem/internal/Bound_field.h"

namespace oum::internal {

/// The library takes no weight above this, and no speed below its inverse.
inline constexpr double largest_weight = 1e30;

/// For a weight that depends on the direction: which cells are impassable, as it is above
/// `largest_weight` at their centre both ways along some line. The lines that are tried are the
/// axes, or on a surface the steepest and the level one. Empty if no cell is so, or if all are:
/// that is no cliff but a mistake, which the solver reports.
std::vector<bool> find_cliffs(const Bound_field& weight, const Mesh& mesh);

} // namespace oum::internal

#endif
