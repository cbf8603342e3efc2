#include "maps/internal/Mesh_splitter.h"

#include "base/nearest_in_simplex.h"
#include "base/seam.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace oum::internal {
namespace {

/// Cuts off the best shaped corner, again and again. Many corners are straight, and none may be
/// left without area.
void triangulate_piece(Mesh_splitter::Piece piece, const std::vector<Point>& points,
                       std::vector<std::uint32_t>& triangles) {
  const auto at = [&](std::size_t i) { return piece[i % piece.size()]; };
  const auto area = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
    return vectors::length(vectors::area_normal(points[a], points[b], points[c]));
  };
  const auto shape = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
    return area(a, b, c) / (vectors::squared_distance(points[a], points[b]) +
                            vectors::squared_distance(points[b], points[c]) +
                            vectors::squared_distance(points[c], points[a]));
  };
  while (piece.size() > 3) {
    std::size_t best = 0;
    double highest = -1;
    for (std::size_t i = 0; i < piece.size(); ++i) {
      const double ear = shape(at(i), at(i + 1), at(i + 2));
      // The new edge needs a good triangle on its other side too.
      double rest = 0;
      for (std::size_t j = 3; j < piece.size() && ear > highest && rest < ear; ++j)
        rest = std::max(rest, shape(at(i), at(i + 2), at(i + j)));
      if (std::min(ear, rest) > highest) {
        highest = std::min(ear, rest);
        best = i;
      }
    }
    triangles.insert(triangles.end(), {at(best), at(best + 1), at(best + 2)});
    piece.erase(piece.begin() + static_cast<std::ptrdiff_t>((best + 1) % piece.size()));
  }
  triangles.insert(triangles.end(), piece.begin(), piece.end());
}

/// `parents` has the cell that each one was a part of.
void move_extra_nodes(Mesh_data& mesh, const Data_field& parents, std::size_t old_cells) {
  std::unordered_multimap<std::uint32_t, std::uint32_t> children;
  for (std::size_t cell = old_cells; cell < parents.values.size() && !mesh.extra_nodes.empty();
       ++cell)
    children.emplace(static_cast<std::uint32_t>(parents.values[cell]), cell);
  for (Extra_node& node : mesh.extra_nodes) {
    const auto [first, end] = children.equal_range(node.cell);
    if (first == end)
      continue;
    double least = vectors::infinity;
    const auto try_cell = [&](std::uint32_t cell) {
      const Simplex_place place = nearest_in_simplex(mesh.points[node.vertex], mesh.points,
                                                     &mesh.cells[3 * std::size_t{cell}], 3);
      if (place.squared_distance < least) {
        least = place.squared_distance;
        node = {node.vertex, cell, place.coordinates};
      }
    };
    try_cell(node.cell);
    std::for_each(first, end, [&](const auto& entry) { try_cell(entry.second); });
  }
}

void match_seam_with(Mesh_data& mesh, std::vector<Pair>& places, Data_field& parents) {
  Data_field& pairs = mesh.point_fields.emplace_back(Data_field{"", 2, {}});
  for (const Pair& place : places)
    pairs.values.insert(pairs.values.end(), place.begin(), place.end());
  mesh.cell_fields.push_back(std::move(parents));
  match_seam(mesh);
  for (std::size_t i = places.size(); i < mesh.points.size(); ++i)
    places.push_back({pairs.values[2 * i], pairs.values[2 * i + 1]});
  parents = std::move(mesh.cell_fields.back());
  mesh.cell_fields.pop_back();
  mesh.point_fields.pop_back();
}

} // namespace

std::uint32_t Mesh_splitter::split_edge(std::uint32_t a, std::uint32_t b, double share) {
  const auto vertex = static_cast<std::uint32_t>(mesh_.points.size());
  mesh_.points.push_back(vectors::between(mesh_.points[a], mesh_.points[b], share));
  for (Data_field& field : mesh_.point_fields)
    field.append_between(a, b, share);
  splits_.emplace(key(a, b), vertex);
  ends_split_[a] = ends_split_[b] = true;
  ends_split_.push_back(false);
  return vertex;
}

