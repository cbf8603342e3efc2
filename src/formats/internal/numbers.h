#ifndef OUM_FORMATS_INTERNAL_NUMBERS_H
#define OUM_FORMATS_INTERNAL_NUMBERS_H

#include <cstddef>
#include <optional>
#include <string_view>

namespace oum::internal {

enum class Number_type {
  int8,
  uint8,
  int16,
  uint16,
  int32,
  uint32,
  int64,
  uint64,
  float32,
  float64
};
enum class Encoding { text, little_endian, big_endian };

std::size_t size_of(Number_type type);

/// Knows the names that PLY, VTU and legacy VTK give to types, in any case.
std::optional<Number_type> number_type_named(std::string_view name);

Encoding native_encoding();

/// Reads `size_of(type)` bytes.
double from_binary(const char* bytes, Number_type type, Encoding encoding);

/// Takes a whole text as C or Fortran print numbers, with a decimal point, in any locale.
std::optional<double> from_text(std::string_view text);

} // namespace oum::internal

#endif
