#ifndef OUM_MAPS_MAP_OUTPUTS_H
#define OUM_MAPS_MAP_OUTPUTS_H

#include "formats/write.h"
#include "maps/Georeference.h"

#include <map>

namespace oum {

/// The bytes of the files that make one output, by their paths.
using Encoded_files = std::map<std::string, std::string>;

/// Whether the extension is one that GDAL writes: .tif, .tiff, .gpkg, .shp or .gpx.
bool is_map_output(const std::string& path);

/// The files beside an output that belong to it. Some are written with it. Any other is left from
/// an older file of this name, and would be misread as a part of the new one.
std::vector<std::string> side_files_of(const std::string& path);

/// Finds before the long work what would keep a map output from being written.
/// \throws Input_error, as do the functions below.
void check_map_output(const std::string& path, const std::string& system);

/// NaN marks a pixel without data.
Encoded_files encode_raster(const std::string& path, const Grid& grid,
                            const std::vector<Data_field>& bands, const std::string& system);

/// A layer of this `name`. GPX gets routes in longitude and latitude.
Encoded_files encode_layer(const std::string& path, const std::string& name, Polylines lines,
                           const std::string& system);
Encoded_files encode_layer(const std::string& path, const std::string& name, const Regions& regions,
                           const std::string& system);

} // namespace oum

#endif
