#ifndef OUM_PROBLEM_INTERNAL_PIXELS_PIXEL_ISOLINES_H
#define OUM_PROBLEM_INTERNAL_PIXELS_PIXEL_ISOLINES_H

#include "problem/internal/pixels/Pixel_values.h"

namespace oum::internal {

/// The lines on which the value equals `level`, if it is linear from each pixel's centre to its
/// spans. As in the library, higher values are on their left, and a closed line repeats its start.
std::vector<std::vector<Offset>> pixel_isolines(const Pixel_values& values, double level);

} // namespace oum::internal

#endif
