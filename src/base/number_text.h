#ifndef OUM_BASE_NUMBER_TEXT_H
#define OUM_BASE_NUMBER_TEXT_H

#include <cstddef>
#include <optional>
#include <string>

namespace oum {

/// Appends the shortest text that reads back as the same number, in any locale: `0.1`, `7`, `inf`.
void append_number(std::string& text, double number);
std::string number_text(double number);

/// A number for a label, with `digits` significant digits at most.
std::string label_text(double number, int digits = 4);

/// Such as "(1, 2.5)". With no `digits`, the coordinates are exact.
std::string point_text(const double* coordinates, std::size_t size, std::optional<int> digits = {});

/// Such as "1 vertex" or "7 vertices".
std::string count_text(std::size_t count, const char* one, const char* many);

} // namespace oum

#endif
