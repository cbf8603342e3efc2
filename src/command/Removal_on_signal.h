#ifndef OUM_COMMAND_REMOVAL_ON_SIGNAL_H
#define OUM_COMMAND_REMOVAL_ON_SIGNAL_H

#include <signal.h>
#include <unistd.h>

#include <atomic>
#include <string>

namespace oum {

/// While one exists, the signals that Removal_on_signal handles wait, whichever thread gets them.
class Signal_delay {
public:
  Signal_delay() { ++depth_; }
  Signal_delay(const Signal_delay&) = delete;
  Signal_delay& operator=(const Signal_delay&) = delete;
  ~Signal_delay() {
    if (--depth_ == 0 && waiting_ != 0)
      ::raise(waiting_.exchange(0));
  }

  /// Whether the signal is put off.
  static bool put_off(int signal) {
    if (depth_ == 0)
      return false;
    waiting_ = signal;
    return true;
  }

private:
  static inline std::atomic<int> depth_{0}, waiting_{0};
};

/// While it exists, a signal that ends the program first removes this file. Only one thread at a
/// time may make and destroy these.
class Removal_on_signal {
public:
  explicit Removal_on_signal(std::string path) : path_(std::move(path)), next_(first_.load()) {
    first_ = this;
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGXFSZ}) {
      struct sigaction action {};
      ::sigaction(signal, nullptr, &action);
      if (action.sa_handler != SIG_DFL)
        continue; // as under nohup
      // A file beyond its size limit then fails like one on a full disk.
      action.sa_handler = signal == SIGXFSZ ? SIG_IGN : handle;
      action.sa_flags = SA_RESTART;
      ::sigaction(signal, &action, nullptr);
    }
  }
  Removal_on_signal(const Removal_on_signal&) = delete;
  Removal_on_signal& operator=(const Removal_on_signal&) = delete;
  ~Removal_on_signal() {
    const Signal_delay delay;
    std::atomic<Removal_on_signal*>* link = &first_;
    while (link->load() != this)
      link = &link->load()->next_;
    *link = next_.load();
  }

  const std::string& path() const { return path_; }

private:
  static void handle(int signal) {
    if (Signal_delay::put_off(signal))
      return;
    for (const Removal_on_signal* file = first_; file; file = file->next_)
      ::unlink(file->path_.c_str());
    ::signal(signal, SIG_DFL);
    ::raise(signal);
  }

  static inline std::atomic<Removal_on_signal*> first_{nullptr};
  std::string path_;
  std::atomic<Removal_on_signal*> next_;
};

} // namespace oum

#endif
