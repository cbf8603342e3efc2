#include "pictures/Raster.h"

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

std::size_t pixels_in(double length) {
  return static_cast<std::size_t>(std::ceil(length));
}

/// The pixel that holds `position`, or the nearest of the `count` that there are.
std::size_t pixel_at(double position, std::size_t count) {
  return static_cast<std::size_t>(std::clamp(position, 0.0, static_cast<double>(count - 1)));
}

} // namespace

Camera::Camera(const Point& right, const Point& up, const std::vector<Point>& points, double size)
    : m_axes{right, up, vectors::cross(right, up)} {
  for (const Point& point : points)
    m_bounds.include(turn(point));
  const Point extent = m_bounds.extent();
  const double longest = std::max(extent[0], extent[1]), span = longest > 0 ? longest : 1;
  for (std::size_t i = 0; i < 2; ++i) {
    const double margin = std::max(0.015 * span, (0.1 * span - extent[i]) / 2);
    m_bounds.low[i] -= margin;
    m_bounds.high[i] += margin;
  }
  m_scale = size / (1.03 * span);
}

Camera::Camera(const View& view, const std::vector<Point>& points, double size)
    : Camera(rightwards(view), upwards(view), points, size) {}

Point Camera::turn(const Point& vector) const {
  return {vectors::dot(vector, m_axes[0]), vectors::dot(vector, m_axes[1]),
          vectors::dot(vector, m_axes[2])};
}

Point Camera::project(const Point& point) const {
  const Point turned = turn(point);
  return {m_scale * (turned[0] - m_bounds.low[0]), m_scale * (m_bounds.high[1] - turned[1]),
          m_scale * (turned[2] - m_bounds.low[2])};
}

Raster::Raster(const Sheet& sheet, const Camera& camera, double density)
    : m_sheet(&sheet), m_columns(pixels_in(camera.width() * density)),
      m_rows(pixels_in(camera.height() * density)),
      m_across(static_cast<double>(m_columns) / camera.width()),
      m_down(static_cast<double>(m_rows) / camera.height()), m_triangles(m_columns * m_rows),
      m_nearness(m_columns * m_rows, -vectors::infinity) {
  m_projected.reserve(sheet.points.size());
  for (const Point& point : sheet.points) {
    const Point p = camera.project(point);
    m_projected.push_back({p[0] * m_across, p[1] * m_down, p[2]});
  }
  for (std::size_t t = 0; t < sheet.triangles.size(); ++t) {
    const auto& [a, b, c] = sheet.triangles[t];
    const std::array<Point, 3> p = {m_projected[a], m_projected[b], m_projected[c]};
    const auto [top, bottom] = std::minmax({p[0][1], p[1][1], p[2][1]});
    for (std::size_t row = pixel_at(top + 0.5, m_rows); static_cast<double>(row) + 0.5 <= bottom;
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
      for (std::size_t column = pixel_at(left + 0.499, m_columns);
           static_cast<double>(column) + 0.499 <= right; ++column) {
        const double nearness =
            vectors::dot(coordinates(t, column, row), {p[0][2], p[1][2], p[2][2]});
        if (nearness > m_nearness[row * m_columns + column]) {
          m_nearness[row * m_columns + column] = nearness;
          m_triangles[row * m_columns + column] = static_cast<std::uint32_t>(t);
        }
      }
    }
  }
}

/// NaN for a triangle seen edge-on, which therefore wins no pixel.
Point Raster::coordinates(std::size_t triangle, std::size_t column, std::size_t row) const {
  Point x{}, y{};
  for (std::size_t i = 0; i < 3; ++i) {
    x[i] = m_projected[m_sheet->triangles[triangle][i]][0] - (static_cast<double>(column) + 0.5);
    y[i] = m_projected[m_sheet->triangles[triangle][i]][1] - (static_cast<double>(row) + 0.5);
  }
  Point areas = vectors::cross(x, y);
  const double sign = areas[0] + areas[1] + areas[2];
  for (double& area : areas)
    area = std::max(0.0, area * sign);
  return vectors::add({}, 1 / (areas[0] + areas[1] + areas[2]), areas);
}

std::optional<Raster::Hit> Raster::hit(std::size_t column, std::size_t row) const {
  const std::size_t pixel = row * m_columns + column;
  if (!std::isfinite(m_nearness[pixel]))
    return std::nullopt;
  return Hit{m_triangles[pixel], coordinates(m_triangles[pixel], column, row)};
}

bool Raster::is_visible(const Point& projected) const {
  // On a steep face the point lies between the depths of the pixels around it.
  double farthest = vectors::infinity;
  for (const double dy : {-0.5, 0.5})
    for (const double dx : {-0.5, 0.5})
      farthest =
          std::min(farthest, m_nearness[pixel_at(projected[1] * m_down + dy, m_rows) * m_columns +
                                        pixel_at(projected[0] * m_across + dx, m_columns)]);
  return projected[2] >= farthest - 1 / m_across;
}

View choose_view(const Sheet& sheet, const std::vector<Point>& corners,
                 const std::vector<Point>& marks) {
  View best;
  double best_score = 0;
  for (const double elevation : {25.0, 65.0, -25.0, -65.0}) {
    for (const double azimuth : {-70.0, 20.0, 110.0, 200.0}) {
      const View view{std::abs(elevation) > 45 ? azimuth - 30 : azimuth, elevation};
      const Camera camera(view, corners, 150);
      const Raster raster(sheet, camera, 1);
      double covered = 0, seen = 0;
      for (std::size_t i = 0; i < raster.rows() * raster.columns(); ++i)
        covered += raster.hit(i % raster.columns(), i / raster.columns()) ? 1 : 0;
      for (const Point& mark : marks)
        seen += raster.is_visible(camera.project(mark)) ? 1 / static_cast<double>(marks.size()) : 0;
      // A view from below must be clearly better.
      const double score =
          std::sqrt(covered) / camera.scale() * (0.3 + seen) * (elevation > 0 ? 1 : 0.85);
      if (score > best_score) {
        best = view;
        best_score = score;
      }
    }
  }
  return best;
}

} // namespace oum
