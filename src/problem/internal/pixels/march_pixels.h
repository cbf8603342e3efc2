#ifndef OUM_PROBLEM_INTERNAL_PIXELS_MARCH_PIXELS_H
#define OUM_PROBLEM_INTERNAL_PIXELS_MARCH_PIXELS_H

#include "problem/internal/pixels/Pixel_values.h"

#include <functional>

namespace oum::internal {

/// Gives the nodes their values, in Dijkstra's order. It is the library's rule for rough cells with
/// a pixel as the cell, whose geometry is then worked out once.
///
/// \param goes_on Is asked now and then, with the number of nodes accepted and the highest of their
/// values.
/// \returns false if that stopped it.
bool march_pixels(Pixel_values& values, const std::function<bool(std::size_t, double)>& goes_on);

} // namespace oum::internal

#endif
