#ifndef OUM_PICTURES_CAMERA_H
#define OUM_PICTURES_CAMERA_H

#include "base/Bounds.h"
#include "pictures/View.h"

#include <array>
#include <vector>

namespace oum {

/// A parallel projection onto a frame whose origin is its top left corner.
class Camera {
public:
  /// `right` and `up` are orthonormal. The frame holds `points`, and its longer side is `size`.
  Camera(const Point& right, const Point& up, const std::vector<Point>& points, double size);
  Camera(const View& view, const std::vector<Point>& points, double size);

  /// The place in the frame and the nearness to the eye, all in the frame's units.
  Point project(const Point& point) const;

  /// A vector's components to the right, upwards and towards the eye.
  Point turn(const Point& vector) const;

  double width() const { return scale_ * bounds_.sides()[0]; }
  double height() const { return scale_ * bounds_.sides()[1]; }
  double scale() const { return scale_; }

  /// What the frame covers, in turned coordinates.
  const Bounds<3>& bounds() const { return bounds_; }

private:
  std::array<Point, 3> axes_;
  Bounds<3> bounds_;
  double scale_ = 1;
};

} // namespace oum

#endif
