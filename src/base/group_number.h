#ifndef OUM_BASE_GROUP_NUMBER_H
#define OUM_BASE_GROUP_NUMBER_H

#include <cmath>
#include <cstdint>
#include <optional>

namespace oum {

/// The group that a field's value stands for: none unless it is a whole number other than 0.
inline std::optional<std::int64_t> group_number(double value) {
  if (value != 0 && std::abs(value) < 0x1p53 && value == std::trunc(value))
    return static_cast<std::int64_t>(value);
  return std::nullopt;
}

} // namespace oum

#endif
