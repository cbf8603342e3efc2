#include "formats/base64_text.h"

#include "formats/internal/base64_digits.h"

#include <cstdint>

namespace oum {

// Boost's iterators do this too, but with them a large VTU file takes twice as long to write.
std::string base64_text(std::string_view bytes) {
  std::string text((bytes.size() + 2) / 3 * 4, '=');
  char* out = text.data();
  for (std::size_t first = 0; first < bytes.size(); first += 3) {
    std::uint32_t bits = 0;
    for (std::size_t i = first; i < first + 3; ++i)
      bits = bits << 8 | (i < bytes.size() ? static_cast<unsigned char>(bytes[i]) : 0U);
    for (std::size_t k = 0; k < 4; ++k)
      *out++ = internal::base64_digits[bits >> (18 - 6 * k) & 63];
  }
  const std::size_t padding = (3 - bytes.size() % 3) % 3;
  text.replace(text.size() - padding, padding, padding, '=');
  return text;
}

} // namespace oum
