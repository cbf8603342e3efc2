// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_LOOK_AHEAD_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_LOOK_AHEAD_H

#include <new>

namespace CGAL::Ordered_upwind::internal {

/// Calls `look()`, which reads the weight where a march may never come. A bad weight is an error
/// only for a march that comes to it, and reads it again. So if that throws, the result is
/// `otherwise`. A lack of memory says nothing of the weight, and is passed on.
template <class Look>
auto look_ahead(const Look& look, decltype(look()) otherwise) {
  try {
    return look();
  } catch (const std::bad_alloc&) {
    throw;
  } catch (...) {
    return otherwise;
  }
}

/// The same, where nothing is returned.
template <class Look>
void look_ahead(const Look& look) {
  look_ahead(
      [&] {
        look();
        return true;
      },
      false);
}

} // namespace CGAL::Ordered_upwind::internal

#endif
