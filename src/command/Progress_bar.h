#ifndef OUM_COMMAND_PROGRESS_BAR_H
#define OUM_COMMAND_PROGRESS_BAR_H

#include "problem/Progress.h"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

namespace oum {

/// Times one stage of the work. If the stage lasts and standard error is a terminal, a bar shows
/// there until it ends.
class Progress_bar {
public:
  /// Adds the stage's duration to `seconds` when it ends.
  Progress_bar(std::string activity, double& seconds);
  Progress_bar(const Progress_bar&) = delete;
  Progress_bar& operator=(const Progress_bar&) = delete;
  ~Progress_bar();

  /// For the work to report to, while this exists; empty if no bar is shown. Until the first report
  /// the bar only swings.
  Progress progress();

private:
  double elapsed() const;
  void paint();

  std::string activity_;
  double& seconds_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::atomic<std::size_t> done_{0}, total_{0};
  std::mutex mutex_;
  std::condition_variable ended_;
  bool has_ended_ = false;
  std::thread painter_;
};

} // namespace oum

#endif
