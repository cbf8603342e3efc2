#ifndef OUM_PICTURES_LAYERS_H
#define OUM_PICTURES_LAYERS_H

#include "pictures/Colour_scale.h"
#include "pictures/Depth_buffer.h"
#include "pictures/Line_layer.h"

namespace oum {

/// What is drawn inside the frame of a picture.
struct Layers {
  static constexpr double arrow_length = 26; ///< of the fastest flow
  static constexpr double obstacle_grey = 0x88, unreached_grey = 0xdd;

  struct Arrows {
    Line_layer lines;
    double fastest = 0;
  };

  /// `corner` is where the frame stands on the page. Lines behind a surface are found only if
  /// `is_shaded`; otherwise what lies off the shown is projected onto it.
  Layers(const Shown_mesh& shown, const Scene& scene, const Camera& camera,
         const Colour_scale& colours, const std::vector<double>& levels, Page_point corner,
         bool is_shaded);

  std::string png;
  Line_layer isolines, walls, set_lines, set_dots, paths, hidden_paths, path_dots;
  Arrows drift, wind;
  bool has_obstacles = false, has_unreached = false;
};

/// Adds an arrow whose middle is at `centre`.
void add_arrow(Line_layer& layer, Page_point centre, Page_point vector);

} // namespace oum

#endif
