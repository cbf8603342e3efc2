#include "pictures/choose_view.h"

#include "pictures/Depth_buffer.h"

#include <cmath>

namespace oum {

View choose_view(const Shown_mesh& shown, const std::vector<Point>& corners,
                 const std::vector<Point>& marks) {
  View best;
  double best_score = 0;
  for (const double elevation : {25.0, 65.0, -25.0, -65.0}) {
    for (const double azimuth : {-70.0, 20.0, 110.0, 200.0}) {
      const View view{std::abs(elevation) > 45 ? azimuth - 30 : azimuth, elevation};
      const Camera camera(view, corners, 150);
      const Depth_buffer depths(shown, camera, 1);
      double covered = 0, seen = 0;
      for (std::size_t i = 0; i < depths.rows() * depths.columns(); ++i)
        covered += depths.hit(i % depths.columns(), i / depths.columns()) ? 1 : 0;
      for (const Point& mark : marks)
        seen += depths.is_visible(camera.project(mark)) ? 1 / static_cast<double>(marks.size()) : 0;
      // A view from below must be clearly better.
      const double score =
          std::sqrt(covered) / camera.scale() * (0.3 + seen) * (elevation > 0 ? 1 : 0.85);
      if (score > best_score) {
        best = view;
        best_score = score;
      }
    }
  }
  return best;
}

} // namespace oum
