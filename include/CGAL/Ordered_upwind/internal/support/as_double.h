// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_AS_DOUBLE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_AS_DOUBLE_H

#include <CGAL/Ordered_upwind/internal/support/is_detected.h>

#include <type_traits>

namespace CGAL::Ordered_upwind::internal {

template <class Number>
using Exact_member = decltype(std::declval<const Number&>().exact());

/// A number of any kernel. A lazy one is made exact first, since its interval may be wide.
template <class Number>
double as_double(const Number& number) {
  if constexpr (std::is_arithmetic_v<Number>) {
    return static_cast<double>(number);
  } else {
    if constexpr (is_detected<Exact_member, Number>)
      number.exact();
    return to_double(number);
  }
}

} // namespace CGAL::Ordered_upwind::internal

#endif
