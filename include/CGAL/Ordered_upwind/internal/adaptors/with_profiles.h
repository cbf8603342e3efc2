// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_WITH_PROFILES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_WITH_PROFILES_H

#include <CGAL/Ordered_upwind/internal/medium/weight_concept.h>
#include <CGAL/Ordered_upwind/weights/Callable_weight.h>

#include <type_traits>
#include <utility>

namespace CGAL::Ordered_upwind::internal {

template <class Traits, class Weight, class V>
using Kernel_call = decltype(std::declval<const Weight&>()(
    Traits::make_point(std::declval<V>()), Traits::make_direction(std::declval<V>())));

/// The weight itself if it has profiles; a `Callable_weight` if it is a plain g(point, direction).
/// `Traits`, of the domain, lets g take the kernel's types.
template <int K, int N, class Traits, class Weight>
auto with_profiles(Weight weight) {
  using Argument = const Vector<N>&;
  const Variation variation = variation_of(weight);
  if constexpr (is_detected<Profile_member, Weight, Place<N>, Matrix<N, K>>) {
    return weight;
  } else if constexpr (std::is_invocable_r_v<double, const Weight&, Argument, Argument>) {
    return Callable_weight<N>(
        [g = std::move(weight)](const Place<N>& place, Argument u) { return g(place.point, u); },
        variation);
  } else if constexpr (is_detected<Kernel_call, Traits, Weight, Argument>) {
    return Callable_weight<N>(
        [g = std::move(weight)](const Place<N>& place, Argument u) {
          return as_double(g(Traits::make_point(place.point), Traits::make_direction(u)));
        },
        variation);
  } else {
    static_assert(sizeof(Weight) == 0, "The weight does not model Weight in this dimension: it "
                                       "needs profile(place, frame), or g(point, direction).");
    return Callable_weight<N>(nullptr, variation);
  }
}

} // namespace CGAL::Ordered_upwind::internal

#endif
