#include "formats/read_input.h"

#include "base/Input_error.h"
#include "base/merge_vertices.h"
#include "formats/internal/decode.h"
#include "formats/internal/read_bytes.h"
#include "formats/internal/readers.h"

namespace oum {
namespace {

using namespace internal;

struct Format {
  std::string_view extension;
  Input (*read)(Scanner&, const Read_options&);
};

constexpr std::array<Format, 13> formats{{{".off", read_off},
                                          {".obj", read_obj},
                                          {".ply", read_ply},
                                          {".stl", read_stl},
                                          {".vtu", read_vtu},
                                          {".vtk", read_vtk},
                                          {".msh", read_gmsh},
                                          {".mesh", read_medit},
                                          {".wkt", read_wkt},
                                          {".poly", read_poly},
                                          {".geojson", read_geojson},
                                          {".json", read_geojson},
                                          {".asc", read_asc}}};

const Format& format_of(const std::string& path) {
  const std::string extension = extension_of(path);
  std::string known;
  for (const Format& format : formats) {
    if (format.extension == extension)
      return format;
    known.append(" ").append(format.extension);
  }
  throw Input_error(path + ": the extension names no input format; these do:" + known);
}

} // namespace

std::string extension_of(const std::string& path) {
  const std::size_t dot = path.find_last_of("./");
  return dot == std::string::npos || path[dot] != '.' ? "" : lower_case(path.substr(dot));
}

Input parse_input(const std::string& path, std::string bytes, const Read_options& options) {
  const Format& format = format_of(path);
  if (format.read != read_stl || !is_binary_stl(bytes))
    bytes = decode(path, std::move(bytes));
  Scanner in(path, bytes);
  Input input = format.read(in, options);
  if (auto* mesh = std::get_if<Mesh_data>(&input.content); mesh && options.merge_vertices)
    merge_vertices(*mesh);
  return input;
}

Input read_input(const std::string& path, const Read_options& options) {
  format_of(path);
  try {
    return parse_input(path, read_bytes(path), options);
  } catch (const std::bad_alloc&) {
    throw Input_error(path + ": there is not enough memory to read the file");
  }
}

} // namespace oum
