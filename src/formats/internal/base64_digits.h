#ifndef OUM_FORMATS_INTERNAL_BASE64_DIGITS_H
#define OUM_FORMATS_INTERNAL_BASE64_DIGITS_H

#include <array>
#include <string_view>

namespace oum::internal {

inline constexpr std::string_view base64_digits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/// The value of each character, or 64 if it is no digit.
constexpr std::array<unsigned char, 256> base64_values() {
  std::array<unsigned char, 256> values{};
  for (unsigned char& value : values)
    value = 64;
  for (unsigned char i = 0; i < 64; ++i)
    values[static_cast<unsigned char>(base64_digits[i])] = i;
  return values;
}

} // namespace oum::internal

#endif
