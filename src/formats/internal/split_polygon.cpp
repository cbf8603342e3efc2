#include "formats/internal/split_polygon.h"

#include "base/vectors.h"

#include <algorithm>

namespace oum::internal {
namespace {

/// What is left of a face while its ears are clipped, seen along its mean normal.
class Face {
public:
  Face(const std::vector<Point>& points, const std::uint32_t* fan, std::size_t n)
      : points_(points), corners_(n) {
    for (std::size_t i = 0; i < n; ++i)
      corners_[i] = {i < 2 ? fan[i] : fan[3 * i - 4], (i + n - 1) % n, (i + 1) % n, false};
    for (std::size_t i = 2; i < n; ++i) {
      const Point part = vectors::area_normal(at(0), at(i - 1), at(i));
      for (std::size_t k = 0; k < 3; ++k)
        normal_[k] += part[k];
    }
  }

  bool is_convex() const {
    for (std::size_t i = 0; i < corners_.size(); ++i)
      if (turn_at(i) <= 0 || (i > 1 && turn(0, i - 1, i) <= 0))
        return false;
    return true;
  }

  bool has_area() const {
    for (std::size_t i = 2; i < corners_.size(); ++i)
      if (vectors::area_normal(at(0), at(i - 1), at(i)) != Point{})
        return true;
    return false;
  }

  /// Clips the ear with the shortest diagonal each time. Empty if the face crosses itself.
  std::vector<std::uint32_t> clip() {
    std::vector<std::uint32_t> triangles;
    for (std::size_t i = 0; i < corners_.size(); ++i)
      corners_[i].is_ear = is_ear(i);
    std::size_t start = 1;
    for (std::size_t left = corners_.size(); left >= 3; --left) {
      std::size_t best = start;
      for (std::size_t i = corners_[start].next; i != start; i = corners_[i].next)
        if (corners_[i].is_ear && (!corners_[best].is_ear || diagonal(i) < diagonal(best)))
          best = i;
      const Corner ear = corners_[best];
      if (!ear.is_ear || vectors::dot(normal_, normal_) == 0)
        return {};
      triangles.insert(triangles.end(),
                       {corners_[ear.previous].vertex, ear.vertex, corners_[ear.next].vertex});
      corners_[ear.previous].next = start = ear.next;
      corners_[ear.next].previous = ear.previous;
      for (const std::size_t i : {ear.previous, ear.next})
        corners_[i].is_ear = left == 4 ? turn_at(i) >= 0 : is_ear(i);
    }
    return triangles;
  }

private:
  struct Corner {
    std::uint32_t vertex;
    std::size_t previous, next;
    bool is_ear;
  };

  const Point& at(std::size_t i) const { return points_[corners_[i].vertex]; }

  /// Positive to the left, and 0 if straight to within rounding.
  double turn(std::size_t a, std::size_t b, std::size_t c) const {
    const double sine = vectors::dot(vectors::area_normal(at(a), at(b), at(c)), normal_);
    const double sides =
        vectors::squared_distance(at(a), at(b)) * vectors::squared_distance(at(b), at(c));
    return sine * sine <= 1e-20 * sides * vectors::dot(normal_, normal_) ? 0 : sine;
  }
  double turn_at(std::size_t i) const { return turn(corners_[i].previous, i, corners_[i].next); }

  double diagonal(std::size_t i) const {
    return vectors::squared_distance(at(corners_[i].previous), at(corners_[i].next));
  }

  bool is_ear(std::size_t b) const {
    const std::size_t a = corners_[b].previous, c = corners_[b].next;
    if (at(a) == at(b) || at(b) == at(c) || at(a) == at(c))
      return true; // a repeated corner, or a spike
    if (turn_at(b) <= 0)
      return false;
    for (std::size_t i = corners_[c].next; i != a; i = corners_[i].next)
      if (turn(c, a, i) >= 0 && turn(a, b, i) >= 0 && turn(b, c, i) >= 0 && at(i) != at(a) &&
          at(i) != at(b) && at(i) != at(c))
        return false;
    return true;
  }

  const std::vector<Point>& points_;
  std::vector<Corner> corners_;
  Point normal_{};
};

} // namespace

Split split_polygon(const std::vector<Point>& points, std::uint32_t* triangles, std::size_t n) {
  Face face(points, triangles, n);
  if (!face.has_area() || (n > 4 && face.is_convex()))
    return Split::done;
  if (n > concave_corner_limit)
    return Split::too_large;
  const std::vector<std::uint32_t> clipped = face.clip();
  std::copy(clipped.begin(), clipped.end(), triangles);
  return clipped.empty() ? Split::crosses_itself : Split::done;
}

} // namespace oum::internal
