#ifndef OUM_CLIENT_HEADINGS_H
#define OUM_CLIENT_HEADINGS_H

#include "problem/Path.h"

namespace oum {

/// In degrees clockwise from the second axis of the plane, which on a map is north. NaN if the
/// direction has no part in the plane.
double bearing_of(const Point& direction, const Plane& plane);

/// The fields `heading`, a bearing, and `speed`, for the points of all paths in turn. Unless the
/// mesh is level there is also `pitch`, in degrees upward. The paths must have their headings.
std::vector<Data_field> heading_fields(const std::vector<Path>& paths, const Mesh& mesh);

} // namespace oum

#endif
