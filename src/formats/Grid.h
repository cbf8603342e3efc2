#ifndef OUM_FORMATS_GRID_H
#define OUM_FORMATS_GRID_H

#include <array>
#include <cstddef>
#include <vector>

namespace oum {

/// Elevations sampled at the centres of a raster's cells.
struct Grid {
  std::size_t columns = 0, rows = 0;
  std::array<double, 2> origin{};  ///< the south-western sample
  std::array<double, 2> spacing{}; ///< in x and in y
  std::vector<double> elevations;  ///< by rows from the north; NaN where there is no data
};

} // namespace oum

#endif
