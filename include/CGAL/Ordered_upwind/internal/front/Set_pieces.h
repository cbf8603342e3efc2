// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_FRONT_SET_PIECES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_FRONT_SET_PIECES_H

#include <CGAL/Ordered_upwind/Field.h>
#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/support/barycentric.h>
#include <CGAL/Ordered_upwind/internal/support/text.h>

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The set that travel leads to or comes from, cut into simplices that each lie in one cell.
template <int K, int N>
struct Set_pieces {
  /// What one call added to the set.
  struct Part {
    Field<N, double> exit_cost;
    int label;
    std::optional<Vector<N>> point; ///< as the user gave it, so that paths end exactly there
  };

  /// A simplex on a face between cells is listed in each of them, under one `serial`.
  struct Piece {
    Index cell, part, serial;
    int size;
    Tuple<Numbers<K + 1>, K + 1> corners; ///< barycentric, in the cell's order
    Numbers<K + 1> values;

    double least_value() const { return *std::min_element(values.begin(), values.end()); }
  };

  std::vector<Part> parts;
  std::vector<Piece> pieces;
  bool has_loose_parts = false;             ///< points or polylines, which need not follow the mesh
  bool has_points_between_vertices = false; ///< set by `sort()`
  bool is_all_points = false;               ///< so is this
  double least_value = 0;                   ///< and this

  double exit_cost(Index part, const Place<N>& place) const {
    const double value = parts[part].exit_cost(place);
    if (!(std::abs(value) <= 1e100))
      throw Set_error("the exit cost " + text(value) + " at " + text(place.point) +
                      " is not finite, or beyond 1e100");
    return value;
  }

  void sort() {
    std::stable_sort(pieces.begin(), pieces.end(),
                     [](const Piece& a, const Piece& b) { return a.cell < b.cell; });
    has_points_between_vertices =
        std::any_of(pieces.begin(), pieces.end(),
                    [&](const Piece& piece) { return is_point_between_vertices(piece); });
    is_all_points =
        std::all_of(pieces.begin(), pieces.end(), [](const Piece& p) { return p.size == 1; });
    least_value = infinity;
    for (const Piece& piece : pieces)
      least_value = std::min(least_value, piece.least_value());
  }

  bool is_point_between_vertices(const Piece& piece) const {
    return parts[piece.part].point && has_several(support(piece.corners[0]));
  }

  /// Needs `sort()`.
  auto pieces_in(Index cell) const {
    const auto begin = std::partition_point(pieces.begin(), pieces.end(),
                                            [&](const Piece& piece) { return piece.cell < cell; });
    return boost::make_iterator_range(
        begin, std::find_if(begin, pieces.end(), [&](const Piece& p) { return p.cell != cell; }));
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
