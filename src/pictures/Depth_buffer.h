#ifndef OUM_PICTURES_DEPTH_BUFFER_H
#define OUM_PICTURES_DEPTH_BUFFER_H

#include "base/Bounds.h"
#include "base/vectors.h"
#include "pictures/Shown_mesh.h"

#include <optional>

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

/// Which triangle of a shown mesh is nearest to the eye at each pixel.
class Depth_buffer {
public:
  struct Hit {
    std::size_t triangle = 0;
    Point coordinates{};
  };

  /// `density` is the number of pixels to a unit of the frame.
  Depth_buffer(const Shown_mesh& shown, const Camera& camera, double density);

  std::size_t columns() const { return columns_; }
  std::size_t rows() const { return rows_; }

  std::optional<Hit> hit(std::size_t column, std::size_t row) const;

  /// Whether a point of the shown mesh, given in the frame, is in sight.
  bool is_visible(const Point& projected) const;

private:
  Point coordinates(std::size_t triangle, std::size_t column, std::size_t row) const;

  const Shown_mesh* shown_;
  std::size_t columns_, rows_;
  double across_, down_; ///< pixels to a unit of the frame
  std::vector<Point> projected_;
  std::vector<std::uint32_t> triangles_;
  std::vector<double> nearness_;
};

/// A view that shows much of a surface with these `corners`, and as many of `marks` as it can.
View choose_view(const Shown_mesh& shown, const std::vector<Point>& corners,
                 const std::vector<Point>& marks);

} // namespace oum

#endif
