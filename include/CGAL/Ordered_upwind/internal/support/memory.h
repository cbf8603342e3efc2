// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_MEMORY_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_MEMORY_H

#include <cstddef>
#include <new>
#include <type_traits>
#include <vector>

#ifdef __linux__
#include <sys/mman.h>
#endif

// The front is a thin line through arrays far larger than the caches, so the march's speed depends
// on how it meets memory.

namespace CGAL::Ordered_upwind::internal {

inline void prefetch([[maybe_unused]] const void* address) {
#ifdef __GNUC__
  __builtin_prefetch(address);
  __asm__ volatile(""); // or GCC finds that the callers have no effect, and drops them
#endif
}

constexpr std::size_t cache_line = 64;

/// All the cache lines that hold some items.
template <class T>
void prefetch(const T* items, std::size_t count) {
  const char* bytes = reinterpret_cast<const char*>(items);
  for (std::size_t byte = 0; byte < count * sizeof(T); byte += cache_line)
    prefetch(bytes + byte);
  if (count > 0)
    prefetch(bytes + count * sizeof(T) - 1);
}

/// Aligns to cache lines, and asks for huge pages for large blocks: with small pages, faults and
/// misses of the address cache take a third of the time.
template <class T>
struct Page_allocator {
  using value_type = T;

  Page_allocator() = default;
  template <class U>
  Page_allocator(const Page_allocator<U>&) {}

  T* allocate(std::size_t count) {
    void* block = ::operator new(bytes(count), alignment(count));
#ifdef MADV_HUGEPAGE
    if (bytes(count) >= huge_page)
      madvise(block, bytes(count), MADV_HUGEPAGE);
#endif
    return static_cast<T*>(block);
  }
  void deallocate(T* block, std::size_t count) {
    ::operator delete(block, alignment(count));
  }

  friend bool operator==(const Page_allocator&, const Page_allocator&) {
    return true;
  }
  friend bool operator!=(const Page_allocator&, const Page_allocator&) {
    return false;
  }

private:
  static constexpr std::size_t huge_page = std::size_t(2) << 20U;

  static std::size_t bytes(std::size_t count) {
    return count * sizeof(T); // NOLINT(bugprone-sizeof-expression): handles may be pointers
  }
  static std::align_val_t alignment(std::size_t count) {
    return std::align_val_t(bytes(count) >= huge_page ? huge_page : cache_line);
  }
};

/// An array with an entry for each vertex or cell.
template <class T>
using Array = std::vector<T, Page_allocator<T>>;

/// One that is not written, and so takes no memory, until the march gets there.
template <class T>
class Untouched_array {
  static_assert(std::is_trivially_destructible_v<T>);

public:
  explicit Untouched_array(std::size_t size)
      : items_(Page_allocator<T>().allocate(size)), size_(size) {}
  ~Untouched_array() { Page_allocator<T>().deallocate(items_, size_); }
  Untouched_array(const Untouched_array&) = delete;
  Untouched_array& operator=(const Untouched_array&) = delete;

  void put(std::size_t i, const T& item) { new (items_ + i) T(item); }
  void start(std::size_t i) { new (items_ + i) T; }
  T& operator[](std::size_t i) { return items_[i]; }
  const T& operator[](std::size_t i) const { return items_[i]; }
  void prefetch(std::size_t i) const { internal::prefetch(items_ + i); }

private:
  T* items_;
  std::size_t size_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
