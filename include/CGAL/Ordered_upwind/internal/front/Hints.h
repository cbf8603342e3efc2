// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_FRONT_HINTS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_FRONT_HINTS_H

#include <CGAL/Ordered_upwind/internal/support/indices.h>

#include <unordered_map>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// For a few vertices, places that each may step to, though none of its neighbours knows of them.
template <class Place>
class Hints {
public:
  void add(Index vertex, const Place& place) {
    if (vertex >= has_any_.size())
      has_any_.resize(vertex + 1);
    has_any_[vertex] = true;
    places_.emplace(vertex, place);
  }

  template <class Function>
  void for_each_at(Index vertex, const Function& function) const {
    if (vertex < has_any_.size() && has_any_[vertex])
      for (auto [entry, end] = places_.equal_range(vertex); entry != end; ++entry)
        function(entry->second);
  }

  /// In time proportional to their number.
  void clear() {
    for (const auto& entry : places_)
      has_any_[entry.first] = false;
    places_.clear();
  }

private:
  std::vector<bool> has_any_; // it spares most vertices the search in `places_`
  std::unordered_multimap<Index, Place> places_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
