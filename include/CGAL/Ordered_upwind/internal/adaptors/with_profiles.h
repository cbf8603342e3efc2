// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_WITH_PROFILES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_WITH_PROFILES_H

#include <CGAL/Ordered_upwind/internal/medium/weight_concept.h>
#include <CGAL/Ordered_upwind/internal/support/Kernel_coordinates.h>
#include <CGAL/Ordered_upwind/weights/Callable_weight.h>

#include <type_traits>
#include <utility>

namespace CGAL::Ordered_upwind::internal {

template <class Traits, class Function, class V, class... Leading>
using Traits_call =
    decltype(std::declval<const Function&>()(std::declval<Leading>()...,
                                             Traits::make_point(std::declval<V>()),
                                             Traits::make_direction(std::declval<V>())));

/// Whether `g(leading..., point, direction)` takes the last two as `Vector<N>`, as the types of the
/// domain's `Traits`, or as those of any kernel. No later form is tried once one fits, since a
/// generic lambda would not compile with it.
template <int N, class Traits, class Function, class... Leading>
using Is_weight_function = std::disjunction<
    std::is_invocable<const Function&, Leading..., const Vector<N>&, const Vector<N>&>,
    Detector<void, Traits_call, Traits, Function, const Vector<N>&, Leading...>,
    std::is_invocable<const Function&, Leading..., Kernel_coordinates<N>, Kernel_coordinates<N>>>;

template <class Traits, int N, class Function, class... Leading>
double call_weight(const Function& g, const Vector<N>& point, const Vector<N>& direction,
                   const Leading&... leading) {
  const auto number = [](const auto& result) -> double {
    if constexpr (std::is_convertible_v<decltype(result), double>)
      return static_cast<double>(result);
    else
      return as_double(result);
  };
  if constexpr (std::is_invocable_v<const Function&, const Leading&..., const Vector<N>&,
                                    const Vector<N>&>)
    return number(g(leading..., point, direction));
  else if constexpr (is_detected<Traits_call, Traits, Function, const Vector<N>&,
                                 const Leading&...>)
    return number(g(leading..., Traits::make_point(point), Traits::make_direction(direction)));
  else
    return number(g(leading..., Kernel_coordinates<N>(point), Kernel_coordinates<N>(direction)));
}

/// The weight itself if it has profiles; a `Callable_weight` if it is a plain g(point, direction).
/// `Traits` are those of the domain, or `void` where that is not known.
template <int K, int N, class Traits, class Weight>
auto with_profiles(Weight weight) {
  const Variation variation = variation_of(weight);
  if constexpr (is_detected<Profile_member, Weight, Place<N>, Matrix<N, K>>) {
    return weight;
  } else if constexpr (Is_weight_function<N, Traits, Weight>::value) {
    return Callable_weight<N>(
        [g = std::move(weight)](const Place<N>& place, const Vector<N>& u) {
          return call_weight<Traits>(g, place.point, u);
        },
        variation);
  } else {
    static_assert(sizeof(Weight) == 0, "The weight does not model Weight in this dimension: it "
                                       "needs profile(place, frame), or g(point, direction).");
    return Callable_weight<N>(nullptr, variation);
  }
}

/// The same on a known domain, where the weight may also be g(cell, point, direction).
template <class Domain, class Weight>
auto with_profiles_on(const Domain& domain, Weight weight) {
  constexpr int K = Domain::dimension, N = Domain::ambient_dimension;
  using Traits = typename Domain::Traits;
  if constexpr (std::conjunction_v<
                    std::negation<Detector<void, Profile_member, Weight, Place<N>, Matrix<N, K>>>,
                    std::negation<Is_weight_function<N, Traits, Weight>>,
                    Is_weight_function<N, Traits, Weight, const typename Domain::Cell&>>) {
    const Variation variation =
        is_detected<Variation_member, Weight> ? variation_of(weight) : Variation::any;
    return Callable_weight<N>(
        [domain, g = std::move(weight)](const Place<N>& place, const Vector<N>& u) {
          return call_weight<Traits>(g, place.point, u, domain.cell(place));
        },
        variation);
  } else {
    return with_profiles<K, N, Traits>(std::move(weight));
  }
}

} // namespace CGAL::Ordered_upwind::internal

#endif
