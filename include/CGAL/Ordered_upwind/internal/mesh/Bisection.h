// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MESH_BISECTION_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MESH_BISECTION_H

#include <CGAL/Ordered_upwind/internal/mesh/Complex.h>
#include <CGAL/Ordered_upwind/internal/mesh/Spot.h>
#include <CGAL/Ordered_upwind/internal/support/barycentric.h>
#include <CGAL/Ordered_upwind/internal/support/indices.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

#include <boost/container/static_vector.hpp>

namespace CGAL::Ordered_upwind::internal {

/// Halves some edges of a mesh, and says what becomes of its simplices.
///
/// Every simplex is halved along its chosen edges from the longest to the shortest. So two cells
/// cut the face between them alike, in any dimension.
template <int K, int N>
class Bisection {
public:
  using Corners = Tuple<Index, K + 1>;
  struct Edge {
    Index low, high;
  };

  /// The halved edges. Their middles follow the mesh's vertices in this order.
  std::vector<Edge> edges;

  /// A triangle with a halved edge has its longest one halved too, which keeps its angles from
  /// shrinking round after round.
  /// \param is_chosen for each cell
  /// \param is_thorough whether those have all their edges halved, or just the longest
  Bisection(const Complex<K, N>& mesh, const std::vector<bool>& is_chosen, bool is_thorough)
      : mesh_(mesh), middles_(mesh.links.items.size(), none) {
    for (Index cell = 0; cell < mesh.number_of_cells(); ++cell)
      if (is_chosen[cell])
        choose_in(mesh.cells[cell].corners, is_thorough);
    const bool is_whole =
        K == 2 && std::find(is_chosen.begin(), is_chosen.end(), false) == is_chosen.end();
    while (!is_whole && !edges.empty()) {
      const Edge edge = edges.back();
      edges.pop_back();
      choose_around(edge);
    }
    edges.clear();
    for (Index low = 0; low < mesh.number_of_vertices(); ++low)
      for (Index item = mesh.links.starts[low]; item < mesh.links.starts[low + 1]; ++item)
        if (middles_[item] != none) {
          middles_[item] = static_cast<Index>(mesh.points.size() + edges.size());
          edges.push_back({low, mesh.links.items[item]});
        }
  }

  /// Sets `parts` to the cells that a cell becomes. They keep its orientation.
  void split(const Corners& cell, std::vector<Corners>& parts) const {
    parts.assign(1, cell);
    for (const Cut& cut : cuts_in(cell))
      for (std::size_t i = 0, count = parts.size(); i < count; ++i) {
        Corners early = parts[i], late = early;
        std::replace(early.begin(), early.end(), cut.edge.high, cut.middle);
        std::replace(late.begin(), late.end(), cut.edge.low, cut.middle);
        if (early != parts[i] && late != parts[i]) {
          parts[i] = early;
          parts.push_back(late);
        }
      }
  }

  /// The same for any simplex in a cell. Each part lies in one part of the cell, or between some.
  std::vector<std::vector<Spot<K>>> split(const Corners& cell, std::vector<Spot<K>> simplex) const {
    std::vector<std::vector<Spot<K>>> parts{std::move(simplex)};
    for (const Cut& cut : cuts_in(cell))
      for (std::size_t i = 0; i < parts.size(); ++i) {
        while (split_across(cut, parts, i)) {
        }
        for (Spot<K>& corner : parts[i])
          corner = moved(corner, cut);
      }
    return parts;
  }

private:
  struct Cut {
    Edge edge;
    Index middle;
    double square;
  };
  using Cuts = boost::container::static_vector<Cut, K*(K + 1) / 2>;

  static Edge between(Index a, Index b) { return {std::min(a, b), std::max(a, b)}; }

  Index item(const Edge& edge) const {
    const auto link = mesh_.links[edge.low];
    return static_cast<Index>(std::find(link.begin(), link.end(), edge.high) -
                              mesh_.links.items.data());
  }

