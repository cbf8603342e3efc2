#ifndef OUM_MESHING_INTERNAL_LEAST_LINKED_H
#define OUM_MESHING_INTERNAL_LEAST_LINKED_H

#include <boost/pending/disjoint_sets.hpp>

#include <array>
#include <cstdint>
#include <vector>

namespace oum::internal {

using Link = std::array<std::uint32_t, 2>;

/// For each number below `count`, the least that a chain of links joins it to.
inline std::vector<std::size_t> least_linked(std::size_t count, const std::vector<Link>& links) {
  boost::disjoint_sets_with_storage<> sets(count);
  for (const auto& [a, b] : links)
    sets.union_set(std::size_t{a}, std::size_t{b});
  std::vector<std::size_t> least(count, count);
  for (std::size_t i = 0; i < count; ++i) {
    std::size_t& of_root = least[sets.find_set(i)];
    if (of_root == count)
      of_root = i;
    least[i] = of_root;
  }
  return least;
}

} // namespace oum::internal

#endif
