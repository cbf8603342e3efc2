// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_ACCESS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_ACCESS_H

#include <utility>

namespace CGAL::Ordered_upwind::internal {

/// Lets the package's classes reach each other's arrays, which users need not see.
struct Access {
  template <class Owner>
  static const auto& data(const Owner& owner) {
    return *owner.data_;
  }
  template <class Solution>
  static const auto& engine(const Solution& solution) {
    return solution.engine_;
  }

  template <class Solution>
  static const auto& state(const Solution& solution) {
    return solution.state_;
  }

  template <class Solution, class Site>
  static auto route(const Solution& solution, const Site& site) {
    return solution.route(site);
  }

  template <class Made, class... Arguments>
  static Made make(Arguments&&... arguments) {
    return Made(std::forward<Arguments>(arguments)...);
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
