#ifndef OUM_PROBLEM_INTERNAL_POINT_TREE_H
#define OUM_PROBLEM_INTERNAL_POINT_TREE_H

#include "base/Bounds.h"

#include <algorithm>
#include <cstddef>
#include <vector>

namespace oum::internal {

/// Finds the points in a box. It is a k-d tree, laid out in the order of its entries.
class Point_tree {
public:
  explicit Point_tree(const std::vector<Point>& points) {
    entries_.reserve(points.size());
    for (const Point& point : points)
      entries_.push_back({point, entries_.size(), 0});
    split(entries_.data(), entries_.size());
  }

  /// Calls `visit(number)` for each point that is within `margin` of `box` along every axis.
  template <class Visit>
  void for_each_near(Bounds<3> box, double margin, const Visit& visit) const {
    box.low = vectors::add(box.low, -margin, {1, 1, 1});
    box.high = vectors::add(box.high, margin, {1, 1, 1});
    search(entries_.data(), entries_.size(), box, visit);
  }

private:
  struct Entry {
    Point point;
    std::size_t number, axis;
  };

  static void split(Entry* first, std::size_t count) {
    if (count < 2)
      return;
    Bounds<3> bounds;
    std::for_each(first, first + count, [&](const Entry& entry) { bounds.include(entry.point); });
    const Point sides = bounds.sides();
    const auto axis =
        static_cast<std::size_t>(std::max_element(sides.begin(), sides.end()) - sides.begin());
    Entry* const middle = first + count / 2;
    std::nth_element(first, middle, first + count,
                     [&](const Entry& a, const Entry& b) { return a.point[axis] < b.point[axis]; });
    middle->axis = axis;
    split(first, count / 2);
    split(middle + 1, (count - 1) / 2);
  }

  template <class Visit>
  static void search(const Entry* first, std::size_t count, const Bounds<3>& box,
                     const Visit& visit) {
    if (count == 0)
      return;
    const Entry& middle = first[count / 2];
    const auto is_above_low = [&](std::size_t k) { return middle.point[k] >= box.low[k]; };
    const auto is_below_high = [&](std::size_t k) { return middle.point[k] <= box.high[k]; };
    const auto is_within = [&](std::size_t k) { return is_above_low(k) && is_below_high(k); };
    if (is_within(0) && is_within(1) && is_within(2))
      visit(middle.number);
    if (is_above_low(middle.axis))
      search(first, count / 2, box, visit);
    if (is_below_high(middle.axis))
      search(&middle + 1, (count - 1) / 2, box, visit);
  }

  std::vector<Entry> entries_;
};

} // namespace oum::internal

#endif
