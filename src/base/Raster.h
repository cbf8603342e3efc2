#ifndef OUM_BASE_RASTER_H
#define OUM_BASE_RASTER_H

#include <array>
#include <cstddef>
#include <vector>

namespace oum {

/// Values sampled at the centres of a raster's cells.
struct Raster {
  std::size_t columns = 0, rows = 0;
  std::array<double, 2> origin{};  ///< the south-western sample
  std::array<double, 2> spacing{}; ///< in x and in y
  std::vector<double> values;      ///< by rows from the north; NaN where there is no data
};

} // namespace oum

#endif
