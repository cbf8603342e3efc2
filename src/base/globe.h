#ifndef OUM_BASE_GLOBE_H
#define OUM_BASE_GLOBE_H

#include "base/Bounds.h"
#include "base/Message.h"

#include <optional>
#include <string>
#include <vector>

namespace oum::settings {
inline constexpr Setting geographic{"geographic"};
} // namespace oum::settings

/// The ellipsoid of WGS 84. A *position* is a longitude and a latitude in degrees, and a height in
/// metres. A *point* is in metres from the Earth's centre, with z towards the north pole.
namespace oum::globe {

inline constexpr double radius = 6378137; ///< at the equator

/// No degree on the ellipsoid is longer than that of latitude at a pole.
inline constexpr double longest_degree = 111694;

/// Angles this close to the seam or to a pole are on it. That is 5 m, and a few roundings of a
/// longitude in single precision.
inline constexpr double angle_tolerance = 5e-5;

Point lift(const Point& position);

/// The longitude is within 180 of `middle`.
Point position_of(const Point& point, double middle = 0);

/// The same meridian, within 180 of `middle`. One that is there already stays as it is.
inline double wrap(double longitude, double middle) {
  return std::abs(longitude - middle) <= 180
             ? longitude
             : longitude - 360 * std::round((longitude - middle) / 360);
}

inline bool is_pole(const Point& position) {
  return std::abs(position[1]) >= 90 - angle_tolerance;
}

/// Why a box cannot be one of longitudes and latitudes; nothing if it can.
std::optional<std::string> misfit_of(const Bounds<3>& box);

/// The unit vectors east, north and up at a position.
struct Local_frame {
  explicit Local_frame(const Point& position);

  Point to_local(const Point& vector) const {
    return {vectors::dot(east, vector), vectors::dot(north, vector), vectors::dot(up, vector)};
  }

  Point east, north, up;
};

} // namespace oum::globe

namespace oum {

/// Parts a line of positions where it crosses the meridian opposite `middle`, so that no part leaps
/// from one side of the map to the other. The parts end on that meridian. Each step is taken the
/// short way round.
std::vector<std::vector<Point>> split_at_seam(const std::vector<Point>& line, double middle = 0);

} // namespace oum

#endif
