// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_PROFILE_SAMPLER_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_PROFILE_SAMPLER_H

#include <CGAL/Ordered_upwind/internal/profiles/Callable_profile.h>
#include <CGAL/Ordered_upwind/internal/profiles/Sampled_profile.h>
#include <CGAL/Ordered_upwind/internal/profiles/star_hull.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// How a polygon stands for a profile.
enum class Fit {
  unbiased, ///< it takes fewer calls, and is right on average
  inscribed ///< it promises no speed that cannot be attained
};

/// Fits a convex polygon to a planar profile that is known only by its costs. The corners lie more
/// densely where the profile bends.
class Profile_sampler {
public:
  explicit Profile_sampler(Fit fit, double gap = threshold::sampling_gap) : fit_(fit), gap_(gap) {}

  /// \param edges of a triangle with area. Travel along them is costed exactly.
  template <class Profile>
  void sample(const Profile& profile, const Tuple<Vector<2>, 3>& edges, Sampled_profile& result) {
    // An edge and its opposite, three times, already run round the origin in one sense.
    const int second = cross(edges[0], edges[1]) > 0 ? 1 : 2, third = 3 - second;
    seeds_.assign(
        {edges[0], -edges[third], edges[second], -edges[0], edges[third], -edges[second]});
    if constexpr (is_mendable<Profile>)
      profile.still.for_each_bridge_end(
          [&](const Vector<2>& end) { seeds_.push_back(end + profile.drift); });
    if (seeds_.size() > 2 * edges.size())
      std::sort(seeds_.begin(), seeds_.end(),
                [](const Vector<2>& a, const Vector<2>& b) { return bearing(a) < bearing(b); });

    // The possible directions of a one-sided profile lie within half a turn, so a seed shows it.
    for (Vector<2>& seed : seeds_) {
      const double cost = profile(seed);
      if (!is_possible(cost) || cost == 0)
        return result.assign_one_sided(profile);
      seed /= cost;
    }

    corners_.clear();
    for (std::size_t i = 0; i < seeds_.size(); ++i) {
      corners_.push_back(seeds_[i]);
      fill(profile, measure(profile, seeds_[i], seeds_[i + 1 == seeds_.size() ? 0 : i + 1]),
           threshold::sampling_depth);
    }
    keep_star_hull(corners_, [](const Vector<2>& corner) -> const Vector<2>& { return corner; });
    result.assign(corners_);
  }

private:
  /// Three velocities of the profile.
  struct Arc {
    Vector<2> from, middle, to;
    double gap; ///< between `middle` and the chord, as a share of its speed; negative in a dent
  };

  template <class Profile>
  static Arc measure(const Profile& profile, const Vector<2>& from, const Vector<2>& to) {
    const Vector<2> chord = 0.5 * (from + to);
    const double cost = profile(chord);
    return {from, chord * (1 / cost), to, 1 - cost};
  }

  /// Adds the corners between the ends of an arc. If its halves bulge little and alike, an
  /// unbiased fit takes it to have no kink, and samples no further. Their middles then stand out by
  /// a third of their gaps, so that the sides lie as much outside the profile as inside it.
  template <class Profile>
  void fill(const Profile& profile, const Arc& arc, int depth) {
    if (depth == 0 || !(std::abs(arc.gap) > gap_)) {
      corners_.push_back(arc.middle);
      return;
    }
    const Arc first = measure(profile, arc.from, arc.middle),
              last = measure(profile, arc.middle, arc.to);
    const double most = std::max(first.gap, last.gap), least = std::min(first.gap, last.gap);
    const bool is_smooth = fit_ == Fit::unbiased && most < threshold::smooth_gaps * gap_ &&
                           least > threshold::even_gaps * most;
    const auto fill_half = [&](const Arc& half) {
      if (is_smooth)
        corners_.emplace_back((1 + half.gap / 3) * half.middle);
      else
        fill(profile, half, depth - 1);
    };
    fill_half(first);
    corners_.push_back(arc.middle);
    fill_half(last);
  }

  Fit fit_;
  double gap_;
  std::vector<Vector<2>> seeds_, corners_; // counterclockwise
};

} // namespace CGAL::Ordered_upwind::internal

#endif
