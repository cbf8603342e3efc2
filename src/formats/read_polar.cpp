#include "formats/read_polar.h"

#include "base/Input_error.h"
#include "base/number_text.h"
#include "base/strings.h"
#include "base/unicode.h"
#include "base/vectors.h"
#include "formats/internal/decode.h"
#include "formats/internal/read_bytes.h"
#include "formats/readers/polar_lines.h"
#include "formats/readers/table_cells.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>

namespace oum {
namespace internal {
namespace {

enum Quantity : std::size_t { wind_angle, wind_speed, boat_speed };

bool has_word(std::string_view text, std::initializer_list<const char*> words) {
  const std::string key = lower_case(text);
  return std::any_of(words.begin(), words.end(),
                     [&](const char* word) { return key.find(word) != std::string::npos; });
}

std::optional<Quantity> quantity_of(const std::string& heading) {
  const std::string key = heading_key(heading);
  if (has_word(key, {"apparent", "awa", "aws", "heel", "vmg", "leeway"}))
    return std::nullopt;
  if (has_word(key, {"twa", "angle"}))
    return wind_angle;
  if (has_word(key, {"tws", "wind"}))
    return wind_speed;
  if (has_word(key, {"bsp", "stw", "btv", "speed"}) || key == "bs" || key == "v")
    return boat_speed;
  return std::nullopt;
}

/// Whether the line reads as a wind speed and pairs of an angle and a speed. No boat speed is 90.
bool has_pairs(const Polar_line& line) {
  std::array<double, 2> highest{};
  for (std::size_t i = 1; i < line.size(); ++i)
    highest[i % 2] = std::max(highest[i % 2], line.values[i].value_or(0));
  return line.is_data() && line.size() >= 5 && highest[1] >= 90 && highest[0] < 90;
}

class Polar_reader {
  using Lines = std::vector<Polar_line>;

public:
  Polar_reader(std::string path, Polar_lines split)
      : path_(std::move(path)), lines_(std::move(split.lines)),
        has_blanks_(split.delimiter == ' ') {}

  Polar_table read() {
    const auto first =
        std::find_if(lines_.cbegin(), lines_.cend(), std::mem_fn(&Polar_line::is_data));
    if (first != lines_.end() && has_pairs(*first))
      read_pairs();
    else if (!read_columns(first))
      read_matrix(first);
    return finish();
  }

private:
  [[noreturn]] void fail(const Polar_line& line, const std::string& cause) const {
    throw Input_error(path_ + ':' + std::to_string(line.number) + ": " + cause);
  }

  double number(const Polar_line& line, std::size_t cell, Quantity quantity) const {
    const std::string name = std::array{"angle", "wind speed", "boat speed"}[quantity];
    const std::optional<double> value = cell < line.size() ? line.values[cell] : std::nullopt;
    if (!value)
      fail(line, "expected a number as the " + name + ", but found " +
                     (line.is_gap(cell) ? "nothing" : in_quotes(line.cells[cell])));
    if (quantity == wind_angle ? *value < -180 || *value > 360 : *value < 0)
      fail(line, "the " + name + ' ' + number_text(*value) +
                     (quantity == wind_angle ? " is not from -180 to 360" : " is negative"));
    return *value;
  }

  static std::pair<double, double> key_of(double wind, double angle) {
    return {wind, angle < 0 || angle == 360 ? std::fmod(angle + 360, 360) : angle};
  }

  void add(const Polar_line& line, double wind, double angle, double speed) {
    // Tables with a row for each wind's best angle fill the rest of that row with zeros.
    double& held = speeds_[key_of(wind, angle)];
    if (held != 0 && speed != 0 && held != speed)
      fail(line, "the angle " + number_text(angle) + " in a wind of " + number_text(wind) +
                     " has both the speeds " + number_text(held) + " and " + number_text(speed));
    held = std::max(held, speed);
  }

  void expect_knots(const Polar_line& header) const {
    for (const std::string& cell : header.cells)
      if (has_word(cell, {"m/s", "km/h", "kmh", "mph"}))
        fail(header, "the speeds of a polar must be in knots, but a heading is " + in_quotes(cell));
  }

  void expect_width(const Polar_line& line, std::size_t width) const {
    if (line.size() > width || (has_blanks_ && line.size() < width))
      fail(line, "the row has " + std::to_string(line.size()) + " cells, but the table has " +
                     std::to_string(width) + " columns" +
                     (line.size() < width ? "; between blanks, write a gap as -" : ""));
  }

