#ifndef OUM_FORMATS_ESCAPES_H
#define OUM_FORMATS_ESCAPES_H

#include <string>
#include <string_view>

namespace oum {

/// A CSV cell that a spreadsheet shows as this text, and never takes for a formula.
std::string csv_text(std::string_view text);

/// Valid UTF-8 for XML content or an attribute.
std::string xml_text(std::string_view text);

} // namespace oum

#endif
