#include "formats/escapes.h"

#include "base/strings.h"
#include "base/unicode.h"

namespace oum {

std::string csv_text(std::string_view text) {
  std::string cell = to_utf8(text);
  const std::string_view visible = trim(cell);
  if (visible.find_first_of("=+-@") == 0 || cell.find_first_of("\t\r") == 0)
    cell.insert(0, 1, '\'');
  if (cell.find_first_of(",;\"\t\r\n") == std::string::npos && trim(cell) == cell)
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

} // namespace oum
