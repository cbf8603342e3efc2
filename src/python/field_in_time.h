#ifndef OUM_PYTHON_FIELD_IN_TIME_H
#define OUM_PYTHON_FIELD_IN_TIME_H

#include "problem/Field.h"

namespace oum::python {

/// Arrays that the solver follows in time as it does a forecast. Messages call them `name`.
/// \pre The times rise. There is a step for each, and all steps fit the mesh and each other.
Field field_in_time(const std::string& name, std::vector<double> times, bool are_dates,
                    std::vector<Data_field> steps, bool is_by_cell);

} // namespace oum::python

#endif
