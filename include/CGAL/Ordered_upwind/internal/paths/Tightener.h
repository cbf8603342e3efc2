// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PATHS_TIGHTENER_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PATHS_TIGHTENER_H

#include <CGAL/Ordered_upwind/internal/paths/Hinge.h>
#include <CGAL/Ordered_upwind/internal/paths/Slide.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Pulls a polyline taut. Its joints slide on their faces, the spare ones go, and one that rests on
/// a hinge leaves it if a side is cheaper. No move raises the cost by more than rounding.
template <int K, int N>
class Tightener {
public:
  /// A move that saves less than this share of its stretch is the last.
  double precision = threshold::sampled_precision;

  explicit Tightener(Leg_costs<K, N>& costs) : costs_(costs) {}

  void tighten(Polyline<K>& line) {
    for (int round = 0; round < threshold::rounds_per_path; ++round) {
      mend(line);
      if (std::all_of(line.joints.begin(), line.joints.end() - 1,
                      [](const Joint<K>& joint) { return joint.is_taut; }))
        return;
      slide_chains(line, true);
    }
    drop_spare_joints(line);
  }

  /// The least saving that counts, on a stretch of this cost.
  double least_gain(const Polyline<K>& line) const {
    return precision * (line.cost() - line.joints.back().cost) +
           rounding * std::abs(line.joints.back().cost);
  }

private:
  void mend(Polyline<K>& line) {
    drop_spare_joints(line);
    if (leave_hinges(line))
      drop_spare_joints(line);
  }

  /// A joint is spare if one of its two cells holds both its neighbours.
  void drop_spare_joints(Polyline<K>& line) {
    auto& joints = line.joints;
    std::size_t top = 0;
    for (std::size_t next = 1; next < joints.size(); ++next) {
      while (top > 0 && bypass(joints[top - 1], joints[top], joints[next].spot))
        --top;
      joints[++top] = joints[next];
    }
    joints.resize(top + 1);
  }

  bool bypass(Joint<K>& before, const Joint<K>& on, const Spot<K>& after) {
    if (before.is_held && on.is_held)
      return false;
    const auto& cells = costs_.mesh.cells;
    const Index cell = after.lies_in(cells[before.cell].corners)     ? before.cell
                       : before.spot.lies_in(cells[on.cell].corners) ? on.cell
                                                                     : none;
    if (cell == none)
      return false;
    const Joint<K> direct = costs_.leg(before.spot, after, cell);
    if (!(direct.cost <= (1 + tolerance::formula) * (before.cost + on.cost)) ||
        direct.cost == infinity)
      return false;
    before = direct;
    return true;
  }

  bool leave_hinges(Polyline<K>& line) {
    auto& joints = line.joints;
    bool has_left = false, was_held = true;
    for (std::size_t i = 0; i < line.last(); ++i) {
      const bool is_known = std::exchange(was_held, joints[i].is_held) && joints[i].is_held;
      joints[i].is_held = true;
      if (i == 0 || is_known || joints[i].spot.size != K - 1)
        continue;
      // While its neighbours stay, the shorter leg bounds what a joint can save. More may follow.
      const auto [shorter, longer] = std::minmax(joints[i - 1].cost, joints[i].cost);
      std::vector<Joint<K>> way =
          Hinge<K, N>(costs_, joints[i - 1], joints[i], joints[i + 1].spot)
              .better_joints(precision * shorter + std::numeric_limits<double>::epsilon() * longer);
      if (way.empty())
        continue;
      const auto at = joints.begin() + static_cast<std::ptrdiff_t>(i);
      at[-1] = way.front();
      at[0] = way.back();
      joints.insert(at, way.begin() + 1, way.end() - 1);
      i += way.size() - 2;
      has_left = true;
      was_held = false;
    }
    return has_left;
  }

  /// Joints at vertices cannot slide, so the chains between them are problems of their own.
  void slide_chains(Polyline<K>& line, bool is_patient) {
    Polyline<K> result;
    result.joints.reserve(line.joints.size() + 8);
    bool is_taut = true;
    std::size_t first = 0;
    for (std::size_t end = 1; end <= line.last(); ++end) {
      is_taut = is_taut && line.joints[end - 1].is_taut;
      if (end < line.last() && line.joints[end].spot.size > 1)
        continue;
      Polyline<K> chain = line.stretch(std::exchange(first, end), end);
      if (!std::exchange(is_taut, true))
        slide(chain, is_patient);
      result.extend(chain);
    }
    line = std::move(result);
  }

  /// One step of Newton's method, cut short until it helps.
  /// \param is_patient whether a step that runs into rims gets one more before it is judged. On a
  /// long chain the kinks that it leaves outweigh its gain, though they are soon smoothed.
  void slide(Polyline<K>& chain, bool is_patient) {
    const Slide<K, N> step(costs_, chain);
    const double cost = chain.cost(), least = least_gain(chain);
    const bool is_last = !(step.gain > least);
    int cuts = 0;
    const auto try_share = [&](double share) {
      bool has_hit = false;
      Polyline<K> trial = step.moved(share, has_hit);
      if (has_hit)
        mend(trial);
      if (has_hit && is_patient && !is_last && !(trial.cost() < cost))
        slide_chains(trial, false);
      const bool helps = has_hit ? trial.cost() < cost - threshold::kept_promise * share * step.gain
                                 : trial.cost() < cost + (is_last ? least : 0);
      if (helps)
        chain = std::move(trial);
      return helps;
    };
    bool has_moved = false;
    double share = 1;
    for (; !has_moved && cuts < threshold::cuts_per_slide &&
           share * step.gain > (cuts == 0 ? precision : 1) * least;
         share /= 4, ++cuts)
      has_moved = try_share(share);
    // A joint may be so near a rim that every cut ran into it. A step that ends there makes no
    // kink.
    if (!has_moved && !is_last && step.room() < 4 * share)
      try_share(step.room());
    // One bad place must not hold a long chain back.
    if (is_patient && !is_last && (cuts > 1 || !has_moved) &&
        chain.last() > threshold::short_chain) {
      const std::size_t middle = chain.last() / 2;
      Polyline<K> early = chain.stretch(0, middle), late = chain.stretch(middle, chain.last());
      slide(early, true);
      slide(late, true);
      early.extend(late);
      chain = std::move(early);
    }
    const bool is_taut = is_last || !(chain.cost() < cost - least);
    for (Joint<K>& joint : chain.joints)
      joint.is_taut = is_taut;
  }

  Leg_costs<K, N>& costs_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
