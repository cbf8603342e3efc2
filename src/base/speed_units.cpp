#include "base/speed_units.h"

#include "base/strings.h"

#include <algorithm>
#include <array>
#include <utility>

namespace oum {
namespace {

using Spelling = std::pair<std::string_view, double>;

constexpr std::array<Spelling, 14> lengths = {{{"m", 1},
                                               {"meter", 1},
                                               {"metre", 1},
                                               {"cm", 0.01},
                                               {"centimeter", 0.01},
                                               {"centimetre", 0.01},
                                               {"mm", 0.001},
                                               {"km", 1000},
                                               {"kilometer", 1000},
                                               {"kilometre", 1000},
                                               {"ft", 0.3048},
                                               {"feet", 0.3048},
                                               {"mi", 1609.344},
                                               {"mile", 1609.344}}};

constexpr std::array<Spelling, 8> times = {{{"s", 1},
                                            {"sec", 1},
                                            {"second", 1},
                                            {"h", 3600},
                                            {"hr", 3600},
                                            {"hour", 3600},
                                            {"d", 86'400},
                                            {"day", 86'400}}};

constexpr double knot = 1852.0 / 3600;
constexpr std::array<Spelling, 7> speeds = {{{"knot", knot},
                                             {"kt", knot},
                                             {"kn", knot},
                                             {"mps", 1},
                                             {"kmh", 1000.0 / 3600},
                                             {"kph", 1000.0 / 3600},
                                             {"mph", 1609.344 / 3600}}};

/// In the singular or the plural.
template <std::size_t N>
std::optional<double> size_of(std::string_view word, const std::array<Spelling, N>& known) {
  for (const auto& [name, size] : known)
    if (word == name || word == std::string(name) + 's')
      return size;
  return std::nullopt;
}

/// In lower case, and without the blanks and signs that spellings differ in.
std::string compact(std::string_view text) {
  std::string key = lower_case(text);
  const auto is_filler = [](char c) {
    return std::string_view(" ._*^{}()[]").find(c) != std::string_view::npos;
  };
  key.erase(std::remove_if(key.begin(), key.end(), is_filler), key.end());
  return key;
}

} // namespace

bool is_a_unit(std::string_view text) {
  const std::string key = compact(text);
  return !key.empty() && key != "1" && key != "-" && key != "none" && key != "unknown";
}

std::optional<double> metres_a_second_in(std::string_view unit) {
  const std::string key = compact(unit);
  // A quotient has a sign between its parts, or a power after them.
  constexpr std::array<std::array<std::string_view, 2>, 4> forms = {
      {{"/", ""}, {"per", ""}, {"", "-1"}, {"", "\u207b\u00b9"}}};
  for (std::size_t split = 1; split < key.size(); ++split) {
    const std::string_view rest = std::string_view(key).substr(split);
    const std::optional<double> length = size_of(key.substr(0, split), lengths);
    for (const auto& [sign, power] : forms) {
      if (!length || rest.size() < sign.size() + power.size() || !starts_with(rest, sign) ||
          rest.substr(rest.size() - power.size()) != power)
        continue;
      if (const std::optional<double> time =
              size_of(rest.substr(sign.size(), rest.size() - sign.size() - power.size()), times))
        return *length / *time;
    }
  }
  return size_of(key, speeds);
}

} // namespace oum
