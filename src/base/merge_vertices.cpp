#include "base/merge_vertices.h"

#include "base/Bounds.h"

#include <algorithm>
#include <cstring>
#include <functional>
#include <string_view>
#include <unordered_map>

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

namespace {

/// Like `Point_numbering`, but takes a point for an earlier one that is closer than a distance.
class Near_point_numbering {
public:
  // A ball meets at most two boxes along each axis. Larger boxes keep their numbers in range.
  Near_point_numbering(std::vector<Point>& points, double distance, const Bounds<3>& bounds)
      : points_(points), distance_(std::min(distance, 4 * largest_coordinate)),
        side_(std::max({2 * distance_, 1e-15 * bounds.longest_side(), 1e-300})), low_(bounds.low) {}

  std::uint32_t operator()(const Point& point) {
    const auto next = static_cast<std::uint32_t>(points_.size());
    std::pair<double, std::uint32_t> nearest(distance_, next);
    const Box first = box_of(point, -distance_), last = box_of(point, distance_);
    for (std::int64_t x = first[0]; x <= last[0]; ++x)
      for (std::int64_t y = first[1]; y <= last[1]; ++y)
        for (std::int64_t z = first[2]; z <= last[2]; ++z)
          for (auto [at, end] = boxes_.equal_range({x, y, z}); at != end; ++at)
            if (const double gap = vectors::length(vectors::difference(point, points_[at->second]));
                gap < distance_)
              nearest = std::min(nearest, {gap, at->second});
    if (nearest.second == next) {
      boxes_.emplace(box_of(point, 0), next);
      points_.push_back(point);
    }
    return nearest.second;
  }

private:
  using Box = std::array<std::int64_t, 3>;
  struct Box_hash {
    std::size_t operator()(const Box& box) const {
      return std::hash<std::string_view>()({reinterpret_cast<const char*>(box.data()), sizeof box});
    }
  };

  Box box_of(const Point& point, double shift) const {
    Box box{};
    for (std::size_t k = 0; k < 3; ++k)
      box[k] = static_cast<std::int64_t>(std::floor((point[k] - low_[k] + shift) / side_));
    return box;
  }

  std::vector<Point>& points_;
  double distance_, side_;
  Point low_;
  std::unordered_multimap<Box, std::uint32_t, Box_hash> boxes_;
};

/// A node that has met a corner, or another node, is no longer needed.
void renumber_extra_nodes(Mesh_data& mesh, const std::vector<std::uint32_t>& numbers) {
  std::vector<bool> is_taken(mesh.points.size());
  for (const std::uint32_t corner : mesh.cells)
    is_taken[corner] = true;
  std::vector<Extra_node> nodes;
  for (Extra_node node : mesh.extra_nodes) {
    node.vertex = numbers[node.vertex];
    if (!is_taken[node.vertex])
      nodes.push_back(node);
    is_taken[node.vertex] = true;
  }
  mesh.extra_nodes = std::move(nodes);
}

} // namespace

void merge_vertices(Mesh_data& mesh, double distance) {
  std::vector<Point> points;
  Point_numbering number_equal(points);
  Near_point_numbering number_near(points, distance, Bounds(mesh.points));
  std::vector<std::uint32_t> numbers, kept;
  for (std::uint32_t i = 0; i < mesh.points.size(); ++i) {
    numbers.push_back(distance > 0 ? number_near(mesh.points[i]) : number_equal(mesh.points[i]));
    if (kept.size() < points.size())
      kept.push_back(i);
  }
  if (kept.size() == numbers.size())
    return;
  mesh.points = std::move(points);
  for (Data_field& field : mesh.point_fields)
    field = field.select(kept);
  renumber(mesh.cells, numbers);
  for (Group& group : mesh.groups)
    renumber(group.simplices, numbers);
  renumber_extra_nodes(mesh, numbers);
  renumber(mesh.point_of_file_vertex, numbers);
  if (mesh.point_of_file_vertex.empty())
    mesh.point_of_file_vertex = std::move(numbers);
}

} // namespace oum