  double square(const Edge& edge) const {
    return (mesh_.points[edge.high] - mesh_.points[edge.low]).squaredNorm();
  }

  /// Of two equal edges, the one that is numbered later.
  Edge longer(const Edge& a, const Edge& b) const {
    return std::tuple(square(a), a.low, a.high) > std::tuple(square(b), b.low, b.high) ? a : b;
  }

  void choose(const Edge& edge) {
    if (edge.low != edge.high && std::exchange(middles_[item(edge)], 0) == none)
      edges.push_back(edge);
  }

  void choose_in(const Corners& corners, bool is_thorough) {
    Edge longest = between(corners[0], corners[1]);
    for (int i = 0; i < K; ++i)
      for (int j = i + 1; j <= K; ++j)
        if (const Edge edge = between(corners[i], corners[j]); is_thorough)
          choose(edge);
        else
          longest = longer(longest, edge);
    choose(longest);
  }

  void choose_around(const Edge& edge) {
    for (const Index cell : mesh_.stars[edge.low])
      if (const Corners& corners = mesh_.cells[cell].corners; Spot<K>(edge.high).lies_in(corners))
        for (const Index apex : corners)
          if (apex != edge.low && apex != edge.high)
            choose(longer(edge, longer(between(apex, edge.low), between(apex, edge.high))));
  }

  Cuts cuts_in(const Corners& corners) const {
    Cuts cuts;
    const auto is_earlier = [](const Cut& a, const Cut& b) {
      return std::tie(a.square, a.edge.low, a.edge.high) >
             std::tie(b.square, b.edge.low, b.edge.high);
    };
    for (int i = 0; i < K; ++i)
      for (int j = i + 1; j <= K; ++j)
        if (const Edge edge = between(corners[i], corners[j]); edge.low != edge.high)
          if (const Index middle = middles_[item(edge)]; middle != none) {
            const Cut cut{edge, middle, square(edge)};
            cuts.insert(std::upper_bound(cuts.begin(), cuts.end(), cut, is_earlier), cut);
          }
    return cuts;
  }

  /// Positive on the side of the edge's lower vertex.
  static double side(const Spot<K>& spot, const Cut& cut) {
    const double difference = spot.share_of(cut.edge.low) - spot.share_of(cut.edge.high);
    return std::abs(difference) < tolerance::position ? 0 : difference;
  }

  /// Parts a simplex at one of its edges that crosses the cut. \returns whether it has one
  static bool split_across(const Cut& cut, std::vector<std::vector<Spot<K>>>& parts,
                           std::size_t which) {
    std::vector<Spot<K>>& own = parts[which];
    for (std::size_t i = 0; i < own.size(); ++i)
      for (std::size_t j = 0; j < own.size(); ++j)
        if (const double above = side(own[i], cut), below = side(own[j], cut);
            above > 0 && below < 0) {
          std::vector<Spot<K>> other = own;
          other[i] = own[j] = blend(own[i], own[j], above / (above - below));
          parts.push_back(std::move(other));
          return true;
        }
    return false;
  }

  /// The same point, by the vertices that there are after the cut.
  static Spot<K> moved(const Spot<K>& spot, const Cut& cut) {
    const double low = spot.share_of(cut.edge.low), high = spot.share_of(cut.edge.high);
    if (low == 0 || high == 0)
      return spot;
    const double rest = side(spot, cut);
    Spot<K> result;
    result.add(cut.middle, low + high - std::abs(rest));
    result.add(rest > 0 ? cut.edge.low : cut.edge.high, std::abs(rest));
    for (int j = 0; j < spot.size; ++j)
      if (spot.vertices[j] != cut.edge.low && spot.vertices[j] != cut.edge.high)
        result.add(spot.vertices[j], spot.coordinates[j]);
    return result;
  }

  const Complex<K, N>& mesh_;
  Array<Index> middles_; // for each item of the links of an edge's lower vertex
};

} // namespace CGAL::Ordered_upwind::internal

#endif
