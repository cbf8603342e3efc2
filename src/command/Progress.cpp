#include "command/Progress.h"

#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <utility>

namespace oum {

Progress::Progress(std::string activity, double& seconds, std::size_t total)
    : activity_(std::move(activity)), seconds_(seconds), total_(total) {
  if (isatty(STDERR_FILENO) != 0)
    painter_ = std::thread([this] { paint(); });
}

Progress::~Progress() {
  seconds_ += elapsed();
  if (!is_shown())
    return;
  {
    const std::lock_guard<std::mutex> lock(mutex_);
    has_ended_ = true;
  }
  ended_.notify_one();
  painter_.join();
}

double Progress::elapsed() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void Progress::paint() {
  constexpr std::size_t width = 30, slider = 4, travel = width - slider;
  int length = 0;
  std::unique_lock<std::mutex> lock(mutex_);
  for (std::size_t frame = 0; !ended_.wait_for(
           lock, std::chrono::milliseconds(frame == 0 ? 400 : 100), [&] { return has_ended_; });
       ++frame) {
    std::string bar(width, ' '), share;
    if (total_ == 0) {
      const std::size_t phase = frame % (2 * travel);
      bar.replace(std::min(phase, 2 * travel - phase), slider, slider, '=');
    } else {
      const std::size_t done = std::min(done_.load(std::memory_order_relaxed), total_);
      std::fill_n(bar.begin(), width * done / total_, '=');
      share = ' ' + std::to_string(100 * done / total_) + '%';
    }
    length = std::fprintf(stderr, "\r%s [%s]%s %.0f s", activity_.c_str(), bar.c_str(),
                          share.c_str(), elapsed());
  }
  if (length > 0)
    std::fprintf(stderr, "\r%*s\r", length, "");
}

} // namespace oum
