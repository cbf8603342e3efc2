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
  void add(std::int64_t tag) { m_entries.emplace_back(tag, m_entries.size()); }

  /// Call this between `add()` and `find()`. Returns a tag that was added twice, if any.
  std::optional<std::int64_t> sort() {
    if (m_sorted == m_entries.size())
      return std::nullopt;
    m_sorted = m_entries.size();
    if (!std::is_sorted(m_entries.begin(), m_entries.end()))
      std::sort(m_entries.begin(), m_entries.end());
    const auto twice = std::adjacent_find(m_entries.begin(), m_entries.end(),
                                          [](auto& a, auto& b) { return a.first == b.first; });
    return twice == m_entries.end() ? std::nullopt : std::optional(twice->first);
  }

  std::optional<std::uint32_t> find(std::int64_t tag) const {
    if (m_entries.empty())
      return std::nullopt;
    const auto guess = static_cast<std::size_t>(tag - m_entries[0].first); // right without gaps
    if (guess < m_entries.size() && m_entries[guess].first == tag)
      return m_entries[guess].second;
    const auto found = std::lower_bound(m_entries.begin(), m_entries.end(), Entry(tag, 0));
    if (found == m_entries.end() || found->first != tag)
      return std::nullopt;
    return found->second;
  }

private:
  using Entry = std::pair<std::int64_t, std::uint32_t>;
  std::vector<Entry> m_entries;
  std::size_t m_sorted = 0;
};

} // namespace oum::internal

#endif
