// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_IS_DETECTED_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_IS_DETECTED_H

#include <type_traits>

namespace CGAL::Ordered_upwind::internal {

template <class, template <class...> class Expression, class... Types>
struct Detector : std::false_type {};

template <template <class...> class Expression, class... Types>
struct Detector<std::void_t<Expression<Types...>>, Expression, Types...> : std::true_type {};

/// Whether `Expression<Types...>` is well formed: how the optional parts of concepts are found.
template <template <class...> class Expression, class... Types>
constexpr bool is_detected = Detector<void, Expression, Types...>::value;

template <class T>
using Subscript = decltype(std::declval<const T&>()[0]);
template <class T>
using Dimension_member = decltype(std::declval<const T&>().dimension());
template <class T>
using Size_member = decltype(std::declval<const T&>().size());

} // namespace CGAL::Ordered_upwind::internal

#endif
