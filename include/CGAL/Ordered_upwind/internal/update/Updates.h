// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_UPDATES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_UPDATES_H

#include <CGAL/Ordered_upwind/internal/front/Step.h>
#include <CGAL/Ordered_upwind/internal/medium/Strip.h>
#include <CGAL/Ordered_upwind/internal/medium/duration.h>
#include <CGAL/Ordered_upwind/internal/update/Front_view.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Ordered_upwind::internal {

/// What a facet or a piece of the set offered, and where to look next.
template <int K>
struct Lead {
  double value = infinity;            ///< infinite if the way to it was not free
  Vector<K> step = Vector<K>::Zero(); ///< to its minimiser
  Vector<K> next = Vector<K>::Zero(); ///< a better aim, or zero
  bool is_rough_aim = false;          ///< `next` is `step`, to be weighed again at its own middle

  bool has_next() const { return !next.isZero(0); }
};

/// The best of the steps that have been offered to one origin.
template <int K, int N, class Profile>
class Updates {
public:
  Front_view<K, N, Profile> view;
  int order;
  Step<K, N> best;
  Strip<K, N> best_strip; ///< of `best`, if `keeps_strips`
  Strip<K, N> strip;      ///< of the ray in hand, if `needs_strips()`
  bool keeps_strips = false;
  double slack = 0;          ///< a new step is taken even if it is dearer by this much
  std::size_t abandoned = 0; ///< the searches that reached a limit on their work

  Updates(const Front_view<K, N, Profile>& front_view, int interpolation_order)
      : view(front_view), order(interpolation_order) {}

  bool needs_strips() const { return K < N || keeps_strips || !view.medium.is_uniform(); }

  /// Whether a step that stays in one cell needs its strip too. That cell's profile may be enough.
  bool needs_short_strips() const {
    return keeps_strips || view.medium.varies_in_cells() || view.medium.is_graded ||
           (K < N && !view.medium.is_uniform());
  }

  void begin(const Spot<K>& origin, Index limit) {
    view.atlas.set_origin(origin);
    view.limit = limit;
    best.value = infinity;
    best.anchor = none;
    slack = 0;
  }

  /// Begins, and calls `search()` to make offers. A weight that changes in time is read by a guess
  /// at the value, which the best step may contradict.
  template <class Search>
  const Step<K, N>& find_best(const Spot<K>& origin, Index limit, const Search& search) {
    begin(origin, limit);
    const bool did_keep = keeps_strips, is_timed = view.medium.varies_in_time();
    if (is_timed)
      view.guess_clock();
    keeps_strips |= is_timed;
    search();
    if (is_timed && is_mistimed())
      search_again(origin, limit, search);
    keeps_strips = did_keep;
    return best;
  }

  /// Completes a step with its vectors, given in the chart, if it is the best so far.
  void offer(Step<K, N>& candidate, const Vector<K>& step, const Vector<K>& gradient,
             Vector<K> source) {
    if (!(candidate.value < best.value + slack) || !is_possible(std::abs(candidate.cost)) ||
        (!view.medium.fringe.empty() && strip.is_blocked(view.medium, view.atlas)))
      return;
    if (candidate.anchor == none)
      source.setZero();
    const Vector<K> direction = step * (1 / step.norm());
    if constexpr (K == N) {
      candidate.gradient = gradient;
      candidate.direction = direction;
      candidate.source = source;
    } else {
      const Chart<K, N>& home = strip.first_leg(step).chart;
      candidate.home = home.cell;
      candidate.gradient = home.frame * gradient;
      candidate.direction = home.frame * direction;
      candidate.source = home.frame * source;
    }
    keep(candidate);
  }

  void keep(const Step<K, N>& candidate) {
    best = candidate;
    slack = 0;
    if (keeps_strips)
      best_strip = strip;
  }

private:
  bool is_mistimed() const {
    if (best.value == infinity || best.is_on_set())
      return false;
    const Vector<N> middle = (view.atlas.clock.place + view.mesh.point(best.foot)) / 2;
    return std::abs(view.atlas.clock.at(middle) - (best.value - best.cost / 2)) >
           threshold::mistimed_step * best.cost;
  }

  /// Each best step gives the next guess. The guesses need not converge, and the last step may be
  /// far worse than an earlier one. So each is timed as it would be travelled, and the least stays.
  template <class Search>
  CGAL_ORDERED_UPWIND_OUT_OF_LINE void search_again(const Spot<K>& origin, Index limit,
                                                    const Search& search) {
    Step<K, N> least;
    least.value = infinity;
    Strip<K, N> least_strip;
    for (int round = 1;; ++round) {
      const bool is_settled = !is_mistimed();
      const Step<K, N> guess = best;
      if (best.value < infinity && !best.is_on_set())
        time_best();
      if (is_settled && std::min(best.value, least.value) == infinity)
        best = guess; // a straight leg may be impossible where a bent one is not
      if (best.value < least.value) {
        least = best;
        least_strip = best_strip;
      }
      if (is_settled || round == threshold::rounds_per_clock)
        break;
      view.set_clock(guess.value, guess.gradient);
      begin(origin, limit);
      search();
    }
    best = least;
    best_strip = least_strip;
  }

  CGAL_ORDERED_UPWIND_OUT_OF_LINE void time_best() {
    const double start = best.value - best.cost;
    double time = start;
    for (auto leg = best_strip.legs.rbegin(); leg != best_strip.legs.rend() && time < infinity;
         ++leg)
      time += duration(view.medium, leg->chart, leg->from, leg->to, time,
                       view.state.set.least_value, threshold::leg_accuracy);
    best.value = time;
    if (time > start && time < infinity && best.cost > 0) {
      best.gradient *= (time - start) / best.cost;
      best.cost = time - start;
    }
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
