#ifndef OUM_BASE_UNICODE_H
#define OUM_BASE_UNICODE_H

#include <string>
#include <string_view>

namespace oum {

void append_utf8(std::string& text, char32_t code);

/// The text itself if it is valid UTF-8, or else its reading as Windows-1252.
std::string to_utf8(std::string_view text);

} // namespace oum

#endif
