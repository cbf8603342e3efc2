// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MESH_HANDLE_INDEX_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MESH_HANDLE_INDEX_H

#include <CGAL/Ordered_upwind/internal/support/indices.h>
#include <CGAL/Ordered_upwind/internal/support/is_detected.h>
#include <CGAL/Ordered_upwind/internal/support/memory.h>

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>

namespace CGAL::Ordered_upwind::internal {

template <class Handle>
using Standard_hash = decltype(std::hash<Handle>()(std::declval<const Handle&>()));

/// Finds a handle's position in an array. It stores positions alone, in 6 bytes a handle, and
/// keeps handles that are close in memory close in the table: a node-based map takes 40 bytes,
/// and more time than all the rest of preparing a domain.
template <class Handle>
class Handle_index {
public:
  Handle_index() = default;

  explicit Handle_index(const Array<Handle>& handles)
      : table_((handles.size() * 3 / 2 / block + 1) * block, none) {
    if constexpr (std::is_unsigned_v<Handle>)
      is_direct_ = std::all_of(handles.begin(), handles.end(),
                               [&](Handle number) { return number < table_.size(); });
    for (Index i = 0; i < handles.size(); ++i)
      table_[slot(handles, handles[i])] = i;
  }

  /// `none` if it is not there. `handles` starts with those given at construction.
  Index find(const Array<Handle>& handles, const Handle& handle) const {
    if constexpr (std::is_unsigned_v<Handle>)
      if (is_direct_ && handle >= table_.size())
        return none;
    return table_[slot(handles, handle)];
  }

private:
  static constexpr std::size_t block = 16;

  std::size_t slot(const Array<Handle>& handles, const Handle& handle) const {
    if constexpr (std::is_unsigned_v<Handle>)
      if (is_direct_)
        return handle;
    std::uint64_t hash = 0;
    if constexpr (is_detected<Standard_hash, Handle>)
      hash = std::hash<Handle>()(handle);
    else
      hash = boost::hash<Handle>()(handle);
    // Fibonacci hashing picks a block. Probes jump, since blocks fill in runs; in the end they go
    // place by place, which must find a free one.
    const std::uint64_t mixed = (hash / block * 0x9E3779B97F4A7C15ULL) >> 32U;
    std::size_t at = (mixed * (table_.size() / block) >> 32U) * block + hash % block;
    for (std::size_t probes = 0; table_[at] != none && !(handles[table_[at]] == handle); ++probes)
      at = (at + (probes < 64 ? 37 * block + 1 : 1)) % table_.size();
    return at;
  }

  Array<Index> table_;
  bool is_direct_ = false; // the handles are small numbers, and their own places
};

} // namespace CGAL::Ordered_upwind::internal

#endif
