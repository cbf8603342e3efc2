#ifndef OUM_FORMATS_READERS_POINT_TABLE_H
#define OUM_FORMATS_READERS_POINT_TABLE_H

#include "formats/read_table.h"

namespace oum::internal {

/// `parse_points` for a table.
Point_table parse_point_table(const std::string& path, std::string bytes, std::size_t normal_axis);

} // namespace oum::internal

#endif
