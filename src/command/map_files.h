#ifndef OUM_COMMAND_MAP_FILES_H
#define OUM_COMMAND_MAP_FILES_H

#include "command/solve_outputs.h"
#include "formats/write.h"

// The outputs that a GIS reads. All functions may throw an `Input_error`.

namespace oum {

/// Refuses before the long work those that cannot be made from this input.
void check_map_files(const Job& job);

void write_raster(Job& job, const std::string& file, const Answer& answer);
void write_line_layer(Job& job, const std::string& file, const char* name, const Polylines& lines);

/// Each file of `--regions`.
void write_regions(Job& job, const Answer& answer);

} // namespace oum

#endif
