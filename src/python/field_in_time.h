#ifndef OUM_PYTHON_FIELD_IN_TIME_H
#define OUM_PYTHON_FIELD_IN_TIME_H

#include "problem/Field.h"

namespace oum::python {

/// Linear between its steps, and constant before the first and after the last.
/// \pre The times rise. There is a step for each, and all steps fit the mesh and each other.
Field field_in_time(std::vector<double> times, std::vector<Data_field> steps, bool is_by_cell);

} // namespace oum::python

#endif
