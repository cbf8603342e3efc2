#include "formats/internal/split_solid.h"

#include <algorithm>

namespace oum::internal {
namespace {

/// The triangles that bound a solid, all turning the same way.
class Solid_boundary {
public:
  Solid_boundary(Shape shape, const std::uint32_t* corners) {
    const bool is_pyramid = shape == Shape::pyramid;
    const std::size_t n = is_pyramid ? 4 : number_of_corners(shape) / 2;
    const std::uint32_t* const top = corners + n;
    Polygon base{}, lid{};
    std::reverse_copy(corners, top, base.begin());
    add_face(base, n);
    if (!is_pyramid) {
      std::copy_n(top, n, lid.begin());
      add_face(lid, n);
    }
    for (std::size_t i = 0; i < n; ++i) {
      const std::size_t next = (i + 1) % n;
      add_face({corners[i], corners[next], top[is_pyramid ? 0 : next], top[is_pyramid ? 0 : i]}, 4);
    }
  }

  /// Whether all faces at this corner are fans about it, so that a cone from it keeps them.
  bool can_be_apex(std::uint32_t corner) const {
    return std::none_of(triangles_.begin(), triangles_.begin() + size_, [&](const Triangle& t) {
      return has(t.face, t.face_size, corner) && !has(t.corners, 3, corner);
    });
  }

  /// Appends the cone from a corner over the triangles that lack it. Returns whether it is sound.
  bool add_cone(const std::vector<Point>& points, std::uint32_t apex, Corners& tetrahedra) const {
    const std::size_t first = tetrahedra.size();
    double least = vectors::infinity, most = -vectors::infinity, sum = 0;
    for (auto t = triangles_.begin(); t != triangles_.begin() + size_; ++t) {
      if (has(t->corners, 3, apex))
        continue;
      const auto [a, b, c] = t->corners;
      const double volume = vectors::dot(vectors::area_normal(points[a], points[b], points[c]),
                                         vectors::difference(points[a], points[apex]));
      least = std::min(least, volume);
      most = std::max(most, volume);
      sum += volume;
      tetrahedra.insert(tetrahedra.end(), {apex, a, b, c});
    }
    for (std::size_t at = first; sum < 0 && at < tetrahedra.size(); at += 4)
      std::swap(tetrahedra[at + 2], tetrahedra[at + 3]);
    return (sum < 0 ? -most : least) > 1e-9 * std::abs(sum);
  }

private:
  using Polygon = std::array<std::uint32_t, 6>;
  struct Triangle {
    std::array<std::uint32_t, 3> corners;
    Polygon face;
    std::ptrdiff_t face_size;
  };

  template <class List>
  static bool has(const List& list, std::ptrdiff_t size, std::uint32_t corner) {
    return std::count(list.begin(), list.begin() + size, corner) > 0;
  }

  void add_face(Polygon face, std::size_t size) {
    const auto end = face.begin() + static_cast<std::ptrdiff_t>(size);
    std::rotate(face.begin(), std::min_element(face.begin(), end), end);
    for (std::size_t i = 2; i < size; ++i)
      if (face[0] != face[i - 1] && face[0] != face[i] && face[i - 1] != face[i])
        triangles_[static_cast<std::size_t>(size_++)] = {
            {face[0], face[i - 1], face[i]}, face, end - face.begin()};
  }

  std::array<Triangle, 20> triangles_; // as a hexagonal prism has
  std::ptrdiff_t size_ = 0;
};

} // namespace

bool split_solid(const std::vector<Point>& points, Shape shape, const std::uint32_t* corners,
                 Corners& tetrahedra) {
  const Solid_boundary boundary(shape, corners);
  const std::uint32_t* const end = corners + number_of_corners(shape);
  const std::size_t first = tetrahedra.size();
  const auto is_sound = [&](std::uint32_t apex) {
    tetrahedra.resize(first);
    return boundary.add_cone(points, apex, tetrahedra);
  };
  // The lowest corner can always be the apex, and serves for every convex solid.
  const std::uint32_t lowest = *std::min_element(corners, end);
  return is_sound(lowest) ||
         std::any_of(
             corners, end,
             [&](std::uint32_t apex) { return boundary.can_be_apex(apex) && is_sound(apex); }) ||
         is_sound(lowest);
}

void match_solids(std::uint32_t* fan, std::size_t size) {
  Corners face{fan[0], fan[1]};
  for (std::size_t i = 0; i + 2 < size; ++i)
    face.push_back(fan[3 * i + 2]);
  std::rotate(face.begin(), std::min_element(face.begin(), face.end()), face.end());
  for (std::size_t i = 2; i < size; ++i)
    for (const std::uint32_t corner : {face[0], face[i - 1], face[i]})
      *fan++ = corner;
}

} // namespace oum::internal
