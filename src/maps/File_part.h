#ifndef OUM_MAPS_FILE_PART_H
#define OUM_MAPS_FILE_PART_H

#include <string>

namespace oum {

/// A file, and perhaps what is meant of it: a layer, or bands and variables with commas between.
struct File_part {
  std::string path, part;
};

/// Splits `FILE[:PART]`. Both may hold colons, so the file is the longest start that exists.
File_part split_file_part(const std::string& text);

/// Whether the extension is a usual one of a file that only GDAL reads.
bool is_map_format(const std::string& path);

} // namespace oum

#endif
