#ifndef OUM_PROBLEM_INTERNAL_TALLY_H
#define OUM_PROBLEM_INTERNAL_TALLY_H

#include "problem/Progress.h"

#include <algorithm>
#include <mutex>

namespace oum::internal {

/// Counts the steps of one piece of work for a `Progress`, and keeps the promises made to it.
class Tally {
public:
  /// \throws Cancelled
  Tally(Progress progress, std::size_t total) : progress_(std::move(progress)), total_(total) {
    if (!advance(0))
      finish();
  }

  bool is_watched() const { return static_cast<bool>(progress_); }

  /// Whether to go on. Any thread may ask. It does not throw, so that the work can end in order.
  bool advance(std::size_t steps) {
    const std::lock_guard<std::mutex> lock(mutex_);
    done_ = std::min(done_ + steps, total_);
    try {
      if (!ending_ && progress_ && !progress_(done_, total_))
        ending_ = std::make_exception_ptr(Cancelled());
    } catch (...) {
      ending_ = std::current_exception();
    }
    return !ending_;
  }

  /// \throws Cancelled, or what the `Progress` threw.
  void finish() {
    if (!ending_ && done_ < total_)
      advance(total_);
    if (ending_)
      std::rethrow_exception(ending_);
  }

private:
  Progress progress_;
  std::size_t total_, done_ = 0;
  std::exception_ptr ending_;
  std::mutex mutex_;
};

} // namespace oum::internal

#endif
