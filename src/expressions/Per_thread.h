#ifndef OUM_EXPRESSIONS_PER_THREAD_H
#define OUM_EXPRESSIONS_PER_THREAD_H

#include <array>
#include <atomic>
#include <cstdint>
#include <memory>

namespace oum {

/// One `T` for each thread that asks. All go with this object, where a `thread_local` would stay
/// until its thread ended. A new thread may inherit the `T` of one that has ended.
template <class T>
class Per_thread {
public:
  Per_thread() = default;
  Per_thread(const Per_thread&) = delete;
  Per_thread& operator=(const Per_thread&) = delete;
  ~Per_thread() {
    for (std::atomic<Entry*>& bucket : buckets_)
      for (Entry* next = bucket.load(); next != nullptr;)
        next = std::unique_ptr<Entry>(next)->next;
  }

  /// The calling thread's. If it has none yet, `make()` gives a `std::unique_ptr` to one.
  template <class Make>
  T& get(const Make& make) {
    // Its address tells the living threads apart, faster than a hash of their ids does.
    static thread_local char anchor;
    const auto owner = reinterpret_cast<std::uintptr_t>(&anchor);
    std::atomic<Entry*>& bucket = buckets_[owner * golden_ratio >> (64 - bucket_bits)];
    Entry* const head = bucket.load(std::memory_order_acquire);
    for (const Entry* entry = head; entry != nullptr; entry = entry->next)
      if (entry->owner == owner)
        return *entry->value;
    auto* const added = new Entry{owner, make(), head};
    while (!bucket.compare_exchange_weak(added->next, added)) {
    }
    return *added->value;
  }

private:
  struct Entry {
    std::uintptr_t owner;
    std::unique_ptr<T> value;
    Entry* next;
  };

  static constexpr int bucket_bits = 6;
  static constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15; // Fibonacci hashing

  std::array<std::atomic<Entry*>, 1 << bucket_bits> buckets_{};
};

} // namespace oum

#endif
