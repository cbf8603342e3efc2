#ifndef OUM_PICTURES_COLOUR_SCALE_H
#define OUM_PICTURES_COLOUR_SCALE_H

#include "base/Mesh_data.h"

#include <vector>

namespace oum {

/// Maps values to a ramp from violet through teal to yellow. Its CIELAB lightness rises evenly, so
/// it keeps its order in grey print and under colour blindness.
class Colour_scale {
public:
  /// Spans the finite `values`, less a hundredth of them if those lie far above the rest.
  explicit Colour_scale(std::vector<double> values);

  double low() const { return low_; }
  double high() const { return high_; }
  bool is_clipped() const { return is_clipped_; }

  /// Red, green and blue from 0 to 255.
  const Point& operator()(double value) const;

private:
  std::vector<Point> ramp_;
  double low_ = 0, high_ = 0;
  bool is_clipped_ = false;
};

} // namespace oum

#endif
