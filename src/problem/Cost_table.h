#ifndef OUM_PROBLEM_COST_TABLE_H
#define OUM_PROBLEM_COST_TABLE_H

#include "base/Matrix_entry.h"
#include "base/Message.h"

#include <memory>
#include <vector>

namespace oum {

/// The least costs between every two of some sites.
struct Cost_table {
  std::size_t size = 0; ///< the number of sites

  /// By rows, a row for each start; infinite where there is no way. This is the memory that the
  /// marches wrote to, since a copy could take gigabytes.
  std::shared_ptr<const double> costs;
  std::size_t unreachable = 0; ///< how many of them are infinite

  /// If asked for: the derivatives by a factor on each cell's weight, a column for each cell. Row
  /// `start * size + end` belongs to that travel.
  std::vector<Matrix_entry> sensitivity;

  std::vector<Message> warnings;

  double operator()(std::size_t start, std::size_t end) const {
    return costs.get()[start * size + end];
  }
};

} // namespace oum

#endif
