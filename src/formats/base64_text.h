#ifndef OUM_FORMATS_BASE64_TEXT_H
#define OUM_FORMATS_BASE64_TEXT_H

#include <string>
#include <string_view>

namespace oum {

/// Padded to whole groups of four characters.
std::string base64_text(std::string_view bytes);

} // namespace oum

#endif
