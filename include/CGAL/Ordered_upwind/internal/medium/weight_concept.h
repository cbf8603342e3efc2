// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_WEIGHT_CONCEPT_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_WEIGHT_CONCEPT_H

#include <CGAL/Ordered_upwind/Place.h>

#include <string>
#include <type_traits>
#include <utility>
#include <vector>

// What is required and what is optional in the concept Weight.

namespace CGAL::Ordered_upwind::internal {

template <class Weight>
using Variation_member = decltype(std::declval<const Weight&>().variation());
template <class Weight>
using Isotropic_member = decltype(std::declval<const Weight&>().is_isotropic());
template <class Weight>
using Warnings_member = decltype(std::declval<const Weight&>().warnings());
template <class Weight, class Where, class Frame>
using Profile_member = typename decltype(std::declval<const Weight&>().profile(
    std::declval<const Where&>(), std::declval<const Frame&>()))::value_type;

template <class Weight, int K, int N>
using Profile_of = Profile_member<Weight, Place<N>, Matrix<N, K>>;

template <class Weight>
Variation variation_of(const Weight& weight) {
  if constexpr (is_detected<Variation_member, Weight>)
    return weight.variation();
  else
    return Variation::continuous;
}

constexpr bool varies_in_time(Variation variation) {
  return (variation | Variation::in_time) == variation;
}

template <class Weight>
bool is_isotropic(const Weight& weight) {
  if constexpr (is_detected<Isotropic_member, Weight>)
    return weight.is_isotropic();
  else
    return false;
}

template <class Weight>
std::vector<std::string> warnings_of(const Weight& weight) {
  if constexpr (is_detected<Warnings_member, Weight>)
    return weight.warnings();
  else
    return {};
}

template <class Weight>
using Ambient_member = decltype(Weight::ambient_dimension);

/// The dimension of the space, from a weight that states it or else from a vector beside it.
template <class Weight, class V>
constexpr int ambient_dimension() {
  if constexpr (is_detected<Ambient_member, Weight>) {
    return Weight::ambient_dimension;
  } else {
    static_assert(std::is_base_of_v<Eigen::MatrixBase<V>, V>,
                  "The dimension cannot be deduced: give the drift as a Vector<N> or a Field.");
    return V::RowsAtCompileTime;
  }
}

} // namespace CGAL::Ordered_upwind::internal

#endif
