#include "command/Progress.h"

#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <utility>

namespace oum {

Progress::Progress(std::string activity, double& seconds, std::size_t total)
    : m_activity(std::move(activity)), m_seconds(seconds), m_total(total) {
  if (isatty(STDERR_FILENO) != 0)
    m_painter = std::thread([this] { paint(); });
}

Progress::~Progress() {
  m_seconds += elapsed();
  if (!is_shown())
    return;
  {
    const std::lock_guard<std::mutex> lock(m_mutex);
    m_has_ended = true;
  }
  m_ended.notify_one();
  m_painter.join();
}

double Progress::elapsed() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
}

void Progress::paint() {
  constexpr std::size_t width = 30, slider = 4, travel = width - slider;
  int length = 0;
  std::unique_lock<std::mutex> lock(m_mutex);
  for (std::size_t frame = 0; !m_ended.wait_for(
           lock, std::chrono::milliseconds(frame == 0 ? 400 : 100), [&] { return m_has_ended; });
       ++frame) {
    std::string bar(width, ' '), share;
    if (m_total == 0) {
      const std::size_t phase = frame % (2 * travel);
      bar.replace(std::min(phase, 2 * travel - phase), slider, slider, '=');
    } else {
      const std::size_t done = std::min(m_done.load(std::memory_order_relaxed), m_total);
      std::fill_n(bar.begin(), width * done / m_total, '=');
      share = ' ' + std::to_string(100 * done / m_total) + '%';
    }
    length = std::fprintf(stderr, "\r%s [%s]%s %.0f s", m_activity.c_str(), bar.c_str(),
                          share.c_str(), elapsed());
  }
  if (length > 0)
    std::fprintf(stderr, "\r%*s\r", length, "");
}

} // namespace oum
