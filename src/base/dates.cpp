#include "base/dates.h"

#include "base/number_text.h"
#include "base/strings.h"

#include <array>
#include <cmath>
#include <cstdio>
#include <ctime>

namespace oum {
namespace {

/// Takes the parts of a date from the front of a text.
struct Date_reader {
  std::string_view rest;
  bool is_sound = true;

  bool accept(std::string_view mark) {
    const bool is_there = equal_ignoring_case(rest.substr(0, mark.size()), mark);
    rest.remove_prefix(is_there ? mark.size() : 0);
    return is_there;
  }

  bool has_digit() const { return !rest.empty() && rest[0] >= '0' && rest[0] <= '9'; }

  int number(int digits, int lowest, int highest) {
    is_sound = is_sound && has_digit();
    int value = 0;
    for (; digits > 0 && has_digit(); --digits, rest.remove_prefix(1))
      value = 10 * value + (rest[0] - '0');
    is_sound = is_sound && value >= lowest && value <= highest;
    return value;
  }

  double day() {
    const bool is_basic = rest.find_first_not_of("0123456789") >= 8 && rest.size() >= 8;
    std::tm parts{};
    parts.tm_year = number(4, 0, 9999) - 1900;
    is_sound = is_sound && (is_basic || accept("-"));
    parts.tm_mon = number(2, 1, 12) - 1;
    is_sound = is_sound && (is_basic || accept("-"));
    const int day_of_month = parts.tm_mday = number(2, 1, 31);
    const std::time_t start = ::timegm(&parts); // which carries a day too many into the next month
    is_sound = is_sound && parts.tm_mday == day_of_month;
    return static_cast<double>(start);
  }

  /// Hours, and perhaps minutes and seconds.
  double time_of_day() {
    double seconds = 3600 * number(2, 0, 24);
    if (!accept(":") && !has_digit())
      return seconds;
    seconds += 60 * number(2, 0, 59);
    if (!accept(":") && !has_digit())
      return seconds;
    seconds += number(2, 0, 60);
    if (accept(".") || accept(","))
      for (double unit = 0.1; has_digit(); unit /= 10)
        seconds += unit * number(1, 0, 9);
    return seconds;
  }

  double zone() {
    rest = trim(rest);
    if (accept("Z") || accept("UTC") || accept("GMT") || rest.empty())
      return 0;
    if (accept("-"))
      return -time_of_day();
    accept("+");
    return time_of_day();
  }
};

} // namespace

std::optional<double> parse_date(std::string_view text) {
  Date_reader reader{trim(text)};
  double date = reader.day();
  if (reader.accept("T") || (reader.accept(" ") && reader.has_digit()))
    date += reader.time_of_day();
  else if (reader.has_digit())
    return std::nullopt;
  date -= reader.zone();
  return reader.is_sound && reader.rest.empty() ? std::optional(date) : std::nullopt;
}

std::string date_text(double date) {
  constexpr double year_10000 = 253'402'300'800;
  if (!(std::abs(date) < year_10000))
    return label_text(date) + " seconds from 1970";
  const auto whole = static_cast<std::time_t>(std::llround(date));
  std::tm parts{};
  ::gmtime_r(&whole, &parts);
  std::array<char, 80> text{};
  std::snprintf(text.data(), text.size(), "%04d-%02d-%02dT%02d:%02d:%02d", parts.tm_year + 1900,
                parts.tm_mon + 1, parts.tm_mday, parts.tm_hour, parts.tm_min, parts.tm_sec);
  const std::string full = text.data();
  return full.substr(0, full.size() - (parts.tm_sec == 0 ? 3 : 0)) + 'Z';
}

} // namespace oum
