// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_FACET_UPDATES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_FACET_UPDATES_H

#include <CGAL/Ordered_upwind/internal/front/Step.h>
#include <CGAL/Ordered_upwind/internal/medium/Local_weight.h>
#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>
#include <CGAL/Ordered_upwind/internal/support/inlining.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>
#include <CGAL/Ordered_upwind/internal/update/Facet.h>
#include <CGAL/Ordered_upwind/internal/update/Interpolant.h>
#include <CGAL/Ordered_upwind/internal/update/Minimum.h>
#include <CGAL/Ordered_upwind/internal/update/Updates.h>

#include <algorithm>
#include <cmath>

// Steps to the accepted front.

namespace CGAL::Ordered_upwind::internal {

/// Where the weight varies, a minimiser far from the aim was weighed at the wrong place.
template <int K, int N, class Profile>
Lead<K> lead_of(const Updates<K, N, Profile>& updates, const Minimum<K, Profile>& minimum) {
  if (!minimum.is_held_back() && minimum.moved > threshold::reweighed_move<K> &&
      updates.view.medium.varies_in_cells())
    return {minimum.value(), minimum.step, minimum.step, true};
  return {minimum.value(), minimum.step, minimum.beyond, false};
}

/// Whether travel turns at a vertex, which is then the apex of a new cone.
template <int K, int N, class Profile>
bool bends_at(const Updates<K, N, Profile>& updates, Index vertex, const Sample<K>& sample,
              const Minimum<K, Profile>& minimum) {
  const auto& view = updates.view;
  if (!sample.is_native)
    return true;
  if (!view.medium.is_on_wall(vertex))
    return false;
  return std::abs(minimum.cost + sample.gradient.dot(minimum.step)) > tolerance::tie * minimum.cost;
}

/// The minimum's own cost where one profile holds along the step; otherwise the sum over its cells.
template <int K, int N, class Profile>
double step_cost(Updates<K, N, Profile>& updates, const Local_weight<K, N, Profile>& weight,
                 const Minimum<K, Profile>& minimum, bool is_short) {
  const auto& view = updates.view;
  const bool is_known =
      view.medium.is_uniform()
          ? K == N || is_short || minimum.moved == 0
          : is_short && !weight.is_rough &&
                (minimum.moved <= (is_smooth<Profile> ? threshold::reweighed_move<K> : 0) ||
                 !view.medium.varies_in_cells());
  if (is_known)
    return minimum.cost + weight.lean.dot(minimum.step);
  const double sum =
      updates.strip.cost(view.medium, view.atlas, minimum.step, weight.is_rough ? 0 : minimum.cost);
  // A step from a vertex passes its first cell's centre on one side, always the same. The value
  // between vertices makes up for that, but no interpolant of theirs shows it.
  return view.medium.is_graded ? sum + 2 * weight.pull.dot(updates.strip.off_centre(minimum.step))
                               : sum;
}

/// From a facet that one front covers.
/// \param lead the corner whose cone is tried
/// \param has_strip whether `updates.strip` leads to `hit`
template <int K, int N, class Profile>
CGAL_ORDERED_UPWIND_INNER_LOOP Lead<K>
from_one_front(Updates<K, N, Profile>& updates, const Chart<K, N>& start, const Chart<K, N>& chart,
               const Local_weight<K, N, Profile>& weight, const Facet<K>& facet, int lead,
               const Numbers<K>& hit, Mask usable, bool has_strip) {
  const auto& view = updates.view;
  const Interpolant<K, Profile> model(*weight.profile, facet, lead, updates.order,
                                      K == N && view.medium.is_uniform());
  const Minimum<K, Profile> minimum(model, weight.pull + weight.lean, hit, usable, first_bits(K));
  updates.abandoned += minimum.is_cut_short;
  Lead<K> result = lead_of(updates, minimum);
  if (view.medium.is_uniform() && !(result.value < updates.best.value + updates.slack))
    return result;

  Step<K, N> candidate;
  candidate.foot = Spot<K>(chart.vertices, minimum.coordinates);
  const bool is_short = view.atlas.origin().lies_in(chart.vertices);
  if ((minimum.moved > 0 || !has_strip) && (!is_short || updates.needs_short_strips()) &&
      !updates.strip.walk(view.atlas, is_short ? chart : start, minimum.step, candidate.foot)) {
    // The minimiser is hidden. Aiming at it shows what hides it.
    return {infinity, combine(facet.points, hit), minimum.step, false};
  }
  candidate.cost = step_cost(updates, weight, minimum, is_short);
  result.value = candidate.value = minimum.foot_value() + candidate.cost;

  const int nearest = nearest_corner(minimum.coordinates);
  const Sample<K>& heir = facet.samples[model.has_cone() ? lead : nearest];
  candidate.label = facet.samples[nearest].label;
  // Behind the edge of a wall in a volume, the front is no cone at all.
  const bool is_bent = minimum.is_held_back() && view.medium.is_on_wall(chart.vertices[nearest]);
  candidate.anchor = heir.is_native && !(is_bent && candidate.foot.size > 1) ? heir.anchor : none;
  Vector<K> source = heir.apex;
  if (candidate.foot.size == 1 &&
      bends_at(updates, chart.vertices[nearest], facet.samples[nearest], minimum)) {
    candidate.anchor = chart.vertices[nearest];
    source = minimum.step;
  }
  updates.offer(candidate, minimum.step, minimum.gradient() - 2 * weight.lean, source);
  return result;
}

/// From the facet of `chart`, which a ray from `start` has reached at `hit`, through `strip`.
template <int K, int N, class Profile>
CGAL_ORDERED_UPWIND_INNER_LOOP Lead<K>
from_facet(Updates<K, N, Profile>& updates, const Chart<K, N>& start, const Chart<K, N>& chart,
           const Numbers<K>& hit, Mask usable) {
  const auto& view = updates.view;
  // A step to a facet of the origin's own cell lies in that cell, whatever the ray grazed.
  const bool is_short = updates.needs_strips() && view.atlas.origin().lies_in(chart.vertices);
  const bool is_plain = is_short && K == N && !updates.needs_short_strips();
  if (is_short && !is_plain)
    updates.strip.walk(view.atlas, chart, Vector<K>::Zero(), Spot<K>(chart.vertices, hit));
  using Weight = Local_weight<K, N, Profile>;
  const Weight weight =
      is_plain ? Weight(view.medium, chart.cell)
               : Weight(view.medium, view.atlas, updates.strip, combine(chart.points, hit));
  if (weight.profile == nullptr)
    return {};
  const int nearest = nearest_corner(hit);
  const Facet<K> facet = view.facet(chart, *weight.profile, usable, nearest);

  Tuple<Mask, K> ridges{};
  Mask on_ridges = 0;
  for (int j = 0; updates.order > 1 && j < K; ++j)
    for (int k = 0; k < j; ++k)
      if (has(usable, j) && has(usable, k) && facet.has_ridge(*weight.profile, j, k)) {
        on_ridges |= ridges[j] |= bit(k);
        on_ridges |= ridges[k] |= bit(j);
      }
  if (on_ridges == 0)
    return from_one_front(updates, start, chart, weight, facet, nearest, hit, usable, true);

  // Each front that meets here is carried across the whole facet, and tried on its own.
  Lead<K> lowest;
  for (int j = 0; j < K; ++j) {
    if (!has(on_ridges, j))
      continue;
    on_ridges &= ridges[j];
    Facet<K> alone = facet;
    for (int k = 0; k < K; ++k)
      if (has(ridges[j], k) || !has(usable, k)) {
        alone.samples[k] = facet.extend(*weight.profile, j, k);
        if (has(usable, k))
          alone.samples[k].value = std::max(alone.samples[k].value, facet.samples[k].value);
      }
    const bool extends = facet.samples[j].is_native;
    const Lead<K> lead =
        from_one_front(updates, start, chart, weight, alone, j, extends ? hit : at_corner<K>(j),
                       extends ? usable : usable & ~ridges[j], false);
    if (lead.value < lowest.value)
      lowest = lead;
  }
  return lowest;
}

/// Straight to corner `j` of `chart`, which is accepted.
template <int K, int N, class Profile>
CGAL_ORDERED_UPWIND_OUT_OF_LINE void from_vertex(Updates<K, N, Profile>& updates,
                                                 const Chart<K, N>& start, const Chart<K, N>& chart,
                                                 int j) {
  const auto& view = updates.view;
  const Index vertex = chart.vertices[j];
  const Record<N>& record = view.state[vertex];
  const Vector<K>& step = chart.points[j];
  Step<K, N> candidate;
  candidate.foot = Spot<K>(vertex);
  if (!updates.strip.walk(view.atlas, start, step, candidate.foot))
    return;
  if (step.squaredNorm() <=
      tolerance::squared(tolerance::chain) * edge_matrix(chart.points).squaredNorm()) {
    static_cast<Record<N>&>(candidate) = record; // the same point under another name
    candidate.home = K < N ? view.state.home(vertex) : chart.cell;
    if (record.value < updates.best.value)
      updates.keep(candidate);
    return;
  }
  const Local_weight<K, N, Profile> weight(view.medium, view.atlas, updates.strip, step);
  if (weight.profile == nullptr)
    return;
  const Vector<K> slope = profile_gradient(*weight.profile, step);
  candidate.cost =
      updates.strip.cost(view.medium, view.atlas, step, weight.is_rough ? 0 : slope.dot(step));
  candidate.value = record.value + candidate.cost;
  candidate.label = record.label;
  candidate.anchor = vertex;
  // In a tie, a step to a facet or to the set knows better whether this is the apex of a cone.
  if (candidate.value < updates.best.value - tolerance::tie * candidate.cost)
    updates.offer(candidate, step, weight.pull - weight.lean - slope, step);
}

} // namespace CGAL::Ordered_upwind::internal

#endif
