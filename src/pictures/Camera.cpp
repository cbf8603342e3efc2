#include "pictures/Camera.h"

#include <algorithm>
#include <cmath>

namespace oum {
namespace {

Point rightwards(const View& view) {
  const double azimuth = view.azimuth * vectors::degree;
  return {-std::sin(azimuth), std::cos(azimuth), 0};
}

Point upwards(const View& view) {
  const double azimuth = view.azimuth * vectors::degree, height = view.elevation * vectors::degree;
  return {-std::sin(height) * std::cos(azimuth), -std::sin(height) * std::sin(azimuth),
          std::cos(height)};
}

} // namespace

Camera::Camera(const Point& right, const Point& up, const std::vector<Point>& points, double size)
    : axes_{right, up, vectors::cross(right, up)} {
  for (const Point& point : points)
    bounds_.include(turn(point));
  const Point extent = bounds_.sides();
  const double longest = std::max(extent[0], extent[1]), span = longest > 0 ? longest : 1;
  for (std::size_t i = 0; i < 2; ++i) {
    const double margin = std::max(0.015 * span, (0.1 * span - extent[i]) / 2);
    bounds_.low[i] -= margin;
    bounds_.high[i] += margin;
  }
  scale_ = size / (1.03 * span);
}

Camera::Camera(const View& view, const std::vector<Point>& points, double size)
    : Camera(rightwards(view), upwards(view), points, size) {}

Point Camera::turn(const Point& vector) const {
  return {vectors::dot(vector, axes_[0]), vectors::dot(vector, axes_[1]),
          vectors::dot(vector, axes_[2])};
}

Point Camera::project(const Point& point) const {
  const Point turned = turn(point);
  return {scale_ * (turned[0] - bounds_.low[0]), scale_ * (bounds_.high[1] - turned[1]),
          scale_ * (turned[2] - bounds_.low[2])};
}

} // namespace oum
