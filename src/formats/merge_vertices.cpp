#include "formats/merge_vertices.h"

#include <algorithm>
#include <cstring>
#include <functional>
#include <string_view>

namespace oum {

std::uint32_t& internal::Point_numbering::slot(const Point& point) {
  Point key{};
  for (std::size_t i = 0; i < 3; ++i)
    key[i] = point[i] == 0 ? 0 : point[i]; // -0 has other bytes
  std::size_t at =
      std::hash<std::string_view>()({reinterpret_cast<const char*>(key.data()), sizeof key});
  for (;; ++at) {
    std::uint32_t& found = m_slots[at & (m_slots.size() - 1)];
    if (found == 0 || m_points[found - 1] == point)
      return found;
  }
}

std::uint32_t internal::Point_numbering::operator()(const Point& point) {
  if (2 * m_points.size() >= m_slots.size()) {
    m_slots.assign(std::max<std::size_t>(64, 2 * m_slots.size()), 0);
    for (std::uint32_t i = 0; i < m_points.size(); ++i)
      slot(m_points[i]) = i + 1;
  }
  std::uint32_t& found = slot(point);
  if (found == 0) {
    m_points.push_back(point);
    found = static_cast<std::uint32_t>(m_points.size());
  }
  return found - 1;
}

void merge_vertices(Mesh_data& mesh) {
  std::vector<Point> points;
  internal::Point_numbering number(points);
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
