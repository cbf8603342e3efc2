// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_SIEVE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_SIEVE_H

#include <array>
#include <cstddef>

namespace CGAL::Ordered_upwind::internal {

/// A short list of the items that pass a test. It does not branch on the test, so a loop that fills
/// it and a loop that reads it are quicker than one loop that would guess wrong.
///
/// \tparam Capacity the most items that are ever offered to it
template <class T, std::size_t Capacity>
class Sieve {
public:
  void add_if(bool passes, const T& item) {
    items_[size_] = item;
    size_ += std::size_t{passes};
  }
  void clear() { size_ = 0; }

  std::size_t size() const { return size_; }
  T* begin() { return items_.data(); }
  T* end() { return items_.data() + size_; }

private:
  std::array<T, Capacity> items_;
  std::size_t size_ = 0;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
