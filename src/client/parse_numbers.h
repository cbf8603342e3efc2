#ifndef OUM_CLIENT_PARSE_NUMBERS_H
#define OUM_CLIENT_PARSE_NUMBERS_H

#include "maps/Departure.h"

#include <optional>
#include <string_view>
#include <vector>

namespace oum {

/// The finite numbers of a list such as `1,-2.5`, or nothing if `text` is anything else.
std::optional<std::vector<double>> parse_numbers(std::string_view text, char separator = ',');

/// A number, or else a date as `parse_date()` takes it; or nothing.
std::optional<Departure> parse_departure(std::string_view text);

} // namespace oum

#endif
