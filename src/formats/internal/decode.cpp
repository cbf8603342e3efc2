#include "formats/internal/decode.h"

#include "base/Input_error.h"
#include "base/strings.h"
#include "base/unicode.h"

namespace oum::internal {
namespace {

using namespace std::string_view_literals;

std::string from_wide(std::string_view bytes, std::size_t width, bool is_big_endian) {
  const auto unit = [&](std::size_t at) {
    char32_t code = 0;
    for (std::size_t i = 0; i < width; ++i)
      code =
          code << 8 | static_cast<unsigned char>(bytes[at + (is_big_endian ? i : width - 1 - i)]);
    return code;
  };
  std::string text;
  text.reserve(bytes.size() / width);
  for (std::size_t at = 0; at + width <= bytes.size(); at += width) {
    char32_t code = unit(at);
    if (code >> 10 == 0x36 && at + 2 * width <= bytes.size() && unit(at + width) >> 10 == 0x37) {
      at += width;
      code = 0x10000 + ((code & 0x3ff) << 10 | (unit(at) & 0x3ff));
    }
    append_utf8(text, code);
  }
  return text;
}

/// Unmarked UTF-16 shows by the zeros that go with its first two characters, which are ASCII.
bool is_unmarked_utf16(std::string_view bytes, std::size_t zero) {
  return bytes.size() >= 4 && bytes[zero] == 0 && bytes[zero + 2] == 0 && bytes[1 - zero] != 0 &&
         bytes[3 - zero] != 0;
}

} // namespace

std::string decode(const std::string& path, std::string bytes) {
  if (starts_with(bytes, "\x1f\x8b"))
    throw Input_error(path + ": the file is compressed with gzip; unpack it first");
  if (starts_with(bytes, "PK\3\4"))
    throw Input_error(path + ": the file is a zip archive or a workbook; unpack or export it");
  if (starts_with(bytes, "\xff\xfe\0\0"sv) || starts_with(bytes, "\0\0\xfe\xff"sv))
    bytes = from_wide(bytes, 4, bytes[0] == 0);
  else if (starts_with(bytes, "\xff\xfe") || is_unmarked_utf16(bytes, 1))
    bytes = from_wide(bytes, 2, false);
  else if (starts_with(bytes, "\xfe\xff") || is_unmarked_utf16(bytes, 0))
    bytes = from_wide(bytes, 2, true);
  std::size_t marks = 0;
  while (bytes.compare(marks, 3, "\xef\xbb\xbf") == 0)
    marks += 3;
  bytes.erase(0, marks);
  if (trim(bytes).empty())
    throw Input_error(path + ":1: the file is empty");
  return bytes;
}

} // namespace oum::internal
