#include "formats/internal/Scanner.h"

#include "base/Input_error.h"
#include "base/Mesh_data.h"
#include "base/number_text.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace oum::internal {

Scanner::Scanner(std::string path, std::string_view text) : path_(std::move(path)), text_(text) {
  std::fill_n(classes_.begin(), ' ' + 1, blank);
  classes_['\n'] = classes_['\r'] = line_end;
}

void Scanner::set_punctuation(std::string_view characters) {
  for (const char c : characters)
    classes_[static_cast<unsigned char>(c)] = punctuation;
}

void Scanner::seek(std::size_t position) {
  position_ = mark_ = std::min(position, text_.size());
}

std::size_t Scanner::line() const {
  if (mark_ < counted_) {
    counted_ = 0;
    line_ = 1;
  }
  for (; counted_ < mark_; ++counted_)
    if (class_at(counted_) == line_end && text_.compare(counted_, 2, "\r\n") != 0)
      ++line_;
  return line_;
}

void Scanner::skip_to_line_end() {
  while (remaining() > 0 && class_at(position_) != line_end)
    ++position_;
}

bool Scanner::at_line_end() {
  while (remaining() > 0 && class_at(position_) == blank)
    ++position_;
  if (remaining() > 0 && class_at(position_) == comment)
    skip_to_line_end();
  return remaining() == 0 || class_at(position_) == line_end;
}

bool Scanner::at_end() {
  while (at_line_end() && remaining() > 0)
    ++position_;
  return remaining() == 0;
}

void Scanner::next_line() {
  skip_to_line_end();
  at_end();
}

std::string_view Scanner::rest_of_line() {
  mark_ = position_;
  skip_to_line_end();
  const std::string_view rest = text_.substr(mark_, position_ - mark_);
  if (remaining() > 0)
    position_ += text_.compare(position_, 2, "\r\n") == 0 ? 2U : 1U;
  return rest;
}

std::string_view Scanner::word() {
  if (is_line_bound_ ? at_line_end() : at_end())
    return {};
  mark_ = position_;
  if (class_at(position_++) == letter)
    while (remaining() > 0 && class_at(position_) == letter)
      ++position_;
  return text_.substr(mark_, position_ - mark_);
}

std::string_view Scanner::peek() {
  const std::size_t position = position_, mark = mark_;
  const std::string_view next = word();
  position_ = position;
  mark_ = mark;
  return next;
}

bool Scanner::accept(std::string_view keyword) {
  return equal_ignoring_case(peek(), keyword) && !word().empty();
}

void Scanner::expect(std::string_view keyword) {
  const std::string_view found = word();
  if (!equal_ignoring_case(found, keyword))
    fail_to_find(in_quotes(keyword), found);
}

double Scanner::number(const char* what) {
  return number_in(word(), what);
}

double Scanner::number_in(std::string_view found, const char* what) {
  std::optional<double> value = from_text(found);
  if (value) {
    has_decimal_point_ = has_decimal_point_ || found.find('.') != std::string_view::npos;
  } else {
    std::string with_point(found);
    std::replace(with_point.begin(), with_point.end(), ',', '.');
    value = from_text(with_point);
    if (!value || found.front() == ',' || found.back() == ',')
      fail_to_find(what, found);
    has_decimal_comma_ = true;
  }
  if (has_decimal_point_ && has_decimal_comma_)
    fail(in_quotes(found) + " is ambiguous: the file has numbers with points and with commas");
  return *value;
}

double Scanner::number(const char* what, Number_type type) {
  return is_binary() ? from_binary(bytes(size_of(type), what).data(), type, encoding_)
                     : number(what);
}

double Scanner::coordinate(Number_type type) {
  return checked_coordinate(number("a coordinate", type));
}

Point Scanner::point(std::size_t dimension, Number_type type) {
  Point result{};
  for (std::size_t i = 0; i < dimension; ++i)
    result[i] = coordinate(type);
  return result;
}

