#ifndef OUM_FORMATS_READ_POLAR_H
#define OUM_FORMATS_READ_POLAR_H

#include "base/Polar_table.h"

namespace oum {

/// Reads a sailing polar: a matrix of angles and wind speeds, a table with the columns twa, tws and
/// bsp, or for each wind speed a row of pairs of an angle and a speed. The rows of the result are
/// sorted by wind and then by angle, and their angles are not negative.
/// \throws Input_error
Polar_table read_polar(const std::string& path);
Polar_table parse_polar(const std::string& path, std::string bytes);

} // namespace oum

#endif
