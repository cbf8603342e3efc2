#ifndef OUM_MAPS_INTERNAL_OVERLAY_H
#define OUM_MAPS_INTERNAL_OVERLAY_H

#include "base/Plane.h"
#include "maps/internal/Map_file.h"

namespace oum::internal {

/// As a share of a pixel. Files round a grid's corner and its steps, often to single precision.
inline constexpr double grid_rounding = 0.005;

/// How a mesh lies over a raster. If either has no coordinate system, it has the other's.
class Overlay {
public:
  /// \throws Input_error, as do the other functions.
  Overlay(const Mesh_data& mesh, const std::string& system, const Plane& plane,
          const Band_list& raster, std::string path);

  const Grid& grid() const { return raster_.grid; }
  bool is_reprojected() const { return is_reprojected_; }

  /// After how many columns the globe repeats, or 0.
  double period() const { return period_; }

  /// The pixel coordinates of the vertices; NaN where there are none.
  std::vector<Pair> places() const { return places_of(mesh_.points); }
  std::vector<Pair> places_of(const std::vector<Point>& points) const;

  /// Takes a pair for each vertex, or else each cell, from the raster's axes to the mesh's.
  /// Returns the largest turn, in degrees.
  double turn_vectors(std::vector<double>& pairs, bool is_on_cells) const;

  /// Says why, if no cell has data.
  std::string explain_miss() const;

  /// Says so if only one of the two has a coordinate system.
  std::optional<std::string> doubt() const;

private:
  std::vector<Pair> positions_of(const std::vector<Point>& points) const;
  std::vector<Pair> reprojected(std::vector<Pair> positions) const;
  bool meets_raster(const std::vector<Pair>& positions) const;

  const Mesh_data& mesh_;
  const std::string& system_;
  Plane plane_;
  const Band_list& raster_;
  std::string path_;
  bool is_reprojected_, is_raster_geographic_, is_mesh_geographic_;
  double period_ = 0;
};

} // namespace oum::internal

#endif
