// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_EAGER_SPREAD_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_EAGER_SPREAD_H

#include <CGAL/Ordered_upwind/internal/mesh/Node_pattern.h>
#include <CGAL/Ordered_upwind/internal/schemes/March.h>
#include <CGAL/Ordered_upwind/internal/schemes/Node_offers.h>
#include <CGAL/Ordered_upwind/internal/support/Sieve.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>
#include <CGAL/Ordered_upwind/internal/update/Rough_cell.h>
#include <CGAL/Ordered_upwind/internal/update/Segment_minima.h>
#include <CGAL/Ordered_upwind/internal/update/crossings.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL::Ordered_upwind::internal {

/// How an accepted node tells the others in a triangle: each open node tries the step to it, and
/// the two patches at it. So a node has its value well before it is accepted, and serves the steps
/// that end below it. That is what keeps strong anisotropy and slivers accurate.
///
/// Each node has only a step or two that are worth a try. So the work of several is gathered, and
/// done in short loops whose branches the processor can foresee.
template <int N, class Profile>
class Eager_spread {
  static constexpr int K = 2;
  using Quick = typename Cell_profiles<K, N, Profile>::Quick;
  using Pair = Eigen::Array2d; // a number for each of the two patches

public:
  Eager_spread(Node_offers<K, N, Profile>& offers, March<K, N, Profile>& march)
      : offers_(offers), state_(march.state.nodes) {}

  /// Notes the open nodes of a cell that may gain by the one in slot `from`.
  void spread(const Rough_cell<K, N>& rough, const Quick& profile, Slot from, Slots open) {
    if (visited_ == most_visits || tasks_.size() + open.size() > most_tasks)
      flush();
    Visit& visit = visits_[visited_++];
    visit.rough.emplace(rough);
    visit.profile.emplace(profile);
    visit.patches = rough.pattern.patches_at[from].data();
    visit.is_wanted = {};

    const double base = rough[from].value;
    const Vector<K> end = rough.point(from);
    const Vector<K> first = rough.point(visit.patches[0].slots[1]) - end;
    const Vector<K> second = rough.point(visit.patches[1].slots[1]) - end;
    const Numbers<2> own = rough.slope_bounds(visit.patches[0], first);
    const Numbers<2> other = rough.slope_bounds(visit.patches[1], second);
    const Pair x(first.x(), second.x()), y(first.y(), second.y());
    const Pair near_slopes(own[0], other[0]), far_slopes(own[1], other[1]);

    double earliest = earliest_;
    for (const Slot slot : open) {
      const Vector<K> step = end - rough.point(slot), slope = slope_of(profile, step);
      const double cost = slope.dot(step), direct = base + cost;
      const Pair along = slope.x() * x + slope.y() * y;
      const Pair least = direct + (near_slopes + along) * reach(along, cost);
      const double lowest = std::min(direct, least.minCoeff());
      tasks_.add_if(lowest < rough[slot].value, {step, slope, least, far_slopes + along, &visit,
                                                 direct, rough.nodes[slot], slot});
      earliest = std::min(earliest, lowest);
    }
    earliest_ = earliest;
  }

  /// Makes the offers that are due, if the march is about to accept a node at `key`.
  /// \returns whether any were
  bool catch_up(double key) {
    const bool is_due = visited_ > 0 && (key >= earliest_ || visited_ >= usual_visits);
    if (is_due)
      flush();
    return is_due;
  }

  /// Nothing is left to do when a node comes up.
  void finish(Index) const {}

private:
  /// A batch this long has loops that pay, and still fits in the nearest cache.
  static constexpr std::size_t usual_visits = 16, most_visits = 2 * usual_visits;
  static constexpr std::size_t most_tasks = std::size_t{2} * Node_pattern<K>::most_nodes;

  /// An accepted node in one of its cells.
  struct Visit {
    std::optional<Rough_cell<K, N>> rough;
    std::optional<Quick> profile;
    const typename Node_pattern<K>::Patch* patches;
    Tuple<Mask, 2> is_wanted;
    Tuple<Patch_model<K>, 2> models; ///< of the patches that are wanted
  };

  /// An open node that may gain by a visit.
  struct Task {
    Vector<K> step, slope; ///< to the accepted node, as in `Crossing`
    Pair least;            ///< that the patches can offer
    Pair far_slopes;       ///< the most that the update can rise at their far ends
    Visit* visit;
    double direct; ///< the value of the step
    Index node;
    Slot slot;
  };

  /// A task and one of its patches.
  struct Try {
    const Task* task;
    int patch;
    double share; ///< of the way along the patch, where the best step ends

    const Patch_model<K>& model() const { return task->visit->models[patch]; }
  };
  using Tries = Sieve<Try, 2 * most_tasks>;

