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

  bool is_shown() const { return m_painter.joinable(); }
  void advance(std::size_t steps = 1) { m_done.fetch_add(steps, std::memory_order_relaxed); }

private:
  double elapsed() const;
  void paint();

  std::string m_activity;
  double& m_seconds;
  std::size_t m_total;
  std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
  std::atomic<std::size_t> m_done{0};
  std::mutex m_mutex;
  std::condition_variable m_ended;
  bool m_has_ended = false;
  std::thread m_painter;
};

} // namespace oum

#endif
