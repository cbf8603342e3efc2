#ifndef OUM_COMMAND_GIVEN_FIELDS_H
#define OUM_COMMAND_GIVEN_FIELDS_H

#include "command/Options.h"
#include "formats/read_field.h"

namespace oum {

/// Splits `FILE[:PART]`. Both may hold colons, so the file is the longest start that exists.
Field_source source_of(const Field_option& option);

/// Reads the fields of `--field` and `--cell-field`. Each replaces any of its name.
/// \throws Input_error
void add_given_fields(Mesh_data& mesh, const Options& options, std::vector<Message>& warnings);

} // namespace oum

#endif
