#ifndef OUM_PICTURES_VIEW_H
#define OUM_PICTURES_VIEW_H

#include <cstddef>

namespace oum {

/// The plane on which coordinate number `axis` equals `position`.
struct Slice {
  std::size_t axis = 2;
  double position = 0;
};

/// Where the eye is, in degrees: the azimuth from the x axis towards y, and the height above them.
struct View {
  double azimuth = -90, elevation = 90;
};

} // namespace oum

#endif
