#include "base/number_text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>

namespace oum {

void append_number(std::string& text, double number) {
  std::array<char, 32> digits;
  char* const begin = digits.data();
  char* const end = begin + digits.size();
  if (std::isnan(number))
    text += "nan";
  else if (std::abs(number) < 1e15 && number == std::trunc(number)) // 100000, not 1e+05
    text.append(begin, std::to_chars(begin, end, static_cast<std::int64_t>(number)).ptr);
  else
    text.append(begin, std::to_chars(begin, end, number).ptr);
}

std::string number_text(double number) {
  std::string text;
  append_number(text, number);
  return text;
}

std::string label_text(double number, int digits) {
  // Whole numbers up to map coordinates read better without an exponent.
  if (std::abs(number) >= 1 && std::abs(number) < 1e8)
    digits = std::max(digits, static_cast<int>(std::log10(std::abs(number) + 0.5)) + 1);
  std::array<char, 40> text{};
  char* end = std::to_chars(text.data(), text.data() + text.size(), number,
                            std::chars_format::general, digits)
                  .ptr;
  return {text.data(), end};
}

std::string point_text(const double* coordinates, std::size_t size, std::optional<int> digits) {
  std::string text = "(";
  for (std::size_t i = 0; i < size; ++i)
    text.append(digits ? label_text(coordinates[i], *digits) : number_text(coordinates[i]))
        .append(i + 1 < size ? ", " : ")");
  return text;
}

std::string count_text(std::size_t count, const char* one, const char* many) {
  return std::to_string(count) + ' ' + (count == 1 ? one : many);
}

} // namespace oum
