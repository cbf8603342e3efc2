#include "formats/text.h"

#include "formats/internal/encoding.h"

#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>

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
    internal::append_utf8(again, code);
    if (again != bytes)
      return false;
    at += size;
  }
  return true;
}

} // namespace

void append_number(std::string& text, double number) {
  std::array<char, 32> digits;
  char* const begin = digits.data();
  char* const end = begin + digits.size();
  if (std::isnan(number))
    text += "nan";
  else if (std::abs(number) < 1e15 && number == std::trunc(number)) // 100000, not 1e+05
    text.append(begin, std::to_chars(begin, end, static_cast<std::int64_t>(number)).ptr);
  else
    text.append(begin, std::to_chars(begin, end, number).ptr);
}

std::string number_text(double number) {
  std::string text;
  append_number(text, number);
  return text;
}

std::string csv_text(std::string_view text) {
  std::string cell = to_utf8(text);
  const std::string_view visible = internal::trim(cell);
  if (visible.find_first_of("=+-@") == 0 || cell.find_first_of("\t\r") == 0)
    cell.insert(0, 1, '\'');
  if (cell.find_first_of(",;\"\t\r\n") == std::string::npos && internal::trim(cell) == cell)
    return cell;
  std::string result = "\"";
  for (const char c : cell)
    result.append(c == '"' ? 2 : 1, c);
  return result + '"';
}

std::string xml_text(std::string_view text) {
  const std::string valid = to_utf8(text);
  std::string result;
  for (std::size_t at = 0; at < valid.size(); ++at) {
    const char c = valid[at];
    if (std::string_view("&<>\"'\t\n\r").find(c) != std::string_view::npos) {
      result += c == '&'   ? "&amp;"
                : c == '<' ? "&lt;"
                : c == '>' ? "&gt;"
                : c == '"' ? "&quot;"
                           : "&#" + std::to_string(static_cast<int>(c)) + ";";
    } else if (static_cast<unsigned char>(c) < ' ') {
      result += '?'; // XML has no way to write these,
    } else if (valid.compare(at, 3, "\xef\xbf\xbe") == 0 ||
               valid.compare(at, 3, "\xef\xbf\xbf") == 0) {
      result += '?'; // nor U+FFFE and U+FFFF.
      at += 2;
    } else {
      result += c;
    }
  }
  return result;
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
    internal::append_utf8(result, byte >= 0x80 && byte < 0xa0 ? page[byte - 0x80U] : byte);
  }
  return result;
}

} // namespace oum
