#include "client/parse_numbers.h"

#include "base/dates.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace oum {

std::optional<std::vector<double>> parse_numbers(std::string_view text, char separator) {
  std::vector<double> numbers;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find(separator, start), text.size());
    std::string_view item = text.substr(start, end - start);
    item.remove_prefix(std::min(item.find_first_not_of(" \t+"), item.size()));
    item = item.substr(0, item.find_last_not_of(" \t") + 1);
    double number = 0;
    const auto [stop, error] = std::from_chars(item.data(), item.data() + item.size(), number);
    if (error != std::errc() || stop != item.data() + item.size() || !std::isfinite(number))
      return std::nullopt;
    numbers.push_back(number);
    start = end + 1;
  }
  return numbers;
}

std::optional<Departure> parse_departure(std::string_view text) {
  if (const auto numbers = parse_numbers(text); numbers && numbers->size() == 1)
    return Departure{numbers->front()};
  const std::optional<double> date = parse_date(text);
  return date ? std::optional(Departure{*date, true}) : std::nullopt;
}

} // namespace oum
