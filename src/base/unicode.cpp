#include "base/unicode.h"

#include <array>

namespace oum {
namespace {

bool is_utf8(std::string_view text) {
  std::string again;
  for (std::size_t at = 0; at < text.size();) {
    const auto lead = static_cast<unsigned char>(text[at]);
    const std::size_t size = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    const std::string_view bytes = text.substr(at, size);
    char32_t code = size == 1 ? lead : lead & (0x7fU >> size);
    for (const char c : bytes.substr(1))
      code = code << 6 | (static_cast<unsigned char>(c) & 0x3fU);
    again.clear();
    append_utf8(again, code);
    if (again != bytes)
      return false;
    at += size;
  }
  return true;
}

} // namespace

void append_utf8(std::string& text, char32_t code) {
  if (code > 0x10ffff || code >> 11 == 0x1b)
    code = 0xfffd;
  const int tail = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  constexpr std::array<char32_t, 4> lead{0, 0xc0, 0xe0, 0xf0};
  text += static_cast<char>(lead[static_cast<std::size_t>(tail)] | code >> 6 * tail);
  for (int i = tail - 1; i >= 0; --i)
    text += static_cast<char>(0x80 | (code >> 6 * i & 0x3f));
}

std::string to_utf8(std::string_view text) {
  if (is_utf8(text))
    return std::string(text);
  // Windows-1252 differs from Unicode only in these 32 places, from 0x80.
  constexpr std::u32string_view page = U"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
  static_assert(page.size() == 32);
  std::string result;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    append_utf8(result, byte >= 0x80 && byte < 0xa0 ? page[byte - 0x80U] : byte);
  }
  return result;
}

} // namespace oum
