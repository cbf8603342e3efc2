// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_BRIDGES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_BRIDGES_H

#include <CGAL/Ordered_upwind/internal/profiles/Direction_lattice.h>
#include <CGAL/Ordered_upwind/internal/profiles/Tacks.h>

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The velocities between which the convex hull of a profile spans its dents and its impossible
/// directions. The profile is known only by its costs.
template <int K>
class Bridges {
public:
  std::vector<Vector<K>> velocities; ///< none if it is convex
  bool is_one_sided = false;         ///< some direction is impossible even by tacking

  /// Pairs of a possible and an impossible direction, close on either side of a cliff.
  std::vector<std::pair<Vector<K>, Vector<K>>> cliffs;

  Bridges() = default;

  /// \param axes turn the lattice of samples
  /// \param keeps_all whether the other samples are kept too, so that they span every direction
  template <class Profile>
  Bridges(const Profile& profile, const Matrix<K>& axes, bool keeps_all) {
    const auto turned = [&](const Vector<K>& v) { return profile(Vector<K>(axes * v)); };
    const Direction_lattice<K>& lattice = Direction_lattice<K>::get();
    const std::vector<double> costs = lattice.costs(turned);
    for (std::size_t i = 0; i < costs.size(); ++i)
      if (is_possible(costs[i]))
        velocities.push_back(lattice.directions[i] / costs[i]);

    std::vector<bool> is_kept(velocities.size());
    const bool has_dent = lattice.dent(costs) != none;
    if (has_dent || velocities.size() < costs.size()) {
      add_cliffs(turned, costs);
      is_kept.resize(velocities.size(), true);
      for (std::size_t i = 0; i < costs.size(); ++i)
        if (K > 2 || has_dent || !is_possible(costs[i])) // in the plane, those show every bridge
          bridge(turned, lattice.directions[i], costs[i], is_kept);
    }

    std::vector<Vector<K>> kept;
    for (std::size_t i = 0; i < velocities.size(); ++i)
      if (keeps_all || is_kept[i])
        kept.push_back(axes * velocities[i]);
    velocities = std::move(kept);
    for (auto& [good, bad] : cliffs) {
      good = axes * good;
      bad = axes * bad;
    }
  }

  /// Whether no direction is possible.
  bool is_closed() const { return is_one_sided && velocities.empty(); }

private:
  /// Finds the last possible direction between neighbours of which only one is possible. That one
  /// is added again, since in a volume the cliffs alone span too little.
  template <class Profile>
  void add_cliffs(const Profile& profile, const std::vector<double>& costs) {
    const Direction_lattice<K>& lattice = Direction_lattice<K>::get();
    std::set<std::pair<Index, Index>> edges;
    for (const auto& arc : lattice.arcs)
      for (const Index end : {arc.first, arc.last})
        if (is_possible(costs[arc.middle]) && !is_possible(costs[end]))
          edges.emplace(arc.middle, end);
    Index last = none;
    for (const auto& [inner, outer] : edges) {
      Vector<K> good = lattice.directions[inner], bad = lattice.directions[outer];
      while ((good - bad).norm() > tolerance::tie) {
        const Vector<K> middle = (good + bad) / 2;
        (is_possible(profile(middle)) ? good : bad) = middle;
      }
      if (K > 2 && std::exchange(last, inner) != inner)
        velocities.push_back(lattice.directions[inner] / costs[inner]);
      // A step back keeps it possible despite rounding.
      const Vector<K> safe = good + tolerance::position * (lattice.directions[inner] - good);
      if (const double cost = profile(safe); is_possible(cost)) {
        velocities.push_back(safe / cost);
        cliffs.emplace_back(safe, bad + tolerance::inside * (lattice.directions[outer] - bad));
      }
    }
  }

  /// If tacking beats a direction, this moves the ends of its bridge to where the hull touches the
  /// profile, and marks them. Ends that are marked already have been moved there before.
  template <class Profile>
  void bridge(const Profile& profile, const Vector<K>& direction, double cost,
              std::vector<bool>& is_kept) {
    Mix<K> mix(velocities, direction);
    is_one_sided |= !is_possible(mix.cost);
    if (!is_possible(mix.cost) || mix.cost > (1 - threshold::least_dent) * cost)
      return;
    for (int halvings = 3; halvings <= threshold::bridge_halvings<K>; ++halvings) {
      const std::size_t before = velocities.size();
      mix.for_each_part([&](Index end, double) {
        if (end >= is_kept.size() || !is_kept[end])
          add_better(profile, velocities[end].normalized(), std::ldexp(1, -halvings), mix.slope);
      });
      if (velocities.size() > before)
        mix = Mix<K>(velocities, direction);
    }
    is_kept.resize(velocities.size());
    mix.for_each_part([&](Index end, double) { is_kept[end] = true; });
  }

  /// Adds those velocities, a `stride` from a direction, that lie beyond the bridge.
  template <class Profile>
  void add_better(const Profile& profile, const Vector<K>& direction, double stride,
                  const Vector<K>& slope) {
    Eigen::Index largest = 0;
    direction.cwiseAbs().maxCoeff(&largest);
    for (int i = 0; i < K; ++i)
      for (const double shift : {-stride, stride})
        if (i != largest) {
          const Vector<K> trial = direction + shift * Vector<K>::Unit(i);
          if (const Vector<K> velocity = trial / profile(trial); slope.dot(velocity) > 1)
            velocities.push_back(velocity);
        }
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
