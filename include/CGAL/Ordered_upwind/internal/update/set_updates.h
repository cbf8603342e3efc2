// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_SET_UPDATES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_SET_UPDATES_H

#include <CGAL/Ordered_upwind/internal/front/Set_pieces.h>
#include <CGAL/Ordered_upwind/internal/front/Step.h>
#include <CGAL/Ordered_upwind/internal/medium/Local_weight.h>
#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>
#include <CGAL/Ordered_upwind/internal/support/inlining.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>
#include <CGAL/Ordered_upwind/internal/update/Interpolant.h>
#include <CGAL/Ordered_upwind/internal/update/Minimum.h>
#include <CGAL/Ordered_upwind/internal/update/Updates.h>

#include <algorithm>

// Steps straight to the set.

namespace CGAL::Ordered_upwind::internal {

/// The name of a corner of a piece: the number of its vertex, or else one with the top bit set.
template <class Piece, int K>
Index anchor_of(const Piece& piece, int corner, const Spot<K>& spot) {
  return spot.size == 1 ? spot.vertices[0]
                        : (1U << 31U) + 8 * piece.serial + static_cast<Index>(corner);
}

/// Takes the step of no length if the origin is on the piece.
template <int K, int N, class Profile>
bool is_on_piece(Updates<K, N, Profile>& updates, const Chart<K, N>& chart,
                 const typename Set_pieces<K, N>::Piece& piece,
                 const Tuple<Vector<K>, K + 1>& corners) {
  const auto& view = updates.view;
  const Numbers<K + 1> z = nearest_on_face(corners, first_bits(piece.size));
  if (piece.size <= K && combine(corners, z).norm() > tolerance::position * chart.size())
    return false;
  const Place<N> place = view.atlas.place(chart, view.atlas.origin().in(chart.vertices));
  Step<K, N> candidate;
  candidate.value = view.state.set.exit_cost(piece.part, place);
  candidate.label = view.state.set.parts[piece.part].label;
  candidate.foot = view.atlas.origin();
  candidate.home = chart.cell;
  candidate.part = piece.part;
  updates.strip.legs.clear();
  if (candidate.value < updates.best.value ||
      (candidate.value == updates.best.value && !updates.best.is_on_set()))
    updates.keep(candidate);
  return true;
}

/// From the face of a piece that leaves out one of its `corners`.
template <int K, int N, class Profile>
Lead<K> from_piece_facet(Updates<K, N, Profile>& updates, const Chart<K, N>& start,
                         const Chart<K, N>& chart, const typename Set_pieces<K, N>::Piece& piece,
                         const Tuple<Vector<K>, K + 1>& corners, int skipped) {
  const auto& view = updates.view;
  const Mask mask = first_bits(std::min(piece.size, K));
  Tuple<Vector<K>, K> points;
  Numbers<K> values;
  for (int j = 0; j < K; ++j) {
    points[j] = corners[j + (j >= skipped)];
    values[j] = piece.values[j + (j >= skipped)];
  }
  const auto foot_at = [&](const Numbers<K>& z) {
    Numbers<K + 1> in_cell{};
    for (int j = 0; j < K; ++j)
      for (int i = 0; i <= K; ++i)
        in_cell[i] += z[j] * piece.corners[j + (j >= skipped)][i];
    return Spot<K>(view.mesh.cells[chart.cell].corners, in_cell);
  };
  const auto walk_to = [&](const Numbers<K>& z) {
    const Vector<K> step = combine(points, z);
    return !step.isZero(0) &&
           updates.strip.walk(view.atlas,
                              view.atlas.origin().lies_in(chart.vertices) ? chart : start, step,
                              foot_at(z));
  };

  // Start from the nearest point; then, unless it is uniform, weigh the step that was found.
  Numbers<K> z = nearest_on_face(points, mask);
  for (int round = view.medium.is_uniform() || piece.size == 1 ? 1 : 0;; ++round) {
    if (combine(points, z).isZero(0) || (!view.medium.is_uniform() && !walk_to(z)))
      return {};
    const Local_weight<K, N, Profile> weight(view.medium, view.atlas, updates.strip,
                                             combine(points, z));
    if (weight.profile == nullptr)
      return {};
    const Interpolant<K, Profile> model(*weight.profile, points, values);
    const Minimum<K, Profile> minimum(model, weight.pull, z, mask, mask);
    z = minimum.coordinates;
    if (round == 0 && minimum.moved > 0)
      continue;
    Lead<K> result{minimum.value(), minimum.step, minimum.beyond, false};
    if (view.medium.is_uniform() && !(result.value < updates.best.value + updates.slack))
      return result;
    if (!walk_to(z))
      return {};
    Step<K, N> candidate;
    candidate.foot = foot_at(z);
    candidate.part = piece.part;
    candidate.label = view.state.set.parts[piece.part].label;
    candidate.cost = updates.strip.cost(view.medium, view.atlas, minimum.step,
                                        weight.is_rough ? 0 : minimum.cost);
    const Place<N> place = view.atlas.place(chart, candidate.foot.in(chart.vertices));
    result.value = candidate.value = view.state.set.exit_cost(piece.part, place) + candidate.cost;
    if (const int j = nearest_corner(z); z[j] == 1 && (piece.size == 1 || minimum.is_held_back()))
      candidate.anchor = anchor_of(piece, j, candidate.foot);
    updates.offer(candidate, minimum.step, minimum.gradient(), minimum.step);
    return result;
  }
}

/// From a piece of the set in `chart`, which a ray from `start` has come to.
template <int K, int N, class Profile>
CGAL_ORDERED_UPWIND_OUT_OF_LINE Lead<K>
from_piece(Updates<K, N, Profile>& updates, const Chart<K, N>& start, const Chart<K, N>& chart,
           const typename Set_pieces<K, N>::Piece& piece) {
  const auto& view = updates.view;
  const auto& stored = view.mesh.cells[chart.cell].corners;
  Tuple<Vector<K>, K + 1> corners;
  for (int j = 0; j <= K; ++j)
    corners[j] = combine(chart.points, Spot<K>(stored, piece.corners[j]).in(chart.vertices));
  if (view.atlas.origin().lies_in(chart.vertices) && is_on_piece(updates, chart, piece, corners))
    return {updates.best.value};
  // A piece that fills its cell is met on one of its facets.
  Lead<K> lowest;
  for (int skipped = piece.size > K ? 0 : K; skipped <= K; ++skipped)
    if (const Lead<K> lead = from_piece_facet(updates, start, chart, piece, corners, skipped);
        lead.value < lowest.value)
      lowest = lead;
  return lowest;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
