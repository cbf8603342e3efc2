// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_FRONT_HINTS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_FRONT_HINTS_H

#include <CGAL/Ordered_upwind/internal/support/indices.h>

#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// For a few vertices, places that each may step to, though none of its neighbours knows of them.
template <class Place>
class Hints {
public:
  void add(Index vertex, const Place& place) {
    if (vertex >= latest_.size())
      latest_.resize(vertex + 1, none);
    hints_.push_back({place, vertex, latest_[vertex]});
    latest_[vertex] = static_cast<Index>(hints_.size() - 1);
  }

  template <class Function>
  void for_each_at(Index vertex, const Function& function) const {
    for (Index i = vertex < latest_.size() ? latest_[vertex] : none; i != none;
         i = hints_[i].earlier)
      function(hints_[i].place);
  }

  /// In time proportional to their number.
  void clear() {
    for (const Hint& hint : hints_)
      latest_[hint.vertex] = none;
    hints_.clear();
  }

private:
  struct Hint {
    Place place;
    Index vertex;
    Index earlier; ///< the vertex's hint before this one, or `none`
  };

  std::vector<Index> latest_; // the last hint of each vertex
  std::vector<Hint> hints_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
