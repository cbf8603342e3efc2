#ifndef OUM_FORMATS_INTERNAL_INFLATION_BUDGET_H
#define OUM_FORMATS_INTERNAL_INFLATION_BUDGET_H

#include "formats/Read_options.h"
#include "formats/internal/Scanner.h"

namespace oum::internal {

/// Counts the data that a small file may blow up to, before they are made, against a limit.
class Inflation_budget {
public:
  Inflation_budget(const Scanner& in, const Read_options& options)
      : m_in(in), m_limit(256 * std::max(options.vertex_limit(), std::size_t(4096))) {}

  void charge(std::size_t items, std::size_t bytes_each) {
    if (bytes_each > 0 && items > (m_limit - m_charged) / bytes_each)
      m_in.fail("the data inflate to more than the limit of " + std::to_string(m_limit) +
                " bytes, which --max-vertices raises");
    m_charged += items * bytes_each;
  }

private:
  const Scanner& m_in;
  std::size_t m_limit, m_charged = 0;
};

} // namespace oum::internal

#endif
