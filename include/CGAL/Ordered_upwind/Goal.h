// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_GOAL_H
#define CGAL_ORDERED_UPWIND_GOAL_H

#include <type_traits>
#include <utility>

namespace CGAL::Ordered_upwind {

/// The whole boundary of a domain, with exit cost 0. For another exit cost, see `Set`.
struct Boundary {};

/// A set, and which way travel goes. Made by `to()` and `from()`.
///
/// \tparam Where A `Set`, `Boundary`, or whatever converts to a `Domain::Site`.
template <class Where>
struct Goal {
  Where where;  ///< The set.
  bool is_from; ///< Whether travel starts on it.
};

/// The value at x is the least cost of travel from x to `where`: the paper's V.
template <class Where>
Goal<Where> to(Where where) {
  return {std::move(where), false};
}

/// The value at x is the least cost of travel from `where` to x: an arrival time. With a drift or a
/// slope, that is not the same as `to()`.
template <class Where>
Goal<Where> from(Where where) {
  return {std::move(where), true};
}

} // namespace CGAL::Ordered_upwind

#endif
