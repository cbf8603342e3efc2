#include "pictures/Shown_mesh.h"

#include "base/Bounds.h"
#include "base/facets.h"
#include "base/vectors.h"

#include <algorithm>
#include <map>
#include <utility>

namespace oum {
namespace {

/// The edges that `key` accepts, less those that two or more triangles pair off. `key(triangle, a,
/// b)` is negative to skip an edge, 1 to let it pair, and 0 to keep it in any case.
template <class Key>
std::vector<Shown_mesh::Edge> unpaired_edges(const Shown_mesh& shown, Key key) {
  std::vector<Cell_facet<2>> pairing;
  std::vector<Shown_mesh::Edge> edges;
  const auto edge_at = [&](std::size_t entry) {
    const Shown_mesh::Triangle& triangle = shown.triangles[entry / 3];
    return Shown_mesh::Edge{triangle[entry % 3], triangle[(entry + 1) % 3]};
  };
  const auto place_of = [&](std::uint32_t vertex) {
    return shown.joined.empty() ? vertex : shown.joined[vertex];
  };
  for (std::size_t entry = 0; entry < 3 * shown.triangles.size(); ++entry) {
    const auto [a, b] = edge_at(entry);
    const bool is_skipped = shown.is_obstacle[entry / 3] || place_of(a) == place_of(b);
    const int kind = is_skipped ? -1 : key(shown.triangles[entry / 3], a, b);
    if (kind > 0)
      pairing.push_back({{place_of(a), place_of(b)}, static_cast<std::uint32_t>(entry)});
    else if (kind == 0)
      edges.push_back({a, b});
  }
  match_facets(std::move(pairing), [&](const Cell_facet<2>* edge, std::size_t count) {
    if (count == 1)
      edges.push_back(edge_at(edge->cell));
  });
  return edges;
}

bool flag(const std::vector<bool>& flags, std::size_t i) {
  return !flags.empty() && flags[i];
}

} // namespace

Point Shown_mesh::normal(std::size_t triangle) const {
  const auto& [a, b, c] = triangles[triangle];
  return vectors::area_normal(points[a], points[b], points[c]);
}

bool Shown_mesh::is_reached(std::size_t triangle) const {
  const auto& [a, b, c] = triangles[triangle];
  return !is_obstacle[triangle] && std::isfinite(values[a] + values[b] + values[c]);
}

std::vector<Shown_mesh::Edge> Shown_mesh::walls() const {
  return unpaired_edges(*this, [](const Triangle&, std::uint32_t, std::uint32_t) { return 1; });
}

std::vector<Shown_mesh::Edge> Shown_mesh::rim_of_set() const {
  return unpaired_edges(*this, [&](const Triangle& triangle, std::uint32_t a, std::uint32_t b) {
    if (!is_in_set[a] || !is_in_set[b])
      return -1;
    return is_in_set[triangle[0]] && is_in_set[triangle[1]] && is_in_set[triangle[2]] ? 1 : 0;
  });
}

Shown_mesh show_triangles(const Mesh_data& mesh, const Scene& scene) {
  Shown_mesh shown{mesh.points, scene.values, scene.is_in_set, {}, scene.is_obstacle};
  shown.is_in_set.resize(mesh.points.size());
  shown.is_obstacle.resize(mesh.number_of_cells());
  shown.triangles.reserve(mesh.number_of_cells());
  for (std::size_t i = 0; i < mesh.cells.size(); i += 3)
    shown.triangles.push_back({mesh.cells[i], mesh.cells[i + 1], mesh.cells[i + 2]});
  return shown;
}

Shown_mesh show_slice(const Mesh_data& mesh, const Scene& scene, const Slice& slice) {
  // A vertex on the plane counts as above it, unless nothing would then be below.
  const double sense = slice.position > bounds_of(mesh).low[slice.axis] ? 1 : -1;
  const auto height = [&](std::uint32_t vertex) {
    return sense * (mesh.points[vertex][slice.axis] - slice.position);
  };
  Shown_mesh shown;
  std::map<Shown_mesh::Edge, std::uint32_t> numbers;
  const auto crossing = [&](std::uint32_t above, std::uint32_t below) {
    const double t = height(above) / (height(above) - height(below));
    const std::uint32_t other = t == 0 ? above : below;
    const auto [entry, is_new] =
        numbers.try_emplace({above, other}, static_cast<std::uint32_t>(shown.points.size()));
    if (is_new) {
      shown.points.push_back(vectors::between(mesh.points[above], mesh.points[other], t));
      shown.points.back()[slice.axis] = slice.position;
      const double a = scene.values[above], b = scene.values[other];
      shown.values.push_back(std::isfinite(a + b) ? a + t * (b - a) : vectors::infinity);
      shown.is_in_set.push_back(flag(scene.is_in_set, above) && flag(scene.is_in_set, other));
    }
    return entry->second;
  };
  for (std::size_t cell = 0; cell < mesh.number_of_cells(); ++cell) {
    std::array<std::uint32_t, 4> v{};
    std::copy_n(&mesh.cells[4 * cell], 4, v.begin());
    const auto above =
        std::partition(v.begin(), v.end(), [&](std::uint32_t i) { return height(i) >= 0; }) -
        v.begin();
    const auto add = [&](const Shown_mesh::Triangle& t) {
      if (t[0] == t[1] || t[1] == t[2] || t[2] == t[0])
        return;
      shown.triangles.push_back(t);
      shown.is_obstacle.push_back(flag(scene.is_obstacle, cell));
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
  return shown;
}

} // namespace oum
