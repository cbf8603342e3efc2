// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ENGINE_REFINED_ENGINE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ENGINE_REFINED_ENGINE_H

#include <CGAL/Ordered_upwind/internal/engine/Engine.h>
#include <CGAL/Ordered_upwind/internal/engine/Stage.h>
#include <CGAL/Ordered_upwind/internal/support/memory.h>

#include <utility>

namespace CGAL::Ordered_upwind::internal {

/// Answers questions about the user's mesh from a march on a finer one. So it looks at no state
/// but its own.
template <int K, int N>
class Refined_engine final : public Engine<K, N> {
public:
  const Stage<K, N> root, fine;

  Refined_engine(Stage<K, N> first, Stage<K, N> last)
      : root(std::move(first)), fine(std::move(last)) {
    this->warnings = root.engine->warnings;
    this->varies_in_time = root.engine->varies_in_time;
  }

  /// What the fine march says of the user's vertices.
  /// \param is_wanted tells those that may be shown
  template <class Is_wanted>
  std::shared_ptr<const March_state<K, N>> coarse_state(const Is_wanted& is_wanted) const {
    const Complex<K, N>& mesh = root.mesh();
    const auto state = std::make_shared<March_state<K, N>>(mesh.number_of_vertices());
    state->set = root.state->set;
    state->reset(mesh, {});
    state->sign = root.state->sign;
    state->max_value = root.state->max_value;
    state->has_run_out = fine.state->has_run_out;
    state->abandoned = fine.state->abandoned;
    state->warnings = fine.state->warnings;
    for (const Index vertex : fine.state->accepted()) {
      if (vertex >= mesh.number_of_vertices())
        continue;
      if (!is_wanted(vertex)) {
        state->has_run_out = false;
        continue;
      }
      state->store(vertex, step_of(vertex));
      state->accept(vertex);
    }
    return state;
  }

  Step<K, N> first_step(const March_state<K, N>&, const Spot<K>& spot) const override {
    const Spot<K> found = fine.subdivision->locate(spot);
    if (!fine.state->is_reached(found))
      return {};
    return found.size == 1 ? step_of(found.vertices[0])
                           : fine.engine->first_step(*fine.state, found);
  }

  Route<K> route(const March_state<K, N>&, const Spot<K>& spot,
                 const Finish& finish) const override {
    const Subdivision<K, N>& subdivision = *fine.subdivision;
    const Spot<K> found = subdivision.locate(spot);
    if (!fine.state->is_reached(found))
      return {};
    Route<K> result = fine.engine->route(*fine.state, found, finish);
    for (auto& leg : result.legs)
      leg = {subdivision.root_of(leg.cell), subdivision.in_root(leg.from),
             subdivision.in_root(leg.to), leg.cost};
    return result;
  }

  std::optional<Vector<N>> unresolved_place(const March_state<K, N>&) const override { return {}; }

  void look_again(March_state<K, N>& state, Index count, bool is_quick) const override {
    root.engine->look_again(state, count, is_quick);
  }

  void march(March_state<K, N>& state, const Watch& watch) const override {
    root.engine->march(state, watch);
  }

  std::shared_ptr<const Engine<K, N>> on(const Subdivision<K, N>& subdivision) const override {
    return root.engine->on(subdivision);
  }

  std::optional<double> weight(Index cell, const Spot<K>& spot,
                               const Vector<N>& direction) const override {
    return root.engine->weight(cell, spot, direction);
  }

  bool is_in_obstacle(const Spot<K>& spot, double time) const override {
    return root.engine->is_in_obstacle(spot, time);
  }

private:
  Step<K, N> step_of(Index vertex) const {
    Step<K, N> step;
    static_cast<Record<N>&>(step) = (*fine.state)[vertex];
    step.foot = fine.subdivision->in_root(fine.state->foot(vertex));
    return step;
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
