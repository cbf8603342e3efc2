#ifndef OUM_MAPS_MAP_POINTS_H
#define OUM_MAPS_MAP_POINTS_H

#include "formats/read_table.h"
#include "maps/File_part.h"
#include "maps/Georeference.h"
#include "problem/Mesh.h"
#include "problem/Site.h"

namespace oum {

struct Map_points : Point_table {
  std::vector<std::string> files; ///< those that GDAL says the list is made of
  std::optional<Message> doubt;   ///< if it should be reprojected, but a system is missing
};

/// As `read_points()`, but for a layer of points that GDAL reads too, and in the mesh's coordinate
/// `system`. A list that only suggests degrees is reprojected if it else misses the mesh.
/// \throws Input_error
Map_points read_map_points(const File_part& source, const Mesh& mesh, const std::string& system);

/// About the first of the sites that lies far off a map, but would not with x and y swapped, or
/// as longitude and latitude.
std::optional<Message> doubt_about(const std::vector<Site>& sites, const Mesh& mesh,
                                   const std::string& system);

} // namespace oum

#endif
