#ifndef OUM_FORMATS_INTERNAL_READERS_H
#define OUM_FORMATS_INTERNAL_READERS_H

#include "formats/internal/Scanner.h"
#include "formats/read_input.h"
#include "formats/read_table.h"

namespace oum::internal {

Input read_asc(Scanner& in, const Read_options& options);
Input read_carp_elements(Scanner& in, const Read_options& options);
Input read_carp_points(Scanner& in, const Read_options& options);
Input read_geojson(Scanner& in, const Read_options& options);
Input read_gmsh(Scanner& in, const Read_options& options);
Input read_medit(Scanner& in, const Read_options& options);
Input read_obj(Scanner& in, const Read_options& options);
Input read_off(Scanner& in, const Read_options& options);
Input read_ply(Scanner& in, const Read_options& options);
Input read_poly(Scanner& in, const Read_options& options);
Input read_stl(Scanner& in, const Read_options& options);
Input read_tetgen_elements(Scanner& in, const Read_options& options);
Input read_tetgen_nodes(Scanner& in, const Read_options& options);
Input read_vtk(Scanner& in, const Read_options& options);
Input read_vtk_xml(Scanner& in, const Read_options& options);
Input read_wkt(Scanner& in, const Read_options& options);

/// The points of these formats, for lists of points.
Point_table read_geojson_points(Scanner& in);
/// Appends those of one geometry, which must be a point or several. Returns whether it has a z.
/// An SRID before it sets `system`.
bool read_wkt_points(Scanner& in, std::vector<Point>& points, std::string& system);

/// A binary STL file starts with any 80 bytes, so it must be known before they are decoded.
bool is_binary_stl(std::string_view bytes);

} // namespace oum::internal

#endif
