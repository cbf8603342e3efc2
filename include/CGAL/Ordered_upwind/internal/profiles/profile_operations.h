// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_PROFILE_OPERATIONS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_PROFILE_OPERATIONS_H

#include <CGAL/Ordered_upwind/internal/profiles/impossible.h>
#include <CGAL/Ordered_upwind/internal/support/inlining.h>
#include <CGAL/Ordered_upwind/internal/support/quadratic_minimum.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <boost/math/tools/minima.hpp>

#include <cstdint>
#include <utility>

// A profile must only give F(v). These functions use its closed forms where it has them, and
// otherwise work from F alone.

namespace CGAL::Ordered_upwind::internal {

template <class Profile, class V>
using Gradient_member = decltype(std::declval<const Profile&>().gradient(std::declval<V>()));
template <class Profile, class Points, class Values>
using Minimum_member = decltype(std::declval<const Profile&>().facet_minimum(
    std::declval<const Points&>(), std::declval<const Values&>()));
template <class Profile>
using Smooth_member = std::enable_if_t<Profile::is_smooth>;

template <class Profile>
constexpr bool is_smooth = is_detected<Smooth_member, Profile>;

template <class Profile>
using Kinks_member = std::enable_if_t<Profile::has_kinks>;

/// Whether it is known to have kinks. Of a profile that says neither this nor that it is smooth,
/// nothing is assumed.
template <class Profile>
constexpr bool is_polytope = is_detected<Kinks_member, Profile>;

template <int K, class Profile>
constexpr bool has_facet_minimum =
    is_detected<Minimum_member, Profile, Tuple<Vector<K>, K>, Numbers<K>>;

/// The gradient of F at v != 0. F is homogeneous, so F(v) = gradient.v comes with it.
template <int K, class Profile>
Vector<K> profile_gradient(const Profile& profile, const Vector<K>& v) {
  if constexpr (is_detected<Gradient_member, Profile, Vector<K>>) {
    return profile.gradient(v);
  } else {
    // Central differences in all coordinates but the largest, which Euler's identity gives.
    Eigen::Index largest = 0;
    const double step = tolerance::direction_difference * v.cwiseAbs().maxCoeff(&largest);
    const double here = profile(v);
    Vector<K> gradient = Vector<K>::Zero();
    for (int i = 0; i < K; ++i)
      if (i != largest) {
        const Vector<K> shift = step * Vector<K>::Unit(i);
        const double ahead = profile(Vector<K>(v + shift)), behind = profile(Vector<K>(v - shift));
        if (is_possible(ahead + behind) || !is_possible(here))
          gradient[i] = (ahead - behind) / (2 * step);
        else if (is_possible(std::min(ahead, behind)))
          gradient[i] = (is_possible(ahead) ? ahead - here : here - behind) / step;
      }
    gradient[largest] = (here - gradient.dot(v)) / v[largest];
    return gradient;
  }
}

/// Brent's search over the last coordinate, nested once for each further corner: the partial
/// minimum of a convex function is convex. Gives the coordinates and the least value.
template <int K, int M, class Profile>
CGAL_ORDERED_UPWIND_OUT_OF_LINE std::pair<Numbers<M>, double>
searched_minimum(const Profile& profile, const Tuple<Vector<K>, M>& points,
                 const Numbers<M>& values) {
  if constexpr (M == 1) {
    return {at_corner<1>(0), values[0] + profile(points[0])};
  } else {
    std::pair<Numbers<M>, double> best{at_corner<M>(0), infinity};
    const auto slice = [&](double share) {
      Tuple<Vector<K>, M - 1> slice_points;
      Numbers<M - 1> slice_values;
      for (int i = 0; i < M - 1; ++i) {
        slice_points[i] = (1 - share) * points[i] + share * points[M - 1];
        slice_values[i] = (1 - share) * values[i] + share * values[M - 1];
      }
      const auto [z, value] = searched_minimum(profile, slice_points, slice_values);
      if (value < best.second) {
        best.second = value;
        best.first[M - 1] = share;
        for (int i = 0; i < M - 1; ++i)
          best.first[i] = (1 - share) * z[i];
      }
      return value;
    };
    // The search creeps towards an end, so the ends are settled first.
    constexpr double nudge = tolerance::slope;
    const double first = slice(0), last = slice(1);
    if (first < last ? slice(nudge) >= first : slice(1 - nudge) >= last)
      return best;
    std::uintmax_t iterations = 100;
    boost::math::tools::brent_find_minima(slice, 0.0, 1.0, 24, iterations);
    return best;
  }
}

/// Calls `minimise(points, values)` on the corners in `mask` alone.
template <int N, int M, class Minimise>
Numbers<M> minimum_on_face(const Tuple<Vector<N>, M>& points, const Numbers<M>& values, Mask mask,
                           const Minimise& minimise) {
  if constexpr (M == 1) {
    return at_corner<1>(0);
  } else {
    if (mask == first_bits(M))
      return minimise(points, values);
    int skipped = 0;
    while (has(mask, skipped))
      ++skipped;
    Tuple<Vector<N>, M - 1> rest_points;
    Numbers<M - 1> rest_values;
    Mask rest = 0;
    for (int i = 0; i < M - 1; ++i) {
      const int corner = i + (i >= skipped);
      rest_points[i] = points[corner];
      rest_values[i] = values[corner];
      rest |= has(mask, corner) ? bit(i) : 0;
    }
    const Numbers<M - 1> z = minimum_on_face(rest_points, rest_values, rest, minimise);
    Numbers<M> result{};
    for (int i = 0; i < M - 1; ++i)
      result[i + (i >= skipped)] = z[i];
    return result;
  }
}

/// The coordinates of the point nearest to the origin, on the corners in `mask`.
template <int N, int M>
Numbers<M> nearest_on_face(const Tuple<Vector<N>, M>& points, Mask mask) {
  return minimum_on_face(points, Numbers<M>{}, mask, [](const auto& corners, const auto&) {
    return nearest_to_origin(corners);
  });
}

/// The closed form of a profile with kinks is a search of its own.
template <int K, int M, class Profile>
CGAL_ORDERED_UPWIND_OUT_OF_LINE Numbers<M> kinked_minimum(const Profile& profile,
                                                          const Tuple<Vector<K>, M>& points,
                                                          const Numbers<M>& values) {
  return {profile.facet_minimum(points, values)};
}

template <int K, int M, class Profile>
Numbers<M> simplex_minimum(const Profile& profile, const Tuple<Vector<K>, M>& points,
                           Numbers<M> values) {
  for (int i = M - 1; i >= 0; --i)
    values[i] -= values[0];
  if constexpr (!is_detected<Minimum_member, Profile, Tuple<Vector<K>, M>, Numbers<M>>)
    return searched_minimum(profile, points, values).first;
  else if constexpr (is_polytope<Profile>)
    return kinked_minimum(profile, points, values);
  else
    return {profile.facet_minimum(points, values)};
}

/// The paper's update formula: the coordinates z on the corners in `mask` that minimise
/// z.values + F(z.points). The points are seen from the vertex that is updated.
template <int K, int M, class Profile>
Numbers<M> facet_minimum(const Profile& profile, const Tuple<Vector<K>, M>& points,
                         const Numbers<M>& values, Mask mask = first_bits(M)) {
  return minimum_on_face(points, values, mask, [&](const auto& corners, const auto& heights) {
    return simplex_minimum(profile, corners, heights);
  });
}

} // namespace CGAL::Ordered_upwind::internal

#endif
