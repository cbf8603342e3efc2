// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_PROFILE_TABLE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_PROFILE_TABLE_H

#include <CGAL/Ordered_upwind/internal/profiles/Ellipsoid_profile.h>
#include <CGAL/Ordered_upwind/internal/support/indices.h>
#include <CGAL/Ordered_upwind/internal/support/memory.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL::Ordered_upwind::internal {

/// The profile of each cell, or none in an obstacle. A few materials are kept once each, so that
/// the table takes a byte a cell and stays in the cache.
template <int K, class Profile>
class Profile_table {
public:
  using Entry = std::optional<Profile>;

  /// \param read gives the entry of a cell, and is called once for each
  template <class Read>
  void fill(Index cells, const Read& read) {
    entries_.clear();
    materials_.clear();
    if constexpr (std::is_same_v<Profile, Ellipsoid_profile<K>>)
      find_materials(cells, read);
    if (materials_.size() == cells)
      return;
    Array<Entry> all;
    all.reserve(cells);
    for (Index cell = 0; cell < cells; ++cell)
      all.push_back(cell < materials_.size() ? entries_[materials_[cell]] : read(cell));
    entries_ = std::move(all);
    materials_ = Array<std::uint8_t>();
  }

  bool is_empty() const { return entries_.empty(); }

  /// Null in an obstacle, and if the table is empty.
  const Profile* find(Index cell) const {
    if (is_empty())
      return nullptr;
    const Entry& entry = entries_[materials_.empty() ? cell : materials_[cell]];
    return entry ? &*entry : nullptr;
  }

  /// Always false if there are many materials.
  bool are_one_material(Index cell, Index other) const {
    return !materials_.empty() && materials_[cell] == materials_[other];
  }

  /// Whether a look at a cell is likely to miss the cache.
  bool is_large() const { return materials_.empty() && !is_empty(); }

  void prefetch(Index cell) const {
    if (is_large())
      internal::prefetch(&entries_[cell], 1);
  }

private:
  /// Each cell is compared with them all.
  static constexpr std::size_t most_materials = 32;

  /// It stops after the cell that has one material too many.
  template <class Read>
  void find_materials(Index cells, const Read& read) {
    materials_.reserve(cells);
    for (Index cell = 0; cell < cells && entries_.size() <= most_materials; ++cell) {
      const Entry entry = read(cell);
      const auto known = std::find(entries_.begin(), entries_.end(), entry);
      materials_.push_back(static_cast<std::uint8_t>(known - entries_.begin()));
      if (known == entries_.end())
        entries_.push_back(entry);
    }
  }

  Array<Entry> entries_;          // for each material, or else for each cell
  Array<std::uint8_t> materials_; // of each cell, or empty
};

} // namespace CGAL::Ordered_upwind::internal

#endif
