// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_DRIFTED_PROFILE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_DRIFTED_PROFILE_H

#include <CGAL/Ordered_upwind/Vector.h>
#include <CGAL/Ordered_upwind/internal/support/inlining.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <boost/math/tools/toms748_solve.hpp>

#include <cstdint>
#include <optional>

namespace CGAL::Ordered_upwind::internal {

/// Any profile, moved by a drift: F(v) is the time t with still(v - t drift) = t.
template <int K, class Profile>
struct Drifted_profile {
  Profile still;
  Vector<K> drift = Vector<K>::Zero();

  CGAL_ORDERED_UPWIND_OUT_OF_LINE double operator()(const Vector<K>& v) const {
    const double still_time = still(v);
    return drift.isZero(0) || still_time == 0 ? still_time : time_in_drift(v, still_time);
  }

  /// The same shape, moved further; nothing if it then leaves the origin.
  std::optional<Drifted_profile> drifted(const Vector<K>& more) const {
    const Vector<K> total = drift + more;
    if (!(still(-total) < 1 - tolerance::chain))
      return std::nullopt;
    return Drifted_profile{still, total};
  }

private:
  double time_in_drift(const Vector<K>& v, double still_time) const {
    const auto excess = [&](double time) { return still(v - time * drift) - time; };
    // excess(t) / t tends to still(-drift) - 1 < 0, so doubling finds a bracket.
    double early = 0, early_excess = still_time, late = still_time, late_excess = excess(late);
    while (late_excess > 0) {
      early = late;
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
