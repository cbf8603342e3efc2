// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MESH_CONNECT_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MESH_CONNECT_H

#include <CGAL/Ordered_upwind/internal/mesh/Complex.h>
#include <CGAL/Ordered_upwind/internal/mesh/Face_matcher.h>

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

// Derives the adjacencies of a Complex from its cells' corners. Nothing here assumes an orientation
// or a manifold.

namespace CGAL::Ordered_upwind::internal {

template <int K>
bool repeats_corner(const Tuple<Index, K + 1>& corners) {
  bool repeats = false;
  for (int i = 1; i <= K; ++i)
    for (int j = 0; j < i; ++j)
      repeats |= corners[i] == corners[j];
  return repeats;
}

template <int K, int N>
void find_stars(Complex<K, N>& mesh) {
  const auto for_each_corner = [&](const auto& function) {
    for (Index cell = mesh.number_of_cells(); cell-- > 0;)
      for (int i = 0; i <= K; ++i)
        if (const auto& corners = mesh.cells[cell].corners; Spot<K>::slot(corners, corners[i]) == i)
          function(corners[i], cell);
  };
  Lists& stars = mesh.stars;
  stars.starts.assign(mesh.points.size() + 1, 0);
  for_each_corner([&](Index vertex, Index) { ++stars.starts[vertex]; });
  std::partial_sum(stars.starts.begin(), stars.starts.end(), stars.starts.begin());
  stars.items.resize(stars.starts.back());
  for_each_corner([&](Index vertex, Index cell) { stars.items[--stars.starts[vertex]] = cell; });
}

template <int K, int N>
void find_links(Complex<K, N>& mesh) {
  Lists& links = mesh.links;
  links.starts.assign(1, 0);
  links.starts.reserve(mesh.points.size() + 1);
  Array<Index> seen_from(mesh.points.size(), none), link;
  links.items.reserve(mesh.stars.items.size() / (K - 1) + mesh.points.size() * (K - 2) * 2 +
                      mesh.points.size() / 32);
  for (Index vertex = 0; vertex < mesh.points.size(); ++vertex) {
    seen_from[vertex] = vertex;
    link.resize(std::max(link.size(), mesh.stars[vertex].size() * K + 1));
    Index* end = link.data();
    for (const Index cell : mesh.stars[vertex])
      for (const Index corner : mesh.cells[cell].corners) {
        *end = corner;
        end += std::exchange(seen_from[corner], vertex) != vertex;
      }
    links.items.insert(links.items.end(), link.data(), end);
    links.starts.push_back(static_cast<Index>(links.items.size()));
  }
}

/// For each vertex, the lowest one that it is connected to.
inline std::vector<Index> find_components(const Lists& links) {
  std::vector<Index> components(links.starts.size() - 1, none), pending;
  for (Index seed = 0; seed < components.size(); ++seed)
    for (pending.assign(1, seed); !pending.empty();) {
      const Index vertex = pending.back();
      pending.pop_back();
      if (components[vertex] == none) {
        components[vertex] = seed;
        pending.insert(pending.end(), links[vertex].begin(), links[vertex].end());
      }
    }
  return components;
}

/// Matches each facet with its twin, in the star of its lowest vertex.
template <int K, int N>
void find_neighbors(Complex<K, N>& mesh) {
  Face_matcher<K> matcher;
  const auto across = [&](Index side) -> Index& {
    return mesh.cells[side / (K + 1)].neighbors[static_cast<int>(side % (K + 1))];
  };
  const auto join = [&](Index side, Index first) {
    const Index before = across(first);
    if (first == side) {
      across(side) = boundary;
    } else if (before == boundary) {
      across(side) = first / (K + 1);
      across(first) = side / (K + 1);
    } else {
      for (int i = 0; before != junction && i <= K; ++i)
        if (Index& back = mesh.cells[before].neighbors[i]; back == first / (K + 1))
          back = junction;
      across(side) = across(first) = junction;
    }
  };
  for (auto& cell : mesh.cells)
    cell.neighbors.fill(junction);
  for (Index vertex = 0; vertex < mesh.points.size(); ++vertex) {
    matcher.restart(mesh.stars[vertex].size() * K);
    for (const Index cell : mesh.stars[vertex]) {
      const auto& corners = mesh.cells[cell].corners;
      const Tuple<Index, K + 1> rising = sorted(corners);
      if ((rising[0] != vertex && rising[1] != vertex) || repeats_corner<K>(corners))
        continue;
      const int first = rising[0] == vertex ? 1 : 0, last = first * K;
      for (int skipped = first; skipped <= last; ++skipped) {
        Tuple<Index, K> facet;
        for (int i = 0; i < K; ++i)
          facet[i] = rising[i + (i >= skipped)];
        const Index side =
            cell * (K + 1) + static_cast<Index>(Spot<K>::slot(corners, rising[skipped]));
        join(side, matcher.first_item(facet, side));
      }
    }
  }
}

} // namespace CGAL::Ordered_upwind::internal

#endif
