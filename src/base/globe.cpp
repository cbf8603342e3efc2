#include "base/globe.h"

#include "base/number_text.h"

namespace oum {
namespace globe {
namespace {

constexpr double flattening = 1 / 298.257223563;
constexpr double squared_eccentricity = flattening * (2 - flattening);

} // namespace

Point lift(const Point& position) {
  const Point up = Local_frame(position).up;
  const double normal = radius / std::sqrt(1 - squared_eccentricity * up[2] * up[2]);
  Point point = vectors::add({}, normal + position[2], up);
  point[2] -= squared_eccentricity * normal * up[2];
  return point;
}

// The normal through a point meets the axis at a depth that depends but little on the latitude.
// Each round gains a factor of 150, and the first guess is exact on the ellipsoid.
Point position_of(const Point& point, double middle) {
  const double across = std::sqrt(point[0] * point[0] + point[1] * point[1]);
  double rise = point[2] / (1 - squared_eccentricity), normal = radius;
  for (int round = 0; round < 5 && rise != 0; ++round) {
    const double sine = rise / std::sqrt(across * across + rise * rise);
    normal = radius / std::sqrt(1 - squared_eccentricity * sine * sine);
    rise = point[2] + squared_eccentricity * normal * sine;
  }
  return {wrap(std::atan2(point[1], point[0]) / vectors::degree, middle),
          std::atan2(rise, across) / vectors::degree,
          std::sqrt(across * across + rise * rise) - normal};
}

std::optional<std::string> misfit_of(const Bounds<3>& box) {
  const auto range = [&](std::size_t k) {
    return " runs from " + label_text(box.low[k], 9) + " to " + label_text(box.high[k], 9);
  };
  const auto reach = [&](std::size_t k) { return std::max(-box.low[k], box.high[k]); };
  if (reach(1) > 90 + angle_tolerance)
    return "y" + range(1) + ", but a latitude lies from -90 to 90; " +
           (reach(0) <= 90 && reach(1) <= 360 ? "x and y may be swapped"
                                              : "the coordinates are not in degrees");
  if (box.side(0) > 360 + angle_tolerance || reach(0) > 720)
    return "x" + range(0) + ", but longitudes span 360 degrees at most, from -720 to 720";
  if (box.low[2] < -0.9 * radius)
    return "z" + range(2) + ", but a height in metres cannot be so far below the ground";
  return std::nullopt;
}

Local_frame::Local_frame(const Point& position) {
  const double longitude = position[0] * vectors::degree, latitude = position[1] * vectors::degree;
  east = {-std::sin(longitude), std::cos(longitude), 0};
  up = {std::cos(latitude) * east[1], -std::cos(latitude) * east[0], std::sin(latitude)};
  north = vectors::cross(up, east);
}

} // namespace globe

std::vector<std::vector<Point>> split_at_seam(const std::vector<Point>& line, double middle) {
  std::vector<std::vector<Point>> parts;
  const auto add = [&](Point next) {
    next[0] = globe::wrap(next[0], middle);
    if (parts.empty()) {
      parts.push_back({next});
      return;
    }
    const Point last = parts.back().back();
    if (std::abs(next[0] - last[0]) > 180) {
      const double side = last[0] > next[0] ? 180 : -180, seam = middle + side;
      const Point beyond = {next[0] + 2 * side, next[1], next[2]};
      // A line that only touches the seam, to rounding, stays on its side.
      if (std::abs(beyond[0] - seam) < 1e-9) {
        parts.back().push_back({seam, next[1], next[2]});
        return;
      }
      Point crossing = vectors::between(last, beyond, (seam - last[0]) / (beyond[0] - last[0]));
      crossing[0] = seam;
      if (std::abs(last[0] - seam) >= 1e-9)
        parts.back().push_back(crossing);
      if (parts.back().size() == 1)
        parts.pop_back();
      parts.push_back({{middle - side, crossing[1], crossing[2]}});
    }
    parts.back().push_back(next);
  };
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (!globe::is_pole(line[i]) || line.size() == 1) {
      add(line[i]);
      continue;
    }
    // A pole has every longitude, so it takes those of the meridians that lead to it and away.
    if (i > 0)
      add({line[i - 1][0], line[i][1], line[i][2]});
    if (i + 1 < line.size())
      add({line[i + 1][0], line[i][1], line[i][2]});
  }
  return parts;
}

} // namespace oum
