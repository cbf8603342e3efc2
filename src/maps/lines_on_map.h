#ifndef OUM_MAPS_LINES_ON_MAP_H
#define OUM_MAPS_LINES_ON_MAP_H

#include "formats/write.h"

namespace oum {

/// Makes lines of longitudes and latitudes fit to be drawn straight in degrees, from -180 to 180.
/// They get gaps at the date line, and more points where they bend around a pole. A new point takes
/// its fields from those beside it.
Polylines lines_on_map(const Polylines& lines);

} // namespace oum

#endif
