#ifndef OUM_MAPS_NEAREST_REGIONS_H
#define OUM_MAPS_NEAREST_REGIONS_H

#include "formats/write.h"
#include "problem/Mesh.h"

namespace oum {

/// A result at the vertices.
struct Labelled_values {
  const std::vector<double>& values;
  const std::vector<int>& labels;  ///< -1 where nothing is reached
  std::optional<double> max_value; ///< at which the march stopped
};

/// For each label that has any, the area in x and y that is reached from it, with the field
/// `label`. A border runs where the values of its two sides meet. It needs GDAL. \throws
/// Input_error about `path` if the mesh is no map.
Regions nearest_regions(const Mesh& mesh, const Labelled_values& result,
                        const std::vector<bool>& is_obstacle, const std::string& path);

/// Finds those faults before the long work.
void check_regions(const Mesh& mesh, const std::string& path);

} // namespace oum

#endif
