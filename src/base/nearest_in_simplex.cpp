#include "base/nearest_in_simplex.h"

#include <algorithm>
#include <optional>

namespace oum {
namespace {

/// Projects onto the span of the corners, by Gram and Schmidt. None if the simplex is flat.
std::optional<Simplex_place> project(const Point& point, const std::array<Point, 4>& corners,
                                     std::size_t size) {
  using namespace vectors;
  const Point& origin = corners[0];
  std::array<Point, 4> edges{}, normals{};
  for (std::size_t i = 1; i < size; ++i) {
    normals[i] = edges[i] = difference(corners[i], origin);
    for (std::size_t j = 1; j < i; ++j)
      normals[i] = add(normals[i], -dot(normals[i], normals[j]), normals[j]);
    if (!(length(normals[i]) > 1e-10 * length(edges[i])))
      return std::nullopt;
    normals[i] = unit(normals[i]);
  }
  Simplex_place place{{1, 0, 0, 0}, 0};
  Point rest = difference(point, origin);
  for (std::size_t i = size - 1; i > 0; --i) {
    place.coordinates[i] = dot(rest, normals[i]) / dot(edges[i], normals[i]);
    place.coordinates[0] -= place.coordinates[i];
    rest = add(rest, -place.coordinates[i], edges[i]);
  }
  place.squared_distance = dot(rest, rest);
  return place;
}

} // namespace

Simplex_place nearest_in_simplex(const Point& point, const std::vector<Point>& points,
                                 const std::uint32_t* corners, std::size_t size) {
  std::array<Point, 4> simplex{};
  std::transform(corners, corners + size, simplex.begin(),
                 [&](std::uint32_t corner) { return points[corner]; });
  return nearest_in_simplex(point, simplex, size);
}

Simplex_place nearest_in_simplex(const Point& point, const std::array<Point, 4>& corners,
                                 std::size_t size) {
  // A place that only rounding keeps off a facet is put on it.
  constexpr double negligible = 1e-9;
  const std::optional<Simplex_place> projected = project(point, corners, size);
  Simplex_place best;
  bool is_inside = true;
  for (std::size_t left_out = 0; left_out < size; ++left_out) {
    if (projected && projected->coordinates[left_out] > negligible)
      continue;
    is_inside = false;
    std::array<Point, 4> facet{};
    for (std::size_t i = 0; i + 1 < size; ++i)
      facet[i] = corners[i < left_out ? i : i + 1];
    const Simplex_place place = nearest_in_simplex(point, facet, size - 1);
    if (place.squared_distance < best.squared_distance) {
      best = {{}, place.squared_distance};
      for (std::size_t i = 0; i + 1 < size; ++i)
        best.coordinates[i < left_out ? i : i + 1] = place.coordinates[i];
    }
  }
  return is_inside && projected ? *projected : best;
}

} // namespace oum
