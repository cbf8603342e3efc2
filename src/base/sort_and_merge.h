#ifndef OUM_BASE_SORT_AND_MERGE_H
#define OUM_BASE_SORT_AND_MERGE_H

#include <algorithm>
#include <vector>

namespace oum {

/// Sorts the items, and keeps one of each.
template <class T>
void sort_and_merge(std::vector<T>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

} // namespace oum

#endif
