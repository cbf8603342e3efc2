#ifndef OUM_FORMATS_INTERNAL_SCANNER_H
#define OUM_FORMATS_INTERNAL_SCANNER_H

#include "base/Message.h"
#include "base/strings.h"
#include "base/vectors.h"
#include "formats/internal/numbers.h"

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace oum::internal {

/// A cursor over a file's words and numbers, in text or binary. It never reads past the end, and
/// its failures are Input_errors that name the file and the place of the last thing read.
/// Each `what` names the thing expected, for messages: "a coordinate".
class Scanner {
public:
  /// The text must outlive the scanner. With a null one, failures name no place in it.
  Scanner(std::string path, std::string_view text);

  /// From this character to the end of its line all is skipped.
  void set_comment(char c) { classes_[static_cast<unsigned char>(c)] = comment; }
  /// Each of these characters is a word of its own.
  void set_punctuation(std::string_view characters);
  /// While bound, only `next_line()` and `at_end()` move on to another line.
  void set_line_bound(bool is_bound) { is_line_bound_ = is_bound; }
  /// Applies to the functions that take a Number_type. Words are always text.
  void set_encoding(Encoding encoding) { encoding_ = encoding; }
  bool is_binary() const { return encoding_ != Encoding::text; }

  const std::string& path() const { return path_; }
  std::string_view text() const { return text_; }
  std::size_t position() const { return position_; }
  std::size_t remaining() const { return text_.size() - position_; }
  void seek(std::size_t position);
  /// Of the last thing read. Cheap as long as the scanner moves forwards.
  std::size_t line() const;

  /// These two skip blanks and comments.
  bool at_end();
  bool at_line_end();
  /// Skips what is left of this line, and all empty lines after it.
  void next_line();
  /// Returns what is left of this line, and stops at the first byte of the next.
  std::string_view rest_of_line();

  /// Empty at the end.
  std::string_view word();
  std::string_view peek();
  /// Keywords match in any case.
  bool accept(std::string_view keyword);
  void expect(std::string_view keyword);

  /// May be infinite or NaN. A decimal comma is taken if the file has no decimal point.
  double number(const char* what, Number_type type);
  double number(const char* what);
  /// The same for a word that was just read.
  double number_in(std::string_view found, const char* what);
  double coordinate(Number_type type = Number_type::float64);
  /// The coordinates beyond `dimension` are 0.
  Point point(std::size_t dimension = 3, Number_type type = Number_type::float64);
  std::int64_t integer(const char* what, Number_type type);
  std::int64_t integer(const char* what);
  /// A count of items, checked against what the rest of the file could hold.
  std::size_t count(const char* what, std::size_t bytes_each, Number_type type);
  std::size_t count(const char* what, std::size_t bytes_each);
  /// Reads the name of a type.
  Number_type number_type() { return type_named(word()); }
  Number_type type_named(std::string_view name) const;
  std::vector<double> numbers(std::size_t count, const char* what, Number_type type);
  std::string_view bytes(std::size_t size, const char* what);

  /// The checks above, for numbers that came another way.
  double checked_coordinate(double value) const;
  std::int64_t checked_integer(double value, const char* what) const;
  std::size_t checked_count(std::int64_t count, const char* what, std::size_t bytes_each) const;
  /// Of one of `count` vertices that the file numbers from `first`. The result counts from 0.
  std::uint32_t checked_index(std::int64_t number, std::size_t count, std::int64_t first = 0) const;

  [[noreturn]] void fail(const Message& cause) const;
  /// For a word that is not the thing expected, or is missing.
  [[noreturn]] void fail_to_find(const std::string& what, std::string_view found) const;

private:
  enum Class : unsigned char { letter, blank, line_end, comment, punctuation };
  Class class_at(std::size_t at) const { return classes_[static_cast<unsigned char>(text_[at])]; }
  void skip_to_line_end();

  std::string path_;
  std::string_view text_;
  std::array<Class, 256> classes_{};
  Encoding encoding_ = Encoding::text;
  bool is_line_bound_ = false, has_decimal_point_ = false, has_decimal_comma_ = false;
  std::size_t position_ = 0, mark_ = 0;
  mutable std::size_t counted_ = 0, line_ = 1; // line_ is the line of position counted_
};

} // namespace oum::internal

#endif
