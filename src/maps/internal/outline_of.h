#ifndef OUM_MAPS_INTERNAL_OUTLINE_OF_H
#define OUM_MAPS_INTERNAL_OUTLINE_OF_H

#include "formats/read_input.h"
#include "maps/internal/Gdal.h"

namespace oum::internal {

/// The polygons of a layer, with a field for each column of numbers. The number of a feature, from
/// 1, stands for its line.
/// \throws Input_error
Input outline_of(const Feature_list& list, const std::string& path, const Read_options& options);

} // namespace oum::internal

#endif
