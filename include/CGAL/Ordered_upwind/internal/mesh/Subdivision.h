// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MESH_SUBDIVISION_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MESH_SUBDIVISION_H

#include <CGAL/Ordered_upwind/Place.h>
#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/mesh/Bisection.h>
#include <CGAL/Ordered_upwind/internal/mesh/Complex.h>
#include <CGAL/Ordered_upwind/internal/mesh/connect.h>
#include <CGAL/Ordered_upwind/internal/mesh/cut_walls.h>
#include <CGAL/Ordered_upwind/internal/mesh/marks.h>
#include <CGAL/Ordered_upwind/internal/support/barycentric.h>

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// A mesh that has come from the user's by bisections. The user's mesh is its root, whose vertices
/// keep their numbers.
template <int K, int N>
class Subdivision {
public:
  /// The root itself.
  explicit Subdivision(const Complex<K, N>& root) : root_(root) {}

  /// \param on_split is called with the number of each cell of `coarse`, its parts, and the number
  /// that the first of those gets
  template <class On_split>
  Subdivision(const Subdivision& coarse, const Bisection<K, N>& bisection, const On_split& on_split)
      : root_(coarse.root_), spots_(coarse.spots_) {
    const Complex<K, N>& old = coarse.mesh();
    own_.points.reserve(old.points.size() + bisection.edges.size());
    own_.points.assign(old.points.begin(), old.points.end());
    spots_.reserve(spots_.size() + bisection.edges.size());
    for (const auto& [low, high] : bisection.edges) {
      own_.points.push_back(old.points[low] + (old.points[high] - old.points[low]) / 2);
      spots_.push_back(blend(in_root(low), in_root(high), 0.5));
    }
    std::vector<Tuple<Index, K + 1>> parts;
    own_.cells.reserve(4 * old.cells.size());
    roots_.reserve(own_.cells.capacity());
    for (Index cell = 0; cell < old.number_of_cells(); ++cell) {
      bisection.split(old.cells[cell].corners, parts);
      if (own_.cells.size() + parts.size() >= Complex<K, N>::cell_limit)
        throw Mesh_error("the refined mesh has too many cells: " + std::to_string(roots_.size()));
      on_split(cell, parts, own_.number_of_cells());
      for (const auto& part : parts) {
        own_.cells.push_back({part, {}});
        roots_.push_back(coarse.root_of(cell));
      }
    }
    connect();
  }

  const Complex<K, N>& root() const { return root_; }
  const Complex<K, N>& mesh() const { return is_root() ? root_ : own_; }
  bool is_root() const { return roots_.empty(); }

  /// The cell of the root that holds a cell.
  Index root_of(Index cell) const { return is_root() ? cell : roots_[cell]; }

  Spot<K> in_root(const Spot<K>& spot) const {
    Spot<K> result;
    for (int j = 0; j < spot.size; ++j)
      result.add(in_root(spot.vertices[j]), spot.coordinates[j]);
    return result;
  }

  /// A place as weights and exit costs know it.
  Place<N> in_root(Place<N> place) const {
    place.cell = root_of(static_cast<Index>(place.cell));
    const auto& corners = root_.cells[place.cell].corners;
    Numbers<K + 1> sum{};
    for (std::size_t j = 0; j <= K; ++j) {
      const Numbers<K + 1> corner = in_root(static_cast<Index>(place.vertices[j])).in(corners);
      for (int i = 0; i <= K; ++i)
        sum[i] += place.coordinates[j] * corner[i];
    }
    place.vertices.back() = corners[0]; // on a surface
    std::copy(corners.begin(), corners.end(), place.vertices.begin());
    std::copy(sum.begin(), sum.end(), place.coordinates.begin());
    return place;
  }

  /// The inverse of `in_root()`.
  Spot<K> locate(const Spot<K>& spot) const {
    if (spot.size == 1 || is_root())
      return spot;
    const Index home = root_.cell_at(spot, spot);
    const auto& frame = root_.cells[home].corners;
    const Numbers<K + 1> wanted = spot.in(frame);
    Spot<K> best(spot.vertices[nearest_corner(spot.coordinates)]);
    double deepest = -infinity;
    const auto [first, end] = std::equal_range(roots_.begin(), roots_.end(), home);
    for (auto part = first; part != end; ++part) {
      const auto& corners = own_.cells.data()[part - roots_.begin()].corners;
      Matrix<K + 1> columns;
      for (int j = 0; j <= K; ++j)
        columns.col(j) = Vector<K + 1>::Map(in_root(corners[j]).in(frame).data());
      Numbers<K + 1> found;
      auto solved = Vector<K + 1>::Map(found.data());
      solved = columns.inverse() * Vector<K + 1>::Map(wanted.data());
      if (solved.allFinite() && solved.minCoeff() > deepest) {
        deepest = solved.minCoeff();
        best = {corners, snapped(found, tolerance::hair)};
      }
    }
    return best;
  }

private:
  Spot<K> in_root(Index vertex) const {
    return vertex < root_.number_of_vertices() ? Spot<K>(vertex)
                                               : spots_[vertex - root_.number_of_vertices()];
  }

  void connect() {
    find_stars(own_);
    find_neighbors(own_);
    if (std::any_of(root_.cells.begin(), root_.cells.end(), has_sealed_wall)) {
      for (const Index original :
           cut_walls(own_, [&](Index cell, int facet) { return is_sealed(cell, facet); }))
        spots_.push_back(in_root(original));
      find_stars(own_);
    }
    find_links(own_);
    mark_all(own_);
    own_.fingerprint = root_.fingerprint;
  }

  static bool has_sealed_wall(const typename Complex<K, N>::Cell& cell) {
    return std::count(cell.neighbors.begin(), cell.neighbors.end(), sealed) > 0;
  }

  /// Whether a facet is on a wall that has the same vertices on both sides, and so was joined.
  bool is_sealed(Index cell, int facet) const {
    const auto& [corners, neighbors] = root_.cells[roots_[cell]];
    const Spot<K> middle(own_.cells[cell].corners,
                         at_centre<K + 1>(first_bits(K + 1) & ~bit(facet)));
    const Mask face = support(in_root(middle).in(corners));
    for (int i = 0; i <= K; ++i)
      if (!has(face, i) && neighbors[i] == sealed)
        return true;
    return false;
  }

  const Complex<K, N>& root_;
  Complex<K, N> own_;
  Array<Spot<K>> spots_; // of the added vertices, in the root
  Array<Index> roots_;   // of each cell; they rise
};

} // namespace CGAL::Ordered_upwind::internal

#endif
