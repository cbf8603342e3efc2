#include "formats/internal/encoding.h"

#include "formats/Input_error.h"
#include "formats/text.h"

#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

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

char lower(char c) {
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

} // namespace

std::string read_bytes(const std::string& path) {
  const auto close = [](std::FILE* file) { std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rb"), close);
  const auto failure = [&] {
    return Input_error(path + ": cannot be read: " + std::strerror(errno));
  };
  if (!file)
    throw failure();
  std::string bytes;
  struct stat status {};
  if (::fstat(::fileno(file.get()), &status) == 0 && S_ISREG(status.st_mode))
    bytes.reserve(static_cast<std::size_t>(status.st_size));
  std::array<char, 65536> block;
  while (const std::size_t size = std::fread(block.data(), 1, block.size(), file.get()))
    bytes.append(block.data(), size);
  if (std::ferror(file.get()))
    throw failure();
  return bytes;
}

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

void append_utf8(std::string& text, char32_t code) {
  if (code > 0x10ffff || code >> 11 == 0x1b)
    code = 0xfffd;
  const int tail = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  constexpr std::array<char32_t, 4> lead{0, 0xc0, 0xe0, 0xf0};
  text += static_cast<char>(lead[static_cast<std::size_t>(tail)] | code >> 6 * tail);
  for (int i = tail - 1; i >= 0; --i)
    text += static_cast<char>(0x80 | (code >> 6 * i & 0x3f));
}

bool starts_with(std::string_view text, std::string_view prefix) {
  return text.substr(0, prefix.size()) == prefix;
}

std::string lower_case(std::string_view text) {
  std::string result(text);
  std::transform(result.begin(), result.end(), result.begin(), lower);
  return result;
}

bool equal_ignoring_case(std::string_view a, std::string_view b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](char x, char y) { return lower(x) == lower(y); });
}

std::string_view trim(std::string_view text) {
  while (!text.empty() && static_cast<unsigned char>(text.front()) <= ' ')
    text.remove_prefix(1);
  while (!text.empty() && static_cast<unsigned char>(text.back()) <= ' ')
    text.remove_suffix(1);
  return text;
}

std::string in_quotes(std::string_view text) {
  std::size_t size = std::min<std::size_t>(text.size(), 40);
  while (size > 36 && size < text.size() && (text[size] & 0xc0) == 0x80)
    --size; // not inside a character
  std::string shown = to_utf8(text.substr(0, size));
  std::replace_if(
      shown.begin(), shown.end(), [](unsigned char c) { return c < ' ' || c == 127; }, '?');
  return "'" + shown + (size < text.size() ? "...'" : "'");
}

} // namespace oum::internal
