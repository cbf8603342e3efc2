#ifndef OUM_FORMATS_READERS_TAG_MAP_H
#define OUM_FORMATS_READERS_TAG_MAP_H

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

namespace oum::internal {

/// Finds the place in a Gmsh file of a node or element by its tag. Memory follows the number of
/// tags, however sparse they are.
class Tag_map {
public:
  void add(std::int64_t tag) { entries_.emplace_back(tag, entries_.size()); }

  /// Call this between `add()` and `find()`. Returns a tag that was added twice, if any.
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

  std::optional<std::uint32_t> find(std::int64_t tag) const {
    if (entries_.empty())
      return std::nullopt;
    const auto guess = static_cast<std::size_t>(tag - entries_[0].first); // right without gaps
    if (guess < entries_.size() && entries_[guess].first == tag)
      return entries_[guess].second;
    const auto found = std::lower_bound(entries_.begin(), entries_.end(), Entry(tag, 0));
    if (found == entries_.end() || found->first != tag)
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
