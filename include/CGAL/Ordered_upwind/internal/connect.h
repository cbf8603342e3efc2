#ifndef CGAL_ORDERED_UPWIND_INTERNAL_CONNECT_H
#define CGAL_ORDERED_UPWIND_INTERNAL_CONNECT_H

#include <CGAL/Ordered_upwind/internal/Complex.h>

#include <Eigen/Geometry>
#include <Eigen/LU>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

// Derives the rest of a Complex from its points and its cells' corners. Nothing here assumes an
// orientation or a manifold.

namespace CGAL::Ordered_upwind::internal {

template <int K>
bool repeats_corner(const Tuple<Index, K + 1>& corners) {
  bool repeats = false;
  for (int i = 1; i <= K; ++i)
    for (int j = 0; j < i; ++j)
      repeats |= corners[i] == corners[j];
  return repeats;
}

/// Without branches, which random corners would mispredict.
template <int Size>
Tuple<Index, Size> sorted(Tuple<Index, Size> items) {
  for (int i = 1; i < Size; ++i)
    for (int j = i; j > 0; --j) {
      const Index low = std::min(items[j - 1], items[j]);
      items[j] = std::max(items[j - 1], items[j]);
      items[j - 1] = low;
    }
  return items;
}

/// The cells in the order of their lowest corners, less those that repeat an earlier one.
template <int K>
Array<Index> cell_order(const Array<Tuple<Index, K + 1>>& cells, Index vertices) {
  const auto lowest = [&](Index cell) { return sorted(cells[cell])[0]; };
  Array<Index> ends(vertices + 1, 0), order(cells.size());
  for (Index cell = 0; cell < cells.size(); ++cell)
    ++ends[lowest(cell) + 1];
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  for (Index cell = 0; cell < cells.size(); ++cell)
    order[ends[lowest(cell)]++] = cell;

  std::vector<std::pair<Tuple<Index, K + 1>, Index>> bucket;
  Index kept = 0;
  for (Index vertex = 0, next = 0; vertex < vertices; ++vertex) {
    bucket.clear();
    for (; next < ends[vertex]; ++next)
      bucket.emplace_back(sorted(cells[order[next]]), order[next]);
    std::sort(bucket.begin(), bucket.end());
    for (Index i = 0; i < bucket.size(); ++i)
      if (i == 0 || bucket[i].first != bucket[i - 1].first)
        order[kept++] = bucket[i].second;
  }
  order.resize(kept);
  return order;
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
  std::vector<Index> seen_from(mesh.points.size(), none), link;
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
  struct Side {
    Tuple<Index, K> facet;
    Index cell;
    int opposite;
  };
  std::vector<Side> sides;
  for (Index vertex = 0; vertex < mesh.points.size(); ++vertex) {
    sides.clear();
    for (const Index cell : mesh.stars[vertex]) {
      auto& [corners, neighbors] = mesh.cells[cell];
      if (repeats_corner<K>(corners)) {
        neighbors.fill(junction);
        continue;
      }
      const Tuple<Index, K + 1> rising = sorted(corners);
      if (rising[0] != vertex && rising[1] != vertex)
        continue;
      const int first = rising[0] == vertex ? 1 : 0, last = first * K;
      for (int skipped = first; skipped <= last; ++skipped) {
        Side& side = sides.emplace_back();
        for (int i = 0; i < K; ++i)
          side.facet[i] = rising[i + (i >= skipped)];
        side.cell = cell;
        side.opposite = Spot<K>::slot(corners, rising[skipped]);
      }
    }
    const auto is_before = [](const Side& a, const Side& b) {
      for (int i = 1; i < K - 1; ++i)
        if (a.facet[i] != b.facet[i])
          return a.facet[i] < b.facet[i];
      return a.facet[K - 1] < b.facet[K - 1];
    };
    std::sort(sides.begin(), sides.end(), is_before);
    for (Index begin = 0, end = 0; begin < sides.size(); begin = end) {
      while (end < sides.size() && !is_before(sides[begin], sides[end]))
        ++end;
      for (Index i = begin; i < end; ++i)
        mesh.cells[sides[i].cell].neighbors[sides[i].opposite] =
            end - begin == 1   ? boundary
            : end - begin == 2 ? sides[begin + end - 1 - i].cell
                               : junction;
    }
  }
}

template <int K, int N>
void mark_flat_cells(Complex<K, N>& mesh) {
  mesh.is_flat.assign(mesh.cells.size(), false);
  for (Index cell = 0; cell < mesh.cells.size(); ++cell) {
    const Vector<N>& first = mesh.points[mesh.cells[cell].corners[0]];
    Matrix<N, K> edges = edge_matrix(mesh.corners_from(cell, first));
    const double size = edges.cwiseAbs().maxCoeff();
    edges *= 1 / size;
    double volume = 0;
    if constexpr (K == N)
      volume = std::abs(edges.determinant());
    else
      volume = edges.col(0).cross(edges.col(1)).cwiseAbs().maxCoeff();
    if (!(volume > 1e-13))
      mesh.is_flat[cell] = true;
  }
}

template <int K, int N>
void mark_vertices(Complex<K, N>& mesh) {
  using Mesh = Complex<K, N>;
  mesh.marks.assign(mesh.points.size(), 0);
  for (Index cell = 0; cell < mesh.cells.size(); ++cell) {
    const auto& [corners, neighbors] = mesh.cells[cell];
    for (int i = 0; i <= K; ++i) {
      unsigned marks = is_cell(neighbors[i]) ? 0 : Mesh::on_wall;
      if constexpr (K < N) {
        if (neighbors[i] == junction || mesh.is_flat[cell]) {
          marks |= Mesh::on_crease;
        } else if (neighbors[i] < cell) {
          const Index a = corners[(i + 1) % 3], b = corners[(i + 2) % 3];
          const auto& far = mesh.cells[neighbors[i]].corners;
          const auto normal = [&](Index apex) -> Vector<N> {
            return (mesh.points[b] - mesh.points[a]).cross(mesh.points[apex] - mesh.points[a]);
          };
          const Vector<N> here = normal(corners[i]),
                          there = normal(far[0] ^ far[1] ^ far[2] ^ a ^ b);
          // Below 0.1 radians, projecting from one face to the next is as good as unfolding.
          if (!(-here.dot(there) > 0.995 * std::sqrt(here.squaredNorm() * there.squaredNorm())))
            marks |= Mesh::on_crease;
        }
      }
      for (int j = 0; marks != 0 && j <= K; ++j)
        if (j != i)
          mesh.marks[corners[j]] |= static_cast<std::uint8_t>(marks);
    }
  }
}

} // namespace CGAL::Ordered_upwind::internal

#endif
