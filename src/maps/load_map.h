#ifndef OUM_MAPS_LOAD_MAP_H
#define OUM_MAPS_LOAD_MAP_H

#include "maps/File_part.h"
#include "maps/Georeference.h"
#include "meshing/load_mesh.h"

namespace oum {

struct Loaded_map : Loaded_mesh {
  Georeference place;
  std::vector<std::string> files; ///< those that GDAL says the input is made of
};

/// As `load_mesh()`, but for any format that GDAL reads too. A file of such a format is geographic
/// if its coordinate system is.
/// \param crs If not empty, the coordinate system in place of the file's.
/// \throws Input_error
Loaded_map load_map(const File_part& source, const Load_options& options = {},
                    const std::string& crs = {});

} // namespace oum

#endif
