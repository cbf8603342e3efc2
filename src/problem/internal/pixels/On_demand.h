#ifndef OUM_PROBLEM_INTERNAL_PIXELS_ON_DEMAND_H
#define OUM_PROBLEM_INTERNAL_PIXELS_ON_DEMAND_H

#include <functional>
#include <memory>
#include <mutex>

namespace oum::internal {

/// What is made when a thread first asks for it. Copies share it.
template <class T>
class On_demand {
public:
  using Make = std::function<std::shared_ptr<const T>()>;

  explicit On_demand(Make make) { shared_->make = std::move(make); }

  const T& operator()() const {
    const std::lock_guard<std::mutex> lock(shared_->mutex);
    if (!shared_->made)
      shared_->made = shared_->make();
    return *shared_->made;
  }

private:
  struct Shared {
    std::mutex mutex;
    Make make;
    std::shared_ptr<const T> made;
  };

  std::shared_ptr<Shared> shared_ = std::make_shared<Shared>();
};

} // namespace oum::internal

#endif
