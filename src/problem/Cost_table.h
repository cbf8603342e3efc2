#ifndef OUM_PROBLEM_COST_TABLE_H
#define OUM_PROBLEM_COST_TABLE_H

#include "base/Matrix_entry.h"
#include "base/Message.h"
#include "base/vectors.h"

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

namespace oum {

/// The least costs from each of some sites to each of some others.
struct Cost_table {
  std::size_t starts = 0, ends = 0; ///< the numbers of rows and of columns

  /// By rows; infinite where there is no way. Null if the table is sparse. This is the memory that
  /// the marches wrote to where that is possible, since a copy could take gigabytes.
  std::shared_ptr<const double> costs;
  std::size_t unreachable = 0; ///< how many of them are infinite

  /// Of a sparse table: the costs up to its limit, in rising order of row and column.
  std::vector<Matrix_entry> entries;

  /// If asked for: the derivatives by a factor on each cell's weight, a column for each cell. Row
  /// `start * ends + end` belongs to that travel.
  std::vector<Matrix_entry> sensitivity;

  std::vector<Message> warnings;

  /// Infinite where a sparse table has no entry.
  double operator()(std::size_t start, std::size_t end) const {
    if (costs)
      return costs.get()[start * ends + end];
    const auto found =
        std::partition_point(entries.begin(), entries.end(), [&](const Matrix_entry& entry) {
          return std::pair(entry.row, entry.column) < std::pair(start, end);
        });
    if (found == entries.end() || found->row != start || found->column != end)
      return vectors::infinity;
    return found->value;
  }
};

} // namespace oum

#endif
