// Meshing and preparing cannot be cancelled, and a table only between its marches. So the work runs
// on a thread of its own, and the interpreter's thread watches for signals.

#include "python/interruptibly.h"

#include <pybind11/pybind11.h>

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/task_arena.h>
#endif

#include <atomic>
#include <chrono>
#include <future>
#include <list>

namespace oum::python {
namespace {

bool ends_within(const std::future<void>& work, std::chrono::milliseconds time) {
  return work.wait_for(time) == std::future_status::ready;
}

/// The list waits for what is left at exit, before the statics that the work may use are destroyed.
/// The interpreter's lock guards it.
void abandon(std::future<void> work) {
  static std::list<std::future<void>> abandoned;
  abandoned.remove_if([](const std::future<void>& other) { return ends_within(other, {}); });
  abandoned.push_back(std::move(work));
}

void run_on(std::size_t threads, const std::function<void()>& work) {
#ifdef CGAL_LINKED_WITH_TBB
  if (threads > 0)
    return tbb::task_arena(static_cast<int>(threads)).execute(work);
#else
  static_cast<void>(threads);
#endif
  work();
}

} // namespace

void run_interruptibly(std::function<void(const Progress&)> work, std::size_t threads) {
  const auto is_wanted = std::make_shared<std::atomic<bool>>(true);
  std::future<void> future =
      std::async(std::launch::async, [held = std::move(work), is_wanted, threads]() mutable {
        const auto own = std::exchange(held, {}); // so that abandoned work frees its memory
        run_on(threads, [&] { own([&](std::size_t, std::size_t) { return is_wanted->load(); }); });
      });
  for (;;) {
    // Not by a destructor: a daemon thread that asks for the lock at exit is ended by unwinding.
    PyThreadState* const state = PyEval_SaveThread();
    const bool has_ended = ends_within(future, std::chrono::milliseconds(50));
    PyEval_RestoreThread(state);
    if (has_ended)
      return future.get();
    if (PyErr_CheckSignals() != 0) {
      *is_wanted = false;
      abandon(std::move(future));
      throw pybind11::error_already_set();
    }
  }
}

} // namespace oum::python
