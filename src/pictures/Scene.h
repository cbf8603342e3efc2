#ifndef OUM_PICTURES_SCENE_H
#define OUM_PICTURES_SCENE_H

#include "base/Mesh_data.h"
#include "pictures/View.h"

#include <array>
#include <functional>
#include <optional>
#include <ostream>
#include <string>
#include <vector>

namespace oum {

/// All that a picture of a solution shows besides the mesh.
struct Scene {
  std::string title, value_name;
  std::vector<double> values;    ///< for each vertex; infinite where unreached
  std::vector<bool> is_obstacle; ///< for each cell, or empty
  std::vector<double> levels;    ///< of the isolines, rising; if empty, round values are chosen
  bool has_isolines = true;
  double unit = 1; ///< the value that the legend shows as 1

  std::string set_name;
  std::vector<Point> set_points;
  std::vector<std::vector<Point>> set_lines;
  std::vector<bool> is_in_set; ///< for each vertex, or empty
  bool is_boundary_in_set = false;

  std::vector<std::vector<Point>> paths;
  std::vector<Point> path_points; ///< their ends away from the set

  /// The vector at a point that has this value. Where it is not finite, there is no arrow.
  using Flow = std::function<Point(const Point&, double value)>;
  Flow drift, wind;      ///< may be empty
  bool has_land = false; ///< whether that is what a map shows outside the mesh

  std::optional<Slice> slice; ///< of a volume; by default through the set
  std::optional<View> view;   ///< of a surface; by default one that shows the set and the paths
};

/// Draws a map of a planar or geographic mesh, a shaded view of a surface or a slice of a volume.
/// The colours are an embedded image and the lines are thinned as needed, so the file stays under 5
/// MB.
void write_svg(std::ostream& out, const Mesh_data& mesh, const Scene& given);

} // namespace oum

#endif
