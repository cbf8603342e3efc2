// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_DEFAULT_VISITOR_H
#define CGAL_ORDERED_UPWIND_DEFAULT_VISITOR_H

namespace CGAL::Ordered_upwind {

/// Sees nothing of the march. Derive from it, and hide the functions that you need. A model of
/// `Visitor`.
struct Default_visitor {
  /// A vertex has become Considered.
  template <class Vertex>
  void consider(const Vertex&) const {}

  /// A vertex has been accepted, with its final value. Return false to stop the march.
  template <class Vertex>
  bool accept(const Vertex&, double) const {
    return true;
  }
};

} // namespace CGAL::Ordered_upwind

#endif