  /// A repeated header, or a remark.
  static bool is_aside(const Polar_line& line, const Polar_line& header) {
    return line.cells == header.cells ||
           std::none_of(line.values.begin(), line.values.end(),
                        [](const std::optional<double>& value) { return value.has_value(); });
  }

  void read_pairs() {
    for (const Polar_line& line : lines_) {
      if (line.size() < 2 || (speeds_.empty() ? !line.values[0] || !line.values[1]
                                              : !line.values[0] && !line.values[1]))
        continue;
      const double wind = number(line, 0, wind_speed);
      // A best angle may be one of the fixed ones again, with its speed rounded another way.
      for (std::size_t i = 1; i < line.size(); i += 2)
        if (!line.is_gap(i) || !line.is_gap(i + 1)) {
          double& held = speeds_[key_of(wind, number(line, i, wind_angle))];
          held = std::max(held, number(line, i + 1, boat_speed));
        }
    }
  }

  /// False if no line before `first` names the three columns.
  bool read_columns(Lines::const_iterator first) {
    for (auto header = lines_.cbegin(); header != first; ++header) {
      std::array<std::vector<std::size_t>, 3> places;
      for (std::size_t i = 0; i < header->size(); ++i)
        if (const std::optional<Quantity> quantity = quantity_of(header->cells[i]))
          places[*quantity].push_back(i);
      const auto is_empty = [](const std::vector<std::size_t>& list) { return list.empty(); };
      if (std::any_of(places.begin(), places.end(), is_empty))
        continue;
      // A title may have the same words, but then no angle stands under them.
      const auto row = std::find_if(header + 1, lines_.cend(), [&](const Polar_line& line) {
        return !is_aside(line, *header);
      });
      if (row == lines_.end() || row->size() <= places[wind_angle][0] ||
          !row->values[places[wind_angle][0]])
        continue;
      for (const std::vector<std::size_t>& list : places)
        if (list.size() > 1)
          fail(*header, "the columns " + in_quotes(header->cells[list[0]]) + " and " +
                            in_quotes(header->cells[list[1]]) +
                            " may be the same thing; keep one each of twa, tws and bsp");
      expect_knots(*header);
      for (auto line = header + 1; line != lines_.end(); ++line) {
        if (is_aside(*line, *header))
          continue;
        expect_width(*line, header->size());
        const auto read = [&](Quantity which) { return number(*line, places[which][0], which); };
        const double angle = read(wind_angle), wind = read(wind_speed);
        if (!line->is_gap(places[boat_speed][0]))
          add(*line, wind, angle, read(boat_speed));
      }
      return true;
    }
    return false;
  }

  /// A rating certificate gives the best course up and down the wind as a row of angles and a row
  /// of velocities made good.
  static bool is_made_good(const Polar_line& line) { return has_label(line, {"vmg", "wmg"}); }
  static bool is_best_angle(const Polar_line& line) {
    return has_label(line, {"twa", "angle"}) && !has_label(line, {"tws", "wind"});
  }
  static bool has_label(const Polar_line& line, std::initializer_list<const char*> words) {
    return std::any_of(line.cells.begin(), line.cells.end(),
                       [&](const std::string& cell) { return has_word(cell, words); });
  }

  /// The last line before the data that ends in rising numbers; or else their first line, if its
  /// corner is 0 or left out.
  Lines::const_iterator find_header(Lines::const_iterator first) const {
    const auto rises = [](const Polar_line& line, std::size_t start) {
      const auto begin = line.values.begin() + static_cast<std::ptrdiff_t>(start);
      return begin != line.values.end() &&
             std::adjacent_find(begin, line.values.end(), std::greater_equal<>()) ==
                 line.values.end();
    };
    const auto is_axis = [&](const Polar_line& line) {
      return line.label_size() > 0 && !line.values[0] && rises(line, line.label_size());
    };
    if (first == lines_.end())
      throw Input_error(path_ + ": it holds no row of numbers, so it is no polar");
    for (auto line = first; line != lines_.begin();)
      if (--line; is_axis(*line) && !is_made_good(*line) &&
                  !(is_best_angle(*line) && line != lines_.begin() && is_axis(line[-1]) &&
                    line[-1].size() - line[-1].label_size() == line->size() - line->label_size()))
        return line;
    if (first + 1 != lines_.end() && first->label_size() == 0 && rises(*first, 1) &&
        (first[1].size() == first->size() + 1 ? has_blanks_ : first->values[0] == 0.0))
      return first;
    fail(*first, "no header comes before this row. It should be TWA\\TWS and the wind speeds in "
                 "rising order, or name the columns twa, tws and bsp");
  }

