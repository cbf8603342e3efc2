// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_CELL_SEARCH_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_CELL_SEARCH_H

#include <CGAL/Ordered_upwind/internal/front/Node_state.h>
#include <CGAL/Ordered_upwind/internal/front/Step.h>
#include <CGAL/Ordered_upwind/internal/medium/Cell_profiles.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_pattern.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>
#include <CGAL/Ordered_upwind/internal/update/Front_view.h>
#include <CGAL/Ordered_upwind/internal/update/Near_front_search.h>
#include <CGAL/Ordered_upwind/internal/update/Rough_cell.h>
#include <CGAL/Ordered_upwind/internal/update/Updates.h>
#include <CGAL/Ordered_upwind/internal/update/bent_steps.h>
#include <CGAL/Ordered_upwind/internal/update/crossings.h>

#include <algorithm>
#include <cstddef>

namespace CGAL::Ordered_upwind::internal {

/// Finds steps across rough cells, from any point of them. `Near_front_search` does the same where
/// the cells are smooth.
template <int K, int N, class Profile>
class Cell_search {
public:
  Cell_profiles<K, N, Profile> profiles;

  explicit Cell_search(Near_front_search<K, N, Profile>& search)
      : profiles(search.updates.view.medium, Fit::unbiased), search_(search),
        updates_(search.updates), view_(search.updates.view) {}

  Rough_cell<K, N> open(Index cell) const { return {view_.mesh, view_.nodes, view_.state, cell}; }

  /// The best step from a spot to the set, within a cell or two.
  const Step<K, N>& to_set(const Spot<K>& origin) {
    return updates_.find_best(origin, 0, [&] {
      search_.try_own_pieces();
      try_bent_steps();
    });
  }

  void try_bent_steps() { from_points_with_a_bend(updates_); }

  /// Offers the steps from the origin across its rough cells to the search's `updates`.
  /// \param ceiling only feet of a lower value count
  void try_patches(double ceiling) {
    for_each_own_cell([&](const Rough_cell<K, N>& rough, const auto& profile, Mask face) {
      const Vector<K> origin = rough.point(view_.atlas.origin());
      const auto try_crossing = [&](const Crossing<K>& crossing) {
        if (crossing.value - crossing.cost < ceiling && is_a_step(rough, crossing))
          offer(rough, crossing);
      };
      for (Slot slot = 0; slot < rough.size; ++slot)
        try_crossing(to_node(rough, profile, origin, slot));
      for (auto patch : rough.pattern.patches) {
        std::iter_swap(
            patch.slots.begin(),
            std::min_element(patch.slots.begin(), patch.slots.end(),
                             [&](Slot a, Slot b) { return rough[a].value < rough[b].value; }));
        if (!(rough[patch.slots[0]].value < infinity))
          continue;
        Patch_model<K> model;
        rough.fit(model, profile, patch, updates_.order);
        const Vector<K> to_first = rough.point(patch.slots[0]) - origin;
        if (has_several(model.known) && (has(face, patch.facet) || !holds(model, to_first)))
          if (const auto found = cross_to_patch<K>(profile, model, to_first, updates_.best.value))
            try_crossing(*found);
      }
    });
  }

  /// Offers the steps to the nodes of the origin's cells whose rank is below `limit`.
  /// \returns the node of the best step, if it is one of these
  Index try_nodes(Index limit) {
    Index best = none;
    for_each_own_cell([&](const Rough_cell<K, N>& rough, const auto& profile, Mask) {
      const Vector<K> origin = rough.point(view_.atlas.origin());
      for (Slot slot = 0; slot < rough.size; ++slot)
        if (view_.state.nodes.rank(rough.nodes[slot]) < limit &&
            offer(rough, to_node(rough, profile, origin, slot)))
          best = rough.nodes[slot];
    });
    return best;
  }

