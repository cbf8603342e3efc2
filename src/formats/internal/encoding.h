#ifndef OUM_FORMATS_INTERNAL_ENCODING_H
#define OUM_FORMATS_INTERNAL_ENCODING_H

#include <string>
#include <string_view>

namespace oum::internal {

/// \throws Input_error
std::string read_bytes(const std::string& path);

/// Drops a byte-order mark, and turns UTF-16 and UTF-32 into UTF-8. Other bytes stay as they are,
/// since binary data may follow a header in text.
/// \throws Input_error for an empty file or an archive.
std::string decode(const std::string& path, std::string bytes);

void append_utf8(std::string& text, char32_t code);

bool starts_with(std::string_view text, std::string_view prefix);

/// For ASCII letters, whatever the locale.
std::string lower_case(std::string_view text);
bool equal_ignoring_case(std::string_view a, std::string_view b);

std::string_view trim(std::string_view text);

/// A piece of a file in quotes, short and printable, for a message.
std::string in_quotes(std::string_view text);

} // namespace oum::internal

#endif
