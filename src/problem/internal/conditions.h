#ifndef OUM_PROBLEM_INTERNAL_CONDITIONS_H
#define OUM_PROBLEM_INTERNAL_CONDITIONS_H

#include "problem/Mesh.h"

namespace oum::internal {

// A condition is a field of one number, which holds where that is not 0. These throw an
// `Input_error` that starts with `name` if the field does not fit, or is NaN.

/// For each cell, whether it is an obstacle or the condition holds at its centre.
std::vector<bool> obstacles_and_cells_where(const Message& name, const Field& condition,
                                            const Mesh& mesh);

/// The vertices at which the condition holds, seen from any of their cells, in rising order.
std::vector<std::size_t> vertices_where(const Message& name, const Field& condition,
                                        const Mesh& mesh);

} // namespace oum::internal

#endif
