#ifndef OUM_FORMATS_READ_INPUT_H
#define OUM_FORMATS_READ_INPUT_H

#include "base/Mesh_data.h"
#include "base/Outline.h"
#include "base/Raster.h"
#include "formats/Read_options.h"

#include <variant>

namespace oum {

/// What a file holds, and what its user should know about how it was taken.
struct Input {
  std::variant<Mesh_data, Outline, Raster> content;
  std::vector<Message> warnings;
  /// The coordinate system that the file declares, as a code such as EPSG:32633 or as WKT.
  std::string system{};
};

/// Reads a file in the format that its extension names. A mesh has at least one cell, finite
/// coordinates and valid indices. Fields are as the file has them, and may hold NaN.
/// \throws Input_error
Input read_input(const std::string& path, const Read_options& options = {});

/// The same for a file's bytes.
Input parse_input(const std::string& path, std::string bytes, const Read_options& options = {});

/// Whether the extension names a format that `read_input` takes.
bool is_input_format(const std::string& path);

/// Those extensions, each after a blank.
std::string input_formats();

/// The files beside `path` that reading it may open too, such as the `.node` of an `.ele`.
std::vector<std::string> companions_of(const std::string& path);

/// A path's extension in lower case, with its dot.
std::string extension_of(const std::string& path);

} // namespace oum

#endif
