// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_DURATION_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_DURATION_H

#include <CGAL/Ordered_upwind/internal/medium/Medium.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Ordered_upwind::internal {

/// The time that a leg takes under a weight that changes in time, to a relative `accuracy`. This is
/// the classical Runge-Kutta method with step doubling. No stride lasts longer than the travel
/// before it, so that the end of a calm is not jumped.
///
/// \param from, to the ends that are further from the set and nearer to it, in a mirrored chart
/// \param start the time at `to`
/// \param earliest that of the departure
/// \returns infinity if the leg is impossible at some moment
template <int K, int N, class Profile>
CGAL_ORDERED_UPWIND_OUT_OF_LINE double
duration(const Medium<K, N, Profile>& medium, const Chart<K, N>& chart, const Numbers<K + 1>& from,
         const Numbers<K + 1>& to, double start, double earliest, double accuracy) {
  const Vector<K> step = combine(chart.points, to) - combine(chart.points, from);
  const auto rate = [&](double share, double time) {
    return is_possible(time)
               ? medium.cost(medium.atlas_at(start + time), chart, blend(to, from, share), step)
               : infinity;
  };
  const auto advance = [&](double share, double time, double first, double stride) {
    const double second = rate(share + stride / 2, time + stride / 2 * first);
    const double third = rate(share + stride / 2, time + stride / 2 * second);
    const double last = rate(share + stride, time + stride * third);
    return time + stride * (first + 2 * second + 2 * third + last) / 6;
  };

  double share = 0, time = 0, stride = 1;
  for (int strides = threshold::splits_per_leg; share < 1; --strides) {
    const double first = rate(share, time);
    if (!is_possible(first))
      return infinity;
    const double longest = std::max(start - earliest + time, tolerance::position * first);
    stride = strides > 0 ? std::min({stride, 1 - share, longest / first}) : 1 - share;
    const double half = advance(share, time, first, stride / 2), middle = share + stride / 2;
    const double fine = advance(middle, half, rate(middle, half), stride / 2);
    if (strides <= 0 || std::abs(advance(share, time, first, stride) - fine) <= accuracy * fine) {
      share = stride < 1 - share ? share + stride : 1;
      time = fine;
      stride *= 2;
    } else {
      stride /= 2;
    }
  }
  return or_infinity(time);
}

} // namespace CGAL::Ordered_upwind::internal

#endif
