#ifndef OUM_CLIENT_PARSE_NUMBERS_H
#define OUM_CLIENT_PARSE_NUMBERS_H

#include <optional>
#include <string_view>
#include <vector>

namespace oum {

/// The finite numbers of a list such as `1,-2.5`, or nothing if `text` is anything else.
std::optional<std::vector<double>> parse_numbers(std::string_view text, char separator = ',');

} // namespace oum

#endif