std::int64_t Scanner::integer(const char* what) {
  const std::string_view found = word();
  std::int32_t small = 0;
  const auto [stop, error] = std::from_chars(found.data(), found.data() + found.size(), small);
  if (error == std::errc() && stop == found.data() + found.size())
    return small;
  const std::optional<double> value = from_text(found);
  if (!value)
    fail_to_find(what, found);
  return checked_integer(*value, what);
}

std::int64_t Scanner::integer(const char* what, Number_type type) {
  return is_binary() ? checked_integer(number(what, type), what) : integer(what);
}

std::size_t Scanner::count(const char* what, std::size_t bytes_each, Number_type type) {
  return checked_count(integer(what, type), what, bytes_each);
}

std::size_t Scanner::count(const char* what, std::size_t bytes_each) {
  return checked_count(integer(what), what, bytes_each);
}

std::vector<double> Scanner::numbers(std::size_t count, const char* what, Number_type type) {
  if (count > remaining() / (is_binary() ? size_of(type) : 1))
    fail("the file is too short for " + std::to_string(count) + " more numbers; is it truncated?");
  std::vector<double> values(count);
  for (double& value : values)
    value = number(what, type);
  return values;
}

std::string_view Scanner::bytes(std::size_t size, const char* what) {
  mark_ = position_;
  if (size > remaining())
    fail(std::string("the file ends before ") + what + "; is it truncated?");
  position_ += size;
  return text_.substr(mark_, size);
}

double Scanner::checked_coordinate(double value) const {
  if (!std::isfinite(value))
    fail("a coordinate is " + number_text(value) + ", not a finite number");
  if (std::abs(value) > largest_coordinate)
    fail("the coordinate " + number_text(value) + " is beyond the limit of " +
         number_text(largest_coordinate));
  return value;
}

std::int64_t Scanner::checked_integer(double value, const char* what) const {
  constexpr double exact_below = 0x1p53;
  if (!(std::abs(value) < exact_below) || value != std::trunc(value))
    fail_to_find(what, number_text(value));
  return static_cast<std::int64_t>(value);
}

std::size_t Scanner::checked_count(std::int64_t count, const char* what,
                                   std::size_t bytes_each) const {
  if (count < 0)
    fail_to_find(what, std::to_string(count));
  if (bytes_each > 0 && static_cast<std::size_t>(count) > remaining() / bytes_each)
    fail(std::string(what) + " is " + std::to_string(count) +
         ", more than the rest of the file could hold; is it truncated?");
  return static_cast<std::size_t>(count);
}

std::uint32_t Scanner::checked_index(std::int64_t number, std::size_t count,
                                     std::int64_t first) const {
  if (number < first || static_cast<std::size_t>(number - first) >= count)
    fail("the vertex index " + std::to_string(number) + " is out of range: there are " +
         std::to_string(count) + " vertices, numbered from " + std::to_string(first));
  return static_cast<std::uint32_t>(number - first);
}

Number_type Scanner::type_named(std::string_view name) const {
  const std::optional<Number_type> type = number_type_named(name);
  if (!type)
    fail_to_find("a number type", name);
  return *type;
}

void Scanner::fail(const Message& cause) const {
  if (text_.data() == nullptr)
    throw Input_error(path_ + ": " + cause);
  if (is_binary())
    throw Input_error(path_ + ": at byte " + std::to_string(mark_) + ": " + cause);
  throw Input_error(path_ + ":" + std::to_string(line()) + ": " + cause);
}

void Scanner::fail_to_find(const std::string& what, std::string_view found) const {
  if (!found.empty())
    fail("expected " + what + ", but found " + in_quotes(found));
  if (trim(text_.substr(position_)).empty())
    fail("the file ends before " + what + "; is it truncated?");
  fail("the line ends before " + what);
}

} // namespace oum::internal
