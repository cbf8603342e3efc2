#ifndef OUM_FORMATS_INTERNAL_INFLATION_BUDGET_H
#define OUM_FORMATS_INTERNAL_INFLATION_BUDGET_H

#include "formats/Read_options.h"
#include "formats/internal/Scanner.h"

namespace oum::internal {

/// Counts the data that a small file may blow up to, before they are made, against a limit.
class Inflation_budget {
public:
  Inflation_budget(const Scanner& in, const Read_options& options)
      : in_(in), limit_(256 * std::max(options.vertex_limit(), std::size_t(4096))) {}

  void charge(std::size_t items, std::size_t bytes_each) {
    if (bytes_each > 0 && items > (limit_ - charged_) / bytes_each)
      in_.fail("the data inflate to more than the limit of " + std::to_string(limit_) +
               " bytes, which " + settings::max_vertices + " raises");
    charged_ += items * bytes_each;
  }

private:
  const Scanner& in_;
  std::size_t limit_, charged_ = 0;
};

} // namespace oum::internal

#endif
