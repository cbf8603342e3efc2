#ifndef OUM_FORMATS_READERS_TAG_MAP_H
#define OUM_FORMATS_READERS_TAG_MAP_H

#include "formats/internal/Scanner.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

namespace oum::internal {

/// Finds the place in a Gmsh file of a node or element by its tag. Memory follows the number of
/// tags, however sparse they are.
class Tag_map {
public:
  void add(std::int64_t tag, std::size_t place) { entries_.emplace_back(tag, place); }

  /// `find()` knows the tags that came before this call. Returns a tag that was added twice, if
  /// any.
  std::optional<std::int64_t> sort() {
    if (sorted_ == entries_.size())
      return std::nullopt;
    sorted_ = entries_.size();
    if (!std::is_sorted(entries_.begin(), entries_.end()))
      std::sort(entries_.begin(), entries_.end());
    const auto twice = std::adjacent_find(entries_.begin(), entries_.end(),
                                          [](auto& a, auto& b) { return a.first == b.first; });
    return twice == entries_.end() ? std::nullopt : std::optional(twice->first);
  }

  /// Reads a tag and finds it. `owner` names what should have it.
  std::uint32_t read(Scanner& in, const char* owner, Number_type type) const {
    const std::int64_t tag = in.integer("a tag", type);
    const std::optional<std::uint32_t> place = find(tag);
    if (!place)
      in.fail("the tag " + std::to_string(tag) + " is out of range: no " + owner + " has it");
    return *place;
  }

  std::optional<std::uint32_t> find(std::int64_t tag) const {
    if (sorted_ == 0)
      return std::nullopt;
    const auto guess = static_cast<std::size_t>(tag - entries_[0].first); // right without gaps
    if (guess < sorted_ && entries_[guess].first == tag)
      return entries_[guess].second;
    const auto end = entries_.begin() + static_cast<std::ptrdiff_t>(sorted_);
    const auto found = std::lower_bound(entries_.begin(), end, Entry(tag, 0));
    if (found == end || found->first != tag)
      return std::nullopt;
    return found->second;
  }

private:
  using Entry = std::pair<std::int64_t, std::uint32_t>;
  std::vector<Entry> entries_;
  std::size_t sorted_ = 0;
};

} // namespace oum::internal

#endif
