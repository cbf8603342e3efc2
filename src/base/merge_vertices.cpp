#include "base/merge_vertices.h"

#include <algorithm>
#include <cstring>
#include <functional>
#include <string_view>

namespace oum {

std::uint32_t& Point_numbering::slot(const Point& point) {
  Point key{};
  for (std::size_t i = 0; i < 3; ++i)
    key[i] = point[i] == 0 ? 0 : point[i]; // -0 has other bytes
  std::size_t at =
      std::hash<std::string_view>()({reinterpret_cast<const char*>(key.data()), sizeof key});
  for (;; ++at) {
    std::uint32_t& found = slots_[at & (slots_.size() - 1)];
    if (found == 0 || points_[found - 1] == point)
      return found;
  }
}

std::uint32_t Point_numbering::operator()(const Point& point) {
  if (2 * points_.size() >= slots_.size()) {
    slots_.assign(std::max<std::size_t>(64, 2 * slots_.size()), 0);
    for (std::uint32_t i = 0; i < points_.size(); ++i)
      slot(points_[i]) = i + 1;
  }
  std::uint32_t& found = slot(point);
  if (found == 0) {
    points_.push_back(point);
    found = static_cast<std::uint32_t>(points_.size());
  }
  return found - 1;
}

void merge_vertices(Mesh_data& mesh) {
  std::vector<Point> points;
  Point_numbering number(points);
  std::vector<std::uint32_t> renumbered, kept;
  for (std::uint32_t i = 0; i < mesh.points.size(); ++i) {
    renumbered.push_back(number(mesh.points[i]));
    if (kept.size() < points.size())
      kept.push_back(i);
  }
  mesh.points = std::move(points);
  for (std::uint32_t& corner : mesh.cells)
    corner = renumbered[corner];
  for (Data_field& field : mesh.point_fields)
    field = field.select(kept);
}

} // namespace oum
