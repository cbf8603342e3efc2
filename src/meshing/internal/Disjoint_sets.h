#ifndef OUM_MESHING_INTERNAL_DISJOINT_SETS_H
#define OUM_MESHING_INTERNAL_DISJOINT_SETS_H

#include <algorithm>
#include <cstdint>
#include <vector>

namespace oum::internal {

/// Sets of numbers, each known by its least. A number is alone until it is united.
class Disjoint_sets {
public:
  std::uint32_t find(std::uint32_t i) {
    while (parents_.size() <= i)
      parents_.push_back(static_cast<std::uint32_t>(parents_.size()));
    while (parents_[i] != i)
      i = (parents_[i] = parents_[parents_[i]]);
    return i;
  }

  void unite(std::uint32_t i, std::uint32_t j) {
    const std::uint32_t a = find(i), b = find(j);
    parents_[std::max(a, b)] = std::min(a, b);
  }

private:
  std::vector<std::uint32_t> parents_;
};

} // namespace oum::internal

#endif
