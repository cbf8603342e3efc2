#ifndef OUM_FORMATS_READERS_VTK_ARRAYS_H
#define OUM_FORMATS_READERS_VTK_ARRAYS_H

#include "base/Mesh_data.h"
#include "formats/internal/Scanner.h"

/// The arrays of a legacy VTK file.
namespace oum::internal {

/// Binary data start on the next line.
void start_vtk_data(Scanner& in);

/// Reads the METADATA that may follow an array, and returns the names of its components, if any.
std::vector<std::string> read_vtk_metadata(Scanner& in, std::size_t components);

/// Without values if it holds strings.
Data_field read_vtk_array(Scanner& in, std::string_view name, std::size_t components,
                          std::size_t rows, std::string_view type);

} // namespace oum::internal

#endif
