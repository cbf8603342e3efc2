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
      const Index swap =
          (items[j - 1] ^ items[j]) & (0U - static_cast<Index>(items[j] < items[j - 1]));
      items[j - 1] ^= swap;
      items[j] ^= swap;
    }
  return items;
}

/// Finds equal faces among the few around one vertex, by hashing. Sorting them takes longer.
template <int Size>
class Face_matcher {
public:
  void restart(std::size_t most_faces) {
    for (bits_ = 4; (std::size_t(1) << bits_) < 3 * most_faces;)
      ++bits_;
    slots_.resize(std::max(slots_.size(), std::size_t(1) << bits_));
    ++round_;
  }

  /// The item that came first with these sorted vertices, of which the first is always the same.
  Index first_item(const Tuple<Index, Size>& face, Index item) {
    std::uint32_t hash = 0;
    for (int i = 1; i < Size; ++i)
      hash = (hash + face[i]) * 0x9E3779B1U;
    for (std::uint32_t at = hash >> (32 - bits_);; at = (at + 1) & ((1U << bits_) - 1)) {
      Slot& slot = slots_[at];
      if (slot.round != round_) {
        slot = {face, item, round_};
        return item;
      }
      Index difference = 0;
      for (int i = 1; i < Size; ++i)
        difference |= slot.face[i] ^ face[i];
      if (difference == 0)
        return slot.item;
    }
  }

private:
  struct Slot {
    Tuple<Index, Size> face;
    Index item, round;
  };
  std::vector<Slot> slots_;
  Index round_ = 0;
  unsigned bits_ = 0;
};

/// Gives the mesh its cells in the order of their lowest corners, less those that repeat an earlier
/// one, and puts their `handles` in the same order.
template <int K, int N, class Handle>
void sort_cells(Complex<K, N>& mesh, const Array<Tuple<Index, K + 1>>& listed,
                Array<Handle>& handles) {
  Array<Index> ends(mesh.points.size() + 1, 0);
  for (const auto& corners : listed)
    ++ends[sorted(corners)[0] + 1];
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  mesh.cells.resize(listed.size());
  Array<Handle> moved = handles;
  for (Index cell = 0; cell < listed.size(); ++cell) {
    const Index at = ends[sorted(listed[cell])[0]]++;
    mesh.cells[at].corners = listed[cell];
    moved[at] = handles[cell];
  }

  Face_matcher<K + 1> matcher;
  Index kept = 0;
  for (Index cell = 0, lowest = none; cell < listed.size(); ++cell) {
    const Tuple<Index, K + 1> rising = sorted(mesh.cells[cell].corners);
    if (std::exchange(lowest, rising[0]) != rising[0])
      matcher.restart(ends[lowest] - cell);
    if (matcher.first_item(rising, cell) == cell) {
      mesh.cells[kept].corners = mesh.cells[cell].corners;
      moved[kept++] = moved[cell];
    }
  }
  mesh.cells.resize(kept);
  moved.erase(moved.begin() + kept, moved.end());
  handles = std::move(moved);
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
