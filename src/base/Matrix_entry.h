#ifndef OUM_BASE_MATRIX_ENTRY_H
#define OUM_BASE_MATRIX_ENTRY_H

#include <cstddef>

namespace oum {

/// An entry of a sparse matrix, numbered from 0.
struct Matrix_entry {
  std::size_t row = 0, column = 0;
  double value = 0;
};

} // namespace oum

#endif
