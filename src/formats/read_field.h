#ifndef OUM_FORMATS_READ_FIELD_H
#define OUM_FORMATS_READ_FIELD_H

#include "base/Mesh_data.h"
#include "formats/Read_options.h"

namespace oum {

/// Where to find a field for a mesh.
struct Field_source {
  std::string path;
  /// A field of a mesh, or columns of a table, by heading or number from 1 and parted by commas.
  /// Empty for the only field, or for all columns of numbers.
  std::string part;
  bool is_on_cells = false;
};

struct Field_input {
  Data_field field; ///< with a row for each point or cell of the mesh; it may hold NaN
  std::vector<Message> warnings;
};

/// Reads a field from a table, or from a mesh with the same vertices or cells. The rows may count
/// the vertices before or after merging, and the elements before or after splitting.
/// \throws Input_error
Field_input read_field(const Field_source& source, const Mesh_data& mesh,
                       const Read_options& options = {});
Field_input parse_field(const Field_source& source, std::string bytes, const Mesh_data& mesh,
                        const Read_options& options = {});

} // namespace oum

#endif
