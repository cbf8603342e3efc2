#ifndef OUM_MAPS_GEOREFERENCE_H
#define OUM_MAPS_GEOREFERENCE_H

#include "base/Message.h"
#include "formats/system_names.h"
#include "maps/Grid.h"

#include <optional>
#include <string>

namespace oum {

namespace settings {
inline constexpr Setting crs{"crs"};
} // namespace settings

/// Where a mesh lies on the Earth.
struct Georeference {
  std::string system;       ///< a code such as EPSG:32633, or WKT; empty if it is not known
  std::optional<Grid> grid; ///< of the raster that the mesh was made from
  /// Whether the first vertices are the centres of its pixels, and in what order.
  bool has_centres = false, are_columns_reversed = false, are_rows_reversed = false;

  std::size_t pixels() const { return grid ? grid->columns * grid->rows : 0; }

  /// The vertex at the centre of a pixel, which is counted by the file's rows.
  std::size_t centre_of(std::size_t pixel) const {
    const std::size_t row = pixel / grid->columns, column = pixel % grid->columns;
    return (are_rows_reversed ? grid->rows - 1 - row : row) * grid->columns +
           (are_columns_reversed ? grid->columns - 1 - column : column);
  }
};

} // namespace oum

#endif
