#ifndef OUM_FORMATS_INTERNAL_READERS_H
#define OUM_FORMATS_INTERNAL_READERS_H

#include "formats/internal/Scanner.h"
#include "formats/read_input.h"

namespace oum::internal {

Input read_asc(Scanner& in, const Read_options& options);
Input read_geojson(Scanner& in, const Read_options& options);
Input read_gmsh(Scanner& in, const Read_options& options);
Input read_medit(Scanner& in, const Read_options& options);
Input read_obj(Scanner& in, const Read_options& options);
Input read_off(Scanner& in, const Read_options& options);
Input read_ply(Scanner& in, const Read_options& options);
Input read_poly(Scanner& in, const Read_options& options);
Input read_stl(Scanner& in, const Read_options& options);
Input read_vtk(Scanner& in, const Read_options& options);
Input read_vtu(Scanner& in, const Read_options& options);
Input read_wkt(Scanner& in, const Read_options& options);

/// A binary STL file starts with any 80 bytes, so it must be known before they are decoded.
bool is_binary_stl(std::string_view bytes);

} // namespace oum::internal

#endif