/// Without `b` itself.
void Mesh_splitter::append_path(std::uint32_t a, std::uint32_t b, Piece& path) const {
  const auto split = ends_split_[a] && ends_split_[b] ? splits_.find(key(a, b)) : splits_.end();
  if (split == splits_.end())
    return path.push_back(a);
  append_path(a, split->second, path);
  append_path(split->second, b, path);
}

Mesh_splitter::Piece Mesh_splitter::with_splits(const Piece& piece) const {
  Piece result;
  for (std::size_t i = 0; i < piece.size(); ++i)
    append_path(piece[i], piece[(i + 1) % piece.size()], result);
  return result;
}

void Mesh_splitter::split_groups(const std::vector<std::uint32_t>& old_cells,
                                 const Data_field& parents) {
  const auto sorted = [](const std::uint32_t* first) {
    std::array<std::uint32_t, 3> corners{first[0], first[1], first[2]};
    std::sort(corners.begin(), corners.end());
    return corners;
  };
  std::map<std::array<std::uint32_t, 3>, Piece> triangles;
  for (std::size_t cell = 0; cell < parents.values.size(); ++cell) {
    Piece& parts =
        triangles[sorted(&old_cells[3 * static_cast<std::size_t>(parents.values[cell])])];
    parts.insert(parts.end(), &mesh_.cells[3 * cell], &mesh_.cells[3 * cell] + 3);
  }
  for (Group& group : mesh_.groups) {
    Piece simplices;
    for (std::size_t i = 0; i < group.size() && group.dimension == 2; ++i) {
      const Piece& parts = triangles[sorted(&group.simplices[3 * i])];
      simplices.insert(simplices.end(), parts.begin(), parts.end());
    }
    for (std::size_t i = 0; i < group.size() && group.dimension == 1; ++i) {
      Piece path;
      append_path(group.simplices[2 * i], group.simplices[2 * i + 1], path);
      path.push_back(group.simplices[2 * i + 1]);
      for (std::size_t j = 1; j < path.size(); ++j)
        simplices.insert(simplices.end(), {path[j - 1], path[j]});
    }
    if (!simplices.empty())
      group.simplices = std::move(simplices);
  }
}

void Mesh_splitter::finish(std::vector<Pair>& places) {
  if (splits_.empty())
    return;
  const std::size_t count = mesh_.number_of_cells();
  const std::vector<std::uint32_t> old_cells = mesh_.groups.empty() ? Piece() : mesh_.cells;
  std::vector<std::uint32_t> rows(count), triangles;
  std::iota(rows.begin(), rows.end(), 0U);
  auto next = pieces_.begin();
  for (std::uint32_t cell = 0; cell < count; ++cell) {
    std::uint32_t* const corners = &mesh_.cells[3 * std::size_t{cell}];
    triangles.clear();
    for (; next != pieces_.end() && next->first == cell; ++next)
      triangulate_piece(with_splits(next->second), mesh_.points, triangles);
    if (triangles.empty())
      triangulate_piece(with_splits({corners, corners + 3}), mesh_.points, triangles);
    std::copy_n(triangles.begin(), 3, corners);
    mesh_.cells.insert(mesh_.cells.end(), triangles.begin() + 3, triangles.end());
    rows.resize(mesh_.number_of_cells(), cell);
  }
  for (Data_field& field : mesh_.cell_fields)
    field = field.select(rows);
  for (std::size_t cell = count; cell < rows.size() && !mesh_.is_obstacle.empty(); ++cell)
    mesh_.is_obstacle.push_back(mesh_.is_obstacle[rows[cell]]);
  Data_field parents{"", 1, {rows.begin(), rows.end()}};
  if (!mesh_.groups.empty())
    split_groups(old_cells, parents);
  if (mesh_.is_geographic)
    match_seam_with(mesh_, places, parents);
  move_extra_nodes(mesh_, parents, count);
}

} // namespace oum::internal