  void read_matrix(Lines::const_iterator first) {
    const auto header = find_header(first);
    expect_knots(*header);
    const std::size_t corner = header != first                         ? header->label_size()
                               : header->size() + 1 == first[1].size() ? 0
                                                                       : 1;
    // What seemed the end of a long label is a bad cell, if the rows are as wide as the header.
    if (corner > 1 && first->size() == header->size())
      number(*header, corner - 1, wind_speed);
    const std::size_t columns = header->size() - corner;
    double highest_side = 0;
    for (auto line = header + 1; line != lines_.end(); ++line)
      highest_side = std::max(highest_side, line->values[0].value_or(0));
    const bool has_angles_on_top = header->values.back() >= std::max(120.0, highest_side);
    const Quantity top = has_angles_on_top ? wind_angle : wind_speed,
                   side = has_angles_on_top ? wind_speed : wind_angle;
    std::vector<double> axis;
    for (std::size_t i = 0; i < columns; ++i)
      axis.push_back(number(*header, corner + i, top));

    std::vector<const Polar_line*> best_angles, made_good;
    for (auto line = header + 1; line != lines_.end(); ++line) {
      if (is_aside(*line, *header))
        continue;
      if (!line->values[0] && !has_angles_on_top && (is_made_good(*line) || is_best_angle(*line))) {
        (is_made_good(*line) ? made_good : best_angles).push_back(&*line);
        continue;
      }
      const double own = number(*line, 0, side);
      expect_width(*line, columns + 1);
      for (std::size_t i = 0; i < columns; ++i)
        if (!line->is_gap(i + 1))
          add(*line, has_angles_on_top ? own : axis[i], has_angles_on_top ? axis[i] : own,
              number(*line, i + 1, boat_speed));
    }
    if (best_angles.size() != made_good.size())
      fail(*(best_angles.size() > made_good.size() ? best_angles : made_good).back(),
           "each row of best angles needs a row of velocities made good");
    for (std::size_t i = 0; i < best_angles.size(); ++i)
      add_best_courses(axis, *best_angles[i], *made_good[i]);
  }

  void add_best_courses(const std::vector<double>& winds, const Polar_line& angles,
                        const Polar_line& made_good) {
    for (const Polar_line* line : {&angles, &made_good})
      expect_width(*line, line->label_size() + winds.size());
    for (std::size_t i = 0; i < winds.size(); ++i) {
      const double angle = number(angles, angles.label_size() + i, wind_angle);
      const double share = std::abs(std::cos(angle * vectors::degree));
      if (share < 0.1)
        fail(angles, "the angle " + number_text(angle) + " leads neither up nor down the wind");
      speeds_.try_emplace(key_of(winds[i], angle),
                          number(made_good, made_good.label_size() + i, boat_speed) / share);
    }
  }

  /// A 0 between two speeds on one side is a gap.
  Polar_table finish() const {
    const auto side_of = [](const std::pair<double, double>& key) {
      return std::pair(key.first, key.second > 180);
    };
    Polar_table table{{}, path_};
    std::optional<std::pair<double, bool>> moving_side;
    for (const auto& [key, speed] : speeds_) {
      while (speed > 0 && moving_side == side_of(key) && table.rows.back().speed == 0)
        table.rows.pop_back();
      if (speed > 0)
        moving_side = side_of(key);
      table.rows.push_back({key.second, key.first, speed});
    }
    if (!moving_side)
      throw Input_error(path_ + ": the polar has no speed above 0");
    return table;
  }

  std::string path_;
  Lines lines_;
  bool has_blanks_;
  std::map<std::pair<double, double>, double> speeds_; // by wind and angle
};

} // namespace
} // namespace internal

Polar_table parse_polar(const std::string& path, std::string bytes) {
  using namespace internal;
  return Polar_reader(path, split_polar(to_utf8(decode(path, std::move(bytes))))).read();
}

Polar_table read_polar(const std::string& path) {
  return parse_polar(path, internal::read_bytes(path));
}

} // namespace oum
