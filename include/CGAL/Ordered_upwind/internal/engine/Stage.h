// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ENGINE_STAGE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ENGINE_STAGE_H

#include <CGAL/Ordered_upwind/internal/engine/Engine.h>
#include <CGAL/Ordered_upwind/internal/front/March_state.h>
#include <CGAL/Ordered_upwind/internal/front/Set_pieces.h>
#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/mesh/Bisection.h>
#include <CGAL/Ordered_upwind/internal/mesh/Subdivision.h>
#include <CGAL/Ordered_upwind/internal/support/memory.h>

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// A problem that is solved on a subdivision of the user's mesh.
template <int K, int N>
struct Stage {
  std::shared_ptr<const Subdivision<K, N>> subdivision;
  std::shared_ptr<const Engine<K, N>> engine;
  std::shared_ptr<const March_state<K, N>> state;

  const Complex<K, N>& mesh() const { return subdivision->mesh(); }
};

/// Lists the parts of a piece of the set in the parts of its cell that hold them.
template <int K, int N>
class Piece_splitter {
  using Piece = typename Set_pieces<K, N>::Piece;

public:
  std::vector<Piece> pieces; ///< without their values

  /// \param first the number of the first of `cells`, which `corners` have become
  void split(const Bisection<K, N>& bisection, const Piece& piece,
             const Tuple<Index, K + 1>& corners, const std::vector<Tuple<Index, K + 1>>& cells,
             Index first) {
    std::vector<Spot<K>> whole(static_cast<std::size_t>(piece.size));
    for (int j = 0; j < piece.size; ++j)
      whole.data()[j] = {corners, piece.corners[j]};
    Index count = 0;
    for (const auto& part : bisection.split(corners, whole)) {
      Piece next = piece;
      next.serial = serials_.try_emplace({piece.serial, count++}, serials_.size()).first->second;
      next.cell = first;
      for (const auto& cell : cells) {
        if (std::all_of(part.begin(), part.end(),
                        [&](const Spot<K>& corner) { return corner.lies_in(cell); })) {
          for (int j = 0; j <= K; ++j)
            next.corners[j] = part.data()[j < piece.size ? j : 0].in(cell);
          pieces.push_back(next);
        }
        ++next.cell;
      }
    }
  }

private:
  std::map<std::pair<Index, Index>, Index> serials_;
};

/// Solves the problem of a stage again, after a bisection of its mesh.
/// \param root the stage of the user's mesh
/// \param max_value where the march stops
/// \param judged how many of the first vertices are looked at again afterwards
/// \param is_quick see `Engine::look_again()`
template <int K, int N>
Stage<K, N> next_stage(const Stage<K, N>& root, const Stage<K, N>& stage,
                       const Bisection<K, N>& bisection, double max_value, Index judged,
                       bool is_quick, const Watch& watch) {
  Piece_splitter<K, N> splitter;
  auto piece = stage.state->set.pieces.begin();
  const auto finer = std::make_shared<const Subdivision<K, N>>(
      *stage.subdivision, bisection, [&](Index cell, const auto& parts, Index first) {
        for (; piece != stage.state->set.pieces.end() && piece->cell == cell; ++piece)
          splitter.split(bisection, *piece, stage.mesh().cells[cell].corners, parts, first);
      });

  const auto state = std::make_shared<March_state<K, N>>(finer->mesh().number_of_vertices());
  state->sign = root.state->sign;
  state->max_value = max_value;
  Set_pieces<K, N>& set = state->set;
  set.has_loose_parts = root.state->set.has_loose_parts;
  set.parts = root.state->set.parts;
  for (auto& part : set.parts)
    if (const Variation variation = part.exit_cost.variation(); variation != Variation::none)
      part.exit_cost = {[finer, exit_cost = part.exit_cost](const Place<N>& place) {
                          return exit_cost(finer->in_root(place));
                        },
                        variation};
  set.pieces = std::move(splitter.pieces);
  const Atlas<K, N> atlas(finer->mesh(), 1);
  for (auto& added : set.pieces)
    for (int j = 0; j <= K; ++j)
      added.values[j] =
          set.exit_cost(added.part, atlas.place(atlas.chart(added.cell), added.corners[j]));
  set.sort();

  auto engine = root.engine->on(*finer);
  engine->march(*state, watch);
  engine->look_again(*state, judged, is_quick);
  return {finer, std::move(engine), state};
}

} // namespace CGAL::Ordered_upwind::internal

#endif
