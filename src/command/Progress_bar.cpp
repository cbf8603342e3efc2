#include "command/Progress_bar.h"

#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <utility>

namespace oum {

Progress_bar::Progress_bar(std::string activity, double& seconds)
    : activity_(std::move(activity)), seconds_(seconds) {
  if (isatty(STDERR_FILENO) != 0)
    painter_ = std::thread([this] { paint(); });
}

Progress_bar::~Progress_bar() {
  seconds_ += elapsed();
  if (!painter_.joinable())
    return;
  {
    const std::lock_guard<std::mutex> lock(mutex_);
    has_ended_ = true;
  }
  ended_.notify_one();
  painter_.join();
}

Progress Progress_bar::progress() {
  if (!painter_.joinable())
    return {};
  return [this](std::size_t done, std::size_t total) {
    done_ = done;
    total_ = total;
    return true;
  };
}

double Progress_bar::elapsed() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void Progress_bar::paint() {
  constexpr std::size_t width = 30, slider = 4, travel = width - slider;
  int length = 0;
  std::unique_lock<std::mutex> lock(mutex_);
  for (std::size_t frame = 0; !ended_.wait_for(
           lock, std::chrono::milliseconds(frame == 0 ? 400 : 100), [&] { return has_ended_; });
       ++frame) {
    std::string bar(width, ' '), share;
    if (const std::size_t total = total_; total == 0) {
      const std::size_t phase = frame % (2 * travel);
      bar.replace(std::min(phase, 2 * travel - phase), slider, slider, '=');
    } else {
      const std::size_t done = std::min(done_.load(), total);
      std::fill_n(bar.begin(), width * done / total, '=');
      share = ' ' + std::to_string(100 * done / total) + '%';
    }
    length = std::fprintf(stderr, "\r%s [%s]%s %.0f s", activity_.c_str(), bar.c_str(),
                          share.c_str(), elapsed());
  }
  if (length > 0)
    std::fprintf(stderr, "\r%*s\r", length, "");
}

} // namespace oum
