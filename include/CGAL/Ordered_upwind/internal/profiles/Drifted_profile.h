// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_DRIFTED_PROFILE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_DRIFTED_PROFILE_H

#include <CGAL/Ordered_upwind/Vector.h>
#include <CGAL/Ordered_upwind/internal/profiles/Tacks.h>
#include <CGAL/Ordered_upwind/internal/support/inlining.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include <cstdint>
#include <optional>
#include <utility>

namespace CGAL::Ordered_upwind::internal {

/// Any profile, moved by a drift: F(v) is the first time t with still(v - t drift) = t.
template <int K, class Profile>
struct Drifted_profile {
  Profile still;
  Vector<K> drift = Vector<K>::Zero();
  bool is_strong = false; ///< the vehicle cannot stem the drift

  CGAL_ORDERED_UPWIND_OUT_OF_LINE double operator()(const Vector<K>& v) const {
    const double still_time = still(v);
    return drift.isZero(0) || still_time == 0 ? still_time : time_in_drift(v, still_time);
  }

  /// Each tack through the water is carried along for as long as it takes.
  Tacks<K> tacks(const Vector<K>& v) const {
    const double time = (*this)(v);
    Tacks<K> parts = is_possible(time) ? tacks_of<K>(still, v - time * drift) : Tacks<K>();
    for (Vector<K>& part : parts)
      part += still(part) * drift;
    return parts;
  }

  /// The same shape, moved further by a drift of any strength.
  Drifted_profile carried(const Vector<K>& more) const {
    const Vector<K> total = drift + more;
    return {still, total, !(still(-total) < 1 - tolerance::chain)};
  }

  /// The same; nothing if it then leaves the origin.
  std::optional<Drifted_profile> drifted(const Vector<K>& more) const {
    Drifted_profile moved = carried(more);
    return moved.is_strong ? std::nullopt : std::optional(std::move(moved));
  }

private:
  /// The excess is convex in the time. Over it, it tends to still(-drift) - 1. So doubling finds a
  /// bracket, or else in a strong drift it comes to where the excess rises again.
  double time_in_drift(const Vector<K>& v, double still_time) const {
    const auto excess = [&](double time) { return still(v - time * drift) - time; };
    double earlier = 0, early = 0, early_excess = still_time;
    double late = is_possible(still_time) ? still_time : v.norm() / drift.norm();
    double late_excess = excess(late);
    while (late_excess > 0) {
      if (!is_possible(late))
        return penalty * v.norm();
      if (is_strong && late_excess > (1 - tolerance::graze) * early_excess) {
        const auto [share, least] = boost::math::tools::brent_find_minima(
            [&](double part) { return excess(earlier + part * (late - earlier)); }, 0.0, 1.0, 26);
        late = earlier + share * (late - earlier);
        if (least >= 0)
          return least < tolerance::graze * late ? late
                 : is_possible(least)            ? penalty * least
                                                 : least;
        early_excess = excess(early = earlier);
        late_excess = least;
        break;
      }
      earlier = std::exchange(early, late);
      early_excess = late_excess;
      late_excess = excess(late *= 2);
    }
    std::uintmax_t iterations = 100;
    const auto [low, high] = boost::math::tools::toms748_solve(
        excess, early, late, early_excess, late_excess,
        boost::math::tools::eps_tolerance<double>(50), iterations);
    return (low + high) / 2;
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
