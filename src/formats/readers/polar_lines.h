#ifndef OUM_FORMATS_READERS_POLAR_LINES_H
#define OUM_FORMATS_READERS_POLAR_LINES_H

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace oum::internal {

/// A line of a polar that is neither empty nor a comment.
struct Polar_line {
  std::size_t number = 0;
  std::vector<std::string> cells;            ///< at least one
  std::vector<std::optional<double>> values; ///< for each cell, if it is a finite number

  std::size_t size() const { return cells.size(); }
  bool is_gap(std::size_t cell) const;
  /// Whether it starts with a number, and has no words.
  bool is_data() const;
  /// How many cells there are up to the last that is no number.
  std::size_t label_size() const;
};

struct Polar_lines {
  std::vector<Polar_line> lines;
  char delimiter = ' '; ///< a blank stands for any run of blanks
};

/// Splits the text at the delimiter that gives most numbers. No number of a polar has thousands, so
/// a comma in one is a decimal mark. It may be followed by a degree sign, or by a word for knots.
Polar_lines split_polar(std::string_view utf8);

} // namespace oum::internal

#endif
