#include "pictures/Depth_buffer.h"

#include <algorithm>

namespace oum {
namespace {

std::size_t pixels_in(double length) {
  return static_cast<std::size_t>(std::ceil(length));
}

/// The pixel that holds `position`, or the nearest of the `count` that there are.
std::size_t pixel_at(double position, std::size_t count) {
  return static_cast<std::size_t>(std::clamp(position, 0.0, static_cast<double>(count - 1)));
}

} // namespace

Depth_buffer::Depth_buffer(const Shown_mesh& shown, const Camera& camera, double density)
    : shown_(&shown), columns_(pixels_in(camera.width() * density)),
      rows_(pixels_in(camera.height() * density)),
      across_(static_cast<double>(columns_) / camera.width()),
      down_(static_cast<double>(rows_) / camera.height()), triangles_(columns_ * rows_),
      nearness_(columns_ * rows_, -vectors::infinity) {
  projected_.reserve(shown.points.size());
  for (const Point& point : shown.points) {
    const Point p = camera.project(point);
    projected_.push_back({p[0] * across_, p[1] * down_, p[2]});
  }
  for (std::size_t t = 0; t < shown.triangles.size(); ++t) {
    const auto& [a, b, c] = shown.triangles[t];
    const std::array<Point, 3> p = {projected_[a], projected_[b], projected_[c]};
    const auto [top, bottom] = std::minmax({p[0][1], p[1][1], p[2][1]});
    for (std::size_t row = pixel_at(top + 0.5, rows_); static_cast<double>(row) + 0.5 <= bottom;
         ++row) {
      // Scanning only the row's span keeps long slivers cheap.
      double left = vectors::infinity, right = -vectors::infinity;
      for (std::size_t i = 0; i < 3; ++i) {
        const Point &from = p[i], &to = p[(i + 1) % 3];
        const double along = (static_cast<double>(row) + 0.5 - from[1]) / (to[1] - from[1]);
        if (along >= 0 && along <= 1) {
          left = std::min(left, from[0] + along * (to[0] - from[0]));
          right = std::max(right, from[0] + along * (to[0] - from[0]));
        }
      }
      for (std::size_t column = pixel_at(left + 0.499, columns_);
           static_cast<double>(column) + 0.499 <= right; ++column) {
        const double nearness =
            vectors::dot(coordinates(t, column, row), {p[0][2], p[1][2], p[2][2]});
        if (nearness > nearness_[row * columns_ + column]) {
          nearness_[row * columns_ + column] = nearness;
          triangles_[row * columns_ + column] = static_cast<std::uint32_t>(t);
        }
      }
    }
  }
}

/// NaN for a triangle seen edge-on, which therefore wins no pixel.
Point Depth_buffer::coordinates(std::size_t triangle, std::size_t column, std::size_t row) const {
  Point x{}, y{};
  for (std::size_t i = 0; i < 3; ++i) {
    x[i] = projected_[shown_->triangles[triangle][i]][0] - (static_cast<double>(column) + 0.5);
    y[i] = projected_[shown_->triangles[triangle][i]][1] - (static_cast<double>(row) + 0.5);
  }
  Point areas = vectors::cross(x, y);
  const double sign = areas[0] + areas[1] + areas[2];
  for (double& area : areas)
    area = std::max(0.0, area * sign);
  return vectors::add({}, 1 / (areas[0] + areas[1] + areas[2]), areas);
}

std::optional<Depth_buffer::Hit> Depth_buffer::hit(std::size_t column, std::size_t row) const {
  const std::size_t pixel = row * columns_ + column;
  if (!std::isfinite(nearness_[pixel]))
    return std::nullopt;
  return Hit{triangles_[pixel], coordinates(triangles_[pixel], column, row)};
}

bool Depth_buffer::is_visible(const Point& projected) const {
  // On a steep face the point lies between the depths of the pixels around it.
  double farthest = vectors::infinity;
  for (const double dy : {-0.5, 0.5})
    for (const double dx : {-0.5, 0.5})
      farthest =
          std::min(farthest, nearness_[pixel_at(projected[1] * down_ + dy, rows_) * columns_ +
                                       pixel_at(projected[0] * across_ + dx, columns_)]);
  return projected[2] >= farthest - 1 / across_;
}

} // namespace oum
