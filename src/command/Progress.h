#ifndef OUM_COMMAND_PROGRESS_H
#define OUM_COMMAND_PROGRESS_H

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

namespace oum {

/// Times one stage of the work. If the stage lasts and standard error is a terminal, a bar shows
/// there until it ends.
class Progress {
public:
  /// Adds the stage's duration to `seconds` when it ends. With no `total` the bar only swings.
  Progress(std::string activity, double& seconds, std::size_t total = 0);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  bool is_shown() const { return painter_.joinable(); }
  void advance(std::size_t steps = 1) { done_.fetch_add(steps, std::memory_order_relaxed); }

private:
  double elapsed() const;
  void paint();

  std::string activity_;
  double& seconds_;
  std::size_t total_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::atomic<std::size_t> done_{0};
  std::mutex mutex_;
  std::condition_variable ended_;
  bool has_ended_ = false;
  std::thread painter_;
};

} // namespace oum

#endif