  /// The share of each patch that the accepted node answers for. That is half, as in
  /// `least_nearby()`, unless the step is across a sliver, and shorter than the patch. The other
  /// node may then have had its turn while this one's value was still far too high.
  ///
  /// \param along the slopes of the step's cost towards the far nodes
  static Pair reach(const Pair& along, double cost) {
    return (along * (-0.5 / (cost + tolerance::tiny))).max(0.5).min(1.0);
  }

  CGAL_ORDERED_UPWIND_INNER_LOOP void flush() {
    Tries crossings, runs;
    for (const Task& task : tasks_) {
      Visit& visit = *task.visit;
      const Mask face = visit.rough->pattern.faces[task.slot];
      for (int k = 0; k < 2; ++k) {
        // From the patch's own edge, only a head wave ends between its nodes.
        const Mask may_gain = task.least[k] < bound(task),
                   is_across = has(face, visit.patches[k].facet);
        const Mask is_steep = task.far_slopes[k] > 0;
        crossings.add_if(may_gain & is_across, {&task, k, 0});
        runs.add_if(may_gain & ~is_across & is_steep, {&task, k, 0});
        visit.is_wanted[k] |= may_gain & (is_across | is_steep);
      }
    }
    fit_models();
    cross(crossings);
    for (const Try& run : runs)
      if (has_several(run.model().known))
        if (const auto found =
                run_to_patch(run.model(), run.task->step, run.task->slope, bound(*run.task)))
          offer(*run.task, *found);
    step_directly();
    tasks_.clear();
    visited_ = 0;
    earliest_ = infinity;
  }

  void fit_models() {
    Sieve<std::pair<Visit*, int>, 2 * most_visits> wanted;
    for (Visit& visit : boost::make_iterator_range_n(visits_.data(), visited_))
      for (int k = 0; k < 2; ++k)
        wanted.add_if(visit.is_wanted[k] != 0, {&visit, k});
    for (const auto& [visit, k] : wanted)
      visit->rough->fit(visit->models[k], *visit->profile, visit->patches[k], offers_.order());
  }

  void cross(Tries& tries) {
    if constexpr (std::is_same_v<Quick, Ellipsoid_profile<K>>) {
      cross_side_by_side(tries);
    } else {
      for (const Try& attempt : tries)
        cross_alone(attempt);
    }
  }

  CGAL_ORDERED_UPWIND_INNER_LOOP void cross_alone(const Try& attempt) {
    const Task& task = *attempt.task;
    if (has_several(attempt.model().known) && task.least[attempt.patch] < bound(task))
      if (const auto found =
              cross_to_patch(*task.visit->profile, attempt.model(), task.step, bound(task)))
        offer(task, *found);
  }

  void cross_side_by_side(Tries& tries) {
    Tries gains;
    Segment_minima minima;
    for (const Try* first = tries.begin(); first < tries.end(); first += Segment_minima::lanes) {
      const int count = std::min(int(tries.end() - first), Segment_minima::lanes);
      for (int lane = 0; lane < Segment_minima::lanes; ++lane) {
        const Try& attempt = first[std::min(lane, count - 1)];
        minima.pose(lane, *attempt.task->visit->profile, attempt.model(), attempt.task->step);
      }
      minima.solve();
      for (int lane = 0; lane < count; ++lane)
        if (const Try& attempt = first[lane];
            attempt.model().has_cone() || !has_several(attempt.model().known))
          cross_alone(attempt);
        else
          gains.add_if(minima.values[lane] < bound(*attempt.task),
                       {attempt.task, attempt.patch, minima.shares[lane]});
    }
    for (const Try& gain : gains) {
      const Patch_model<K>& model = gain.model();
      const Numbers<K> z{{1 - gain.share, gain.share}};
      const Vector<K> step = gain.task->step + gain.share * model.points[1];
      offer(*gain.task, cross_to_point(model, z, model.cubic.at(z).value, step,
                                       slope_of(*gain.task->visit->profile, step)));
    }
  }

  void step_directly() {
    Sieve<const Task*, most_tasks> gains;
    for (const Task& task : tasks_)
      gains.add_if(task.direct < state_[task.node].value, &task);
    for (const Task* task : gains) {
      const Slot from = task->visit->patches[0].slots[0];
      offer(*task,
            cross_to_node<K>(from, (*task->visit->rough)[from].value, task->step, task->slope));
    }
  }

  /// What a patch must beat.
  double bound(const Task& task) const { return std::min(task.direct, state_[task.node].value); }

  /// The node may have been accepted since the task was noted.
  void offer(const Task& task, const Crossing<K>& crossing) {
    if (state_.open_flags()[task.node] != 0)
      offers_.offer(*task.visit->rough, task.slot, crossing, true);
  }

  Node_offers<K, N, Profile>& offers_;
  const Node_state<K, N>& state_;
  std::array<Visit, most_visits> visits_;
  std::size_t visited_ = 0;
  Sieve<Task, most_tasks> tasks_;
  double earliest_ = infinity; // below all that the tasks can offer
};

} // namespace CGAL::Ordered_upwind::internal

#endif
