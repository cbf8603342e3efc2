#include "formats/read_input.h"

#include "base/Input_error.h"
#include "base/number_text.h"
#include "formats/internal/Companion.h"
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

constexpr std::array<Format, 21> formats{{{".off", read_off},
                                          {".obj", read_obj},
                                          {".ply", read_ply},
                                          {".stl", read_stl},
                                          {".vtu", read_vtk_xml},
                                          {".vtp", read_vtk_xml},
                                          {".vti", read_vtk_xml},
                                          {".vtr", read_vtk_xml},
                                          {".vts", read_vtk_xml},
                                          {".vtk", read_vtk},
                                          {".msh", read_gmsh},
                                          {".mesh", read_medit},
                                          {".ele", read_tetgen_elements},
                                          {".node", read_tetgen_nodes},
                                          {".elem", read_carp_elements},
                                          {".pts", read_carp_points},
                                          {".wkt", read_wkt},
                                          {".poly", read_poly},
                                          {".geojson", read_geojson},
                                          {".json", read_geojson},
                                          {".asc", read_asc}}};

const Format& format_of(const std::string& path) {
  const std::string extension = extension_of(path);
  for (const Format& format : formats)
    if (format.extension == extension)
      return format;
  throw Input_error(path + ": the extension names no input format; these do:" + input_formats());
}

} // namespace

std::string extension_of(const std::string& path) {
  const std::size_t dot = path.find_last_of("./");
  return dot == std::string::npos || path[dot] != '.' ? "" : lower_case(path.substr(dot));
}

bool is_input_format(const std::string& path) {
  return std::any_of(formats.begin(), formats.end(),
                     [&](const Format& format) { return format.extension == extension_of(path); });
}

std::string input_formats() {
  std::string known;
  for (const Format& format : formats)
    known.append(" ").append(format.extension);
  return known;
}

std::vector<std::string> companions_of(const std::string& path) {
  const std::string extension = extension_of(path);
  std::vector<std::string> paths;
  if (extension == ".poly")
    paths = {".node"};
  else if (extension == ".asc")
    paths = {".prj"};
  else if (extension == ".ele" || extension == ".node")
    paths = {extension == ".ele" ? ".node" : ".ele", ".face", ".edge"};
  else if (extension == ".elem" || extension == ".pts")
    paths = {extension == ".elem" ? ".pts" : ".elem", ".lon"};
  for (std::string& other : paths)
    other = companion_path(path, other);
  return paths;
}

Input parse_input(const std::string& path, std::string bytes, const Read_options& options) {
  const Format& format = format_of(path);
  if (!(options.merge_within >= 0 && std::isfinite(options.merge_within)))
    throw Input_error(settings::merge_within + " must be finite and not negative, not " +
                      number_text(options.merge_within));
  if (format.read != read_stl || !is_binary_stl(bytes))
    bytes = decode(path, std::move(bytes));
  Scanner in(path, bytes);
  return format.read(in, options);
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
