#include "maps/lines_on_map.h"

#include "base/globe.h"

namespace oum {
namespace {

/// A step over more degrees of longitude is visibly curved on a map. Drawn straight, one of this
/// size strays by less than a hundredth of its length.
constexpr double widest_step = 4;

/// Enough to bring a step that passes a pole to within metres of it.
constexpr int most_halvings = 16;

/// A line twice: with its heights, and with the numbers of its points in their place. What
/// interpolates the one then tells by the other where a new point lies.
struct Numbered_line {
  std::vector<Point> positions, numbers;

  void add(const Point& position, double number) {
    positions.push_back(position);
    numbers.push_back({position[0], position[1], number});
  }

  void step_to(const Point& position, double number, int halvings = 0) {
    if (const Point last = positions.back();
        std::abs(std::remainder(position[0] - last[0], 360)) > widest_step &&
        !globe::is_pole(last) && !globe::is_pole(position) && halvings < most_halvings) {
      Point middle =
          globe::position_of(vectors::between(globe::lift(last), globe::lift(position), 0.5));
      middle[2] = (last[2] + position[2]) / 2;
      step_to(middle, (numbers.back()[2] + number) / 2, halvings + 1);
      return step_to(position, number, halvings + 1);
    }
    add(position, number);
  }
};

void append_between(Data_field& field, const Data_field& source, std::size_t first, double number,
                    bool is_of_legs) {
  const std::size_t before = first + static_cast<std::size_t>(number);
  const double share = source.is_integer || is_of_legs ? 0 : number - std::floor(number);
  for (std::size_t k = 0; k < source.components; ++k) {
    const double* const value = &source.values[before * source.components + k];
    field.values.push_back(share > 0 ? *value + share * (value[source.components] - *value)
                                     : *value);
  }
}

} // namespace

Polylines lines_on_map(const Polylines& lines) {
  Polylines result = lines;
  for (Data_field& field : result.point_fields)
    field.values.clear();
  std::size_t first = 0, count = 0;
  for (std::vector<Point>& line : result.lines) {
    Numbered_line dense;
    for (std::size_t i = 0; i < line.size(); ++i)
      i == 0 ? dense.add(line[i], 0) : dense.step_to(line[i], static_cast<double>(i));
    const std::size_t size = line.size();
    line.clear();
    for (const std::vector<Point>& part : split_at_seam(dense.positions)) {
      if (!line.empty())
        result.breaks.push_back(count + line.size());
      line.insert(line.end(), part.begin(), part.end());
    }
    for (const std::vector<Point>& part : split_at_seam(dense.numbers))
      for (const Point& point : part)
        for (std::size_t i = 0; i < lines.point_fields.size(); ++i)
          append_between(result.point_fields[i], lines.point_fields[i], first,
                         std::clamp(point[2], 0.0, static_cast<double>(size - 1)),
                         lines.is_of_legs(i));
    first += size;
    count += line.size();
  }
  return result;
}

} // namespace oum
