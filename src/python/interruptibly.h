#ifndef OUM_PYTHON_INTERRUPTIBLY_H
#define OUM_PYTHON_INTERRUPTIBLY_H

#include "problem/Progress.h"

#include <memory>
#include <optional>
#include <type_traits>

namespace oum::python {

/// `interruptibly()` for work that returns nothing.
void run_interruptibly(std::function<void(const Progress&)> work, std::size_t threads);

/// Returns `work(progress)`, without holding the interpreter's lock. If a signal's handler raises
/// an exception, this throws it at once. The work is then left to end by itself, which `progress`
/// asks it to. So it must own all that it uses, and hold no Python object.
/// \param threads The most that the work may use; 0 for all.
template <class Work>
auto interruptibly(Work work, std::size_t threads = 0) {
  const auto result = std::make_shared<std::optional<std::invoke_result_t<Work, Progress>>>();
  run_interruptibly([result, work = std::move(work)](
                        const Progress& progress) mutable { result->emplace(work(progress)); },
                    threads);
  return std::move(**result);
}

} // namespace oum::python

#endif
