#ifndef OUM_PICTURES_DEPTH_BUFFER_H
#define OUM_PICTURES_DEPTH_BUFFER_H

#include "pictures/Camera.h"
#include "pictures/Shown_mesh.h"

#include <optional>

namespace oum {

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

} // namespace oum

#endif
