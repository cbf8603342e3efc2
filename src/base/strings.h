#ifndef OUM_BASE_STRINGS_H
#define OUM_BASE_STRINGS_H

#include <string>
#include <string_view>

namespace oum {

bool starts_with(std::string_view text, std::string_view prefix);

/// For ASCII letters, whatever the locale.
std::string lower_case(std::string_view text);
bool equal_ignoring_case(std::string_view a, std::string_view b);

std::string_view trim(std::string_view text);

/// A piece of a file in quotes, short and printable, for a message.
std::string in_quotes(std::string_view text);

} // namespace oum

#endif
