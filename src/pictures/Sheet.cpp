#include "pictures/Sheet.h"

#include "pictures/vectors.h"

#include <map>
#include <utility>

namespace oum {
namespace {

/// The edges that `key` accepts, less those that two or more triangles pair off. `key(triangle, a,
/// b)` is negative to skip an edge, 1 to let it pair, and 0 to keep it in any case.
template <class Key>
std::vector<Sheet::Edge> unpaired_edges(const Sheet& sheet, Key key) {
  std::vector<std::uint64_t> pairing;
  std::vector<Sheet::Edge> edges;
  for (std::size_t t = 0; t < sheet.triangles.size(); ++t) {
    for (std::size_t i = 0; i < 3 && !sheet.is_obstacle[t]; ++i) {
      const auto [a, b] = std::minmax(sheet.triangles[t][i], sheet.triangles[t][(i + 1) % 3]);
      const int kind = a == b ? -1 : key(sheet.triangles[t], a, b);
      if (kind > 0)
        pairing.push_back(std::uint64_t{a} << 32 | b);
      else if (kind == 0)
        edges.push_back({a, b});
    }
  }
  std::sort(pairing.begin(), pairing.end());
  for (std::size_t i = 0; i < pairing.size(); ++i)
    if ((i == 0 || pairing[i - 1] != pairing[i]) &&
        (i + 1 == pairing.size() || pairing[i + 1] != pairing[i]))
      edges.push_back(
          {static_cast<std::uint32_t>(pairing[i] >> 32), static_cast<std::uint32_t>(pairing[i])});
  return edges;
}

bool flag(const std::vector<bool>& flags, std::size_t i) {
  return !flags.empty() && flags[i];
}

} // namespace

Point Sheet::normal(std::size_t triangle) const {
  const auto& [a, b, c] = triangles[triangle];
  return vectors::cross(vectors::difference(points[b], points[a]),
                        vectors::difference(points[c], points[a]));
}

bool Sheet::is_reached(std::size_t triangle) const {
  const auto& [a, b, c] = triangles[triangle];
  return !is_obstacle[triangle] && std::isfinite(values[a] + values[b] + values[c]);
}

std::vector<Sheet::Edge> Sheet::walls() const {
  return unpaired_edges(*this, [](const Triangle&, std::uint32_t, std::uint32_t) { return 1; });
}

std::vector<Sheet::Edge> Sheet::rim_of_set() const {
  return unpaired_edges(*this, [&](const Triangle& triangle, std::uint32_t a, std::uint32_t b) {
    if (!is_in_set[a] || !is_in_set[b])
      return -1;
    return is_in_set[triangle[0]] && is_in_set[triangle[1]] && is_in_set[triangle[2]] ? 1 : 0;
  });
}

Sheet sheet_of_triangles(const Mesh_data& mesh, const Scene& scene) {
  Sheet sheet{mesh.points, scene.values, scene.is_in_set, {}, scene.is_obstacle};
  sheet.is_in_set.resize(mesh.points.size());
  sheet.is_obstacle.resize(mesh.number_of_cells());
  sheet.triangles.reserve(mesh.number_of_cells());
  for (std::size_t i = 0; i < mesh.cells.size(); i += 3)
    sheet.triangles.push_back({mesh.cells[i], mesh.cells[i + 1], mesh.cells[i + 2]});
  return sheet;
}

Sheet sheet_of_slice(const Mesh_data& mesh, const Scene& scene, const Slice& slice) {
  // A vertex on the plane counts as above it, unless nothing would then be below.
  const double sense = slice.position > vectors::bounds_of(mesh).low[slice.axis] ? 1 : -1;
  const auto height = [&](std::uint32_t vertex) {
    return sense * (mesh.points[vertex][slice.axis] - slice.position);
  };
  Sheet sheet;
  std::map<Sheet::Edge, std::uint32_t> numbers;
  const auto crossing = [&](std::uint32_t above, std::uint32_t below) {
    const double t = height(above) / (height(above) - height(below));
    const std::uint32_t other = t == 0 ? above : below;
    const auto [entry, is_new] =
        numbers.try_emplace({above, other}, static_cast<std::uint32_t>(sheet.points.size()));
    if (is_new) {
      sheet.points.push_back(vectors::between(mesh.points[above], mesh.points[other], t));
      sheet.points.back()[slice.axis] = slice.position;
      const double a = scene.values[above], b = scene.values[other];
      sheet.values.push_back(std::isfinite(a + b) ? a + t * (b - a) : vectors::infinity);
      sheet.is_in_set.push_back(flag(scene.is_in_set, above) && flag(scene.is_in_set, other));
    }
    return entry->second;
  };
  for (std::size_t cell = 0; cell < mesh.number_of_cells(); ++cell) {
    std::array<std::uint32_t, 4> v{};
    std::copy_n(&mesh.cells[4 * cell], 4, v.begin());
    const auto above =
        std::partition(v.begin(), v.end(), [&](std::uint32_t i) { return height(i) >= 0; }) -
        v.begin();
    const auto add = [&](const Sheet::Triangle& t) {
      if (t[0] == t[1] || t[1] == t[2] || t[2] == t[0])
        return;
      sheet.triangles.push_back(t);
      sheet.is_obstacle.push_back(flag(scene.is_obstacle, cell));
    };
    if (above == 1) {
      add({crossing(v[0], v[1]), crossing(v[0], v[2]), crossing(v[0], v[3])});
    } else if (above == 2) {
      add({crossing(v[0], v[2]), crossing(v[0], v[3]), crossing(v[1], v[3])});
      add({crossing(v[0], v[2]), crossing(v[1], v[3]), crossing(v[1], v[2])});
    } else if (above == 3) {
      add({crossing(v[0], v[3]), crossing(v[1], v[3]), crossing(v[2], v[3])});
    }
  }
  return sheet;
}

} // namespace oum
