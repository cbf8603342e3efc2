#ifndef OUM_PROBLEM_PROGRESS_H
#define OUM_PROBLEM_PROGRESS_H

#include <cstddef>
#include <exception>
#include <functional>

namespace oum {

/// Told how many steps of some work are done: first 0, then never fewer, and last `total`. It
/// returns false to cancel the work, and what it throws reaches the caller. Calls never overlap,
/// but those of a table come from any thread. It may be empty.
using Progress = std::function<bool(std::size_t done, std::size_t total)>;

/// Thrown by work that its `Progress` has cancelled. All objects can be used as before.
class Cancelled : public std::exception {
public:
  const char* what() const noexcept override { return "the work was cancelled"; }
};

} // namespace oum

#endif
