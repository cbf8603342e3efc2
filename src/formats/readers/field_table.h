#ifndef OUM_FORMATS_READERS_FIELD_TABLE_H
#define OUM_FORMATS_READERS_FIELD_TABLE_H

#include "formats/read_field.h"

namespace oum::internal {

struct Field_table {
  Data_field field; ///< with the rows of the file, in the order of their numbers if they have any
  /// The columns x, y and perhaps z, if the table has them beside the field. Else without values.
  Data_field coordinates;
};

/// \throws Input_error
Field_table parse_field_table(const Field_source& source, std::string bytes);

} // namespace oum::internal

#endif
