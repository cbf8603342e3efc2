#ifndef OUM_FORMATS_TEXT_H
#define OUM_FORMATS_TEXT_H

#include <string>
#include <string_view>

namespace oum {

/// Appends the shortest text that reads back as the same number, in any locale: `0.1`, `7`, `inf`.
void append_number(std::string& text, double number);
std::string number_text(double number);

/// A CSV cell that a spreadsheet shows as this text, and never takes for a formula.
std::string csv_text(std::string_view text);

/// Valid UTF-8 for XML content or an attribute.
std::string xml_text(std::string_view text);

/// The text itself if it is valid UTF-8, or else its reading as Windows-1252.
std::string to_utf8(std::string_view text);

} // namespace oum

#endif