  /// Where the weight varies within cells, their centres only steer. The step is paid for at its
  /// own middle, which on a facet is taken just inside.
  CGAL_ORDERED_UPWIND_OUT_OF_LINE void
  reweigh(const Rough_cell<K, N>& rough, const Numbers<K + 1>& from, Crossing<K>& crossing) const {
    const Numbers<K + 1> to = rough.coordinates(crossing.slots, crossing.coordinates);
    const Numbers<K + 1> middle = blend(from, to, 0.5);
    const auto& medium = view_.medium;
    const double start = crossing.value - crossing.cost, time = start + crossing.cost / 2;
    const bool is_blocked =
        medium.is_on_fringe(rough.cell) &&
        medium.blocks(medium.atlas_at(time), own_chart(view_.mesh, rough.cell), from, to);
    typename Medium<K, N, Profile>::Scratch scratch;
    const Profile* profile =
        medium.at(rough.cell, blend(middle, at_centre<K + 1>(), tolerance::inside), scratch, time);
    double cost =
        profile == nullptr || is_blocked ? infinity : or_infinity((*profile)(crossing.step));
    if (medium.varies_in_time() &&
        std::abs(cost - crossing.cost) > 2 * threshold::mistimed_step * cost) {
      Atlas<K, N> atlas(view_.mesh, view_.state.sign);
      atlas.set_origin(Spot<K>(view_.mesh.cells[rough.cell].corners[0]));
      cost = duration(medium, atlas.chart(rough.cell), from, to, start, view_.state.set.least_value,
                      threshold::leg_accuracy);
    }
    if (crossing.cost > 0)
      crossing.slope *= cost / crossing.cost;
    crossing.value += cost - crossing.cost;
    crossing.cost = cost;
  }

  /// A crossing as the rest of the march knows steps. One of no length has no direction of its own.
  Step<K, N> as_step(const Rough_cell<K, N>& rough, const Crossing<K>& crossing) const {
    const Slot nearest = crossing.slots[nearest_corner(crossing.coordinates)];
    Step<K, N> step;
    step.value = crossing.value;
    step.cost = crossing.cost;
    step.label = rough[nearest].label;
    step.home = rough.cell;
    step.foot = Spot<K>(view_.mesh.cells[rough.cell].corners,
                        rough.coordinates(crossing.slots, crossing.coordinates));
    if (crossing.cost > 0) {
      step.gradient = rough.in_space(-crossing.slope);
      step.direction = rough.in_space(crossing.step.normalized());
    } else if (rough[nearest].origin != Node<N>::on_set) {
      step.gradient = rough[nearest].gradient.template cast<double>();
      step.direction = -step.gradient.normalized();
    }
    return step;
  }

private:
  /// Calls `function(rough cell, profile, face)`, with the face of the cell that holds the origin.
  template <class Function>
  void for_each_own_cell(const Function& function) {
    const Spot<K>& origin = view_.atlas.origin();
    if (view_.atlas.clock.is_set())
      profiles.time = view_.atlas.clock.at(view_.atlas.clock.place);
    view_.mesh.for_each_cell_at(origin, [&](Index cell) {
      if (view_.nodes.is_rough(cell))
        if (const auto* profile = profiles.of(cell))
          function(open(cell), *profile, support(origin.in(view_.mesh.cells[cell].corners)));
    });
  }

  template <class Quick>
  static Crossing<K> to_node(const Rough_cell<K, N>& rough, const Quick& profile,
                             const Vector<K>& origin, Slot slot) {
    const Vector<K> step = rough.point(slot) - origin;
    return cross_to_node(slot, rough[slot].value, step, slope_of(profile, step));
  }

  static bool holds(const Patch_model<K>& patch, const Vector<K>& to_first) {
    Tuple<Vector<K>, K> points;
    for (int j = 0; j < K; ++j)
      points[j] = to_first + patch.points[j];
    return combine(points, nearest_to_origin(points)).norm() <=
           tolerance::inside * patch.points[1].norm();
  }

  static bool is_a_step(const Rough_cell<K, N>& rough, const Crossing<K>& crossing) {
    return crossing.step.norm() > tolerance::position * rough.point(1).norm();
  }

  bool offer(const Rough_cell<K, N>& rough, Crossing<K> crossing) {
    if (!(crossing.value < updates_.best.value) || !is_possible(crossing.cost))
      return false;
    const Chart<K, N> chart = view_.atlas.chart(rough.cell);
    const Numbers<K + 1> from = view_.atlas.origin().in(chart.vertices);
    if (view_.medium.varies_in_cells())
      reweigh(rough, from, crossing);
    if (!(crossing.value < updates_.best.value))
      return false;
    updates_.strip.legs.assign(
        1, {chart, from, rough.coordinates(crossing.slots, crossing.coordinates)});
    updates_.keep(as_step(rough, crossing));
    return true;
  }

  Near_front_search<K, N, Profile>& search_;
  Updates<K, N, Profile>& updates_;
  const Front_view<K, N, Profile>& view_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
