#ifndef OUM_FORMATS_WRITERS_BINARY_H
#define OUM_FORMATS_WRITERS_BINARY_H

#include "base/Mesh_data.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace oum::internal {

/// Appends a number in the machine's byte order.
template <class T>
void append_bytes(std::string& bytes, T value) {
  bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
}

/// Whether the field asks to be written as 32-bit integers, and can be.
inline bool is_int32(const Data_field& field) {
  return field.is_integer && std::all_of(field.values.begin(), field.values.end(), [](double v) {
           return std::abs(v) <= std::numeric_limits<std::int32_t>::max() && v == std::trunc(v);
         });
}

} // namespace oum::internal

#endif
