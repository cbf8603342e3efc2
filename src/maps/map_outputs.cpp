#include "maps/map_outputs.h"

#include "base/globe.h"
#include "base/strings.h"
#include "formats/read_input.h"
#include "maps/internal/systems.h"

namespace oum {
namespace {

using namespace internal;

bool is_tiff(const std::string& extension) {
  return extension == ".tif" || extension == ".tiff";
}

/// The parts of a shapefile follow the case of its extension.
std::string with_extension(const std::string& path, std::string extension) {
  for (char& c : extension)
    c = path.back() == 'P' && c != '.' ? static_cast<char>(c - 'a' + 'A') : c;
  return path.substr(0, path.rfind('.')) + extension;
}

/// \param own The ending of the main file among `files`.
Encoded_files named_after(const std::string& path, const std::string& own, File_set&& files) {
  Encoded_files named;
  for (auto& [ending, bytes] : files)
    named[starts_with(ending, own) ? path + ending.substr(own.size())
                                   : with_extension(path, ending)] = std::move(bytes);
  return named;
}

template <class Shapes>
Encoded_files encode_shapes(const std::string& path, const Shapes& shapes, const Layer_form& form) {
  return named_after(path, form.extension,
                     with_gdal(path, [&](const Gdal& gdal) { return gdal.write(shapes, form); }));
}

} // namespace

bool is_map_output(const std::string& path) {
  const std::string extension = extension_of(path);
  return is_tiff(extension) || extension == ".gpkg" || extension == ".shp" || extension == ".gpx";
}

std::vector<std::string> side_files_of(const std::string& path) {
  const std::string extension = extension_of(path);
  if (is_tiff(extension))
    return {path + ".aux.xml", path + ".ovr", path + ".msk"};
  if (extension == ".gpkg")
    return {path + "-wal", path + "-shm", path + "-journal"};
  std::vector<std::string> paths;
  if (extension == ".shp")
    for (const char* other : {".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx"})
      paths.push_back(with_extension(path, other));
  return paths;
}

void check_map_output(const std::string& path, const std::string& system) {
  need_gdal(path);
  if (extension_of(path) != ".gpx")
    return;
  if (system.empty())
    throw Input_error(path +
                      ": GPX holds longitude and latitude, but the input has no coordinate "
                      "system; give it with " +
                      settings::crs + ", or " + settings::geographic + " if it is in degrees");
  std::vector<Point> none;
  reproject(none, system, wgs84, path);
}

Encoded_files encode_raster(const std::string& path, const Grid& grid,
                            const std::vector<Data_field>& bands, const std::string& system) {
  return named_after(path, ".tif", with_gdal(path, [&](const Gdal& gdal) {
                       return gdal.write(grid, bands, system);
                     }));
}

Encoded_files encode_layer(const std::string& path, const std::string& name, Polylines lines,
                           const std::string& system) {
  const std::string extension = extension_of(path);
  if (extension != ".gpx")
    return encode_shapes(path, lines, {extension, name, system});
  std::vector<Point> points;
  for (const std::vector<Point>& line : lines.lines)
    points.insert(points.end(), line.begin(), line.end());
  reproject(points, system, wgs84, path);
  auto next = points.begin();
  for (std::vector<Point>& line : lines.lines)
    for (Point& point : line) {
      point = *next++;
      if (!(std::abs(point[1]) <= 90))
        throw Input_error(path + ": a route leaves the range of the input's coordinate system");
      point[0] = globe::wrap(point[0], 0) == 180 ? -180 : globe::wrap(point[0], 0); // as GPX has it
    }
  lines.breaks.clear(); // a receiver takes each leg the short way round
  return encode_shapes(path, lines, {extension, "routes", wgs84});
}

Encoded_files encode_layer(const std::string& path, const std::string& name, const Regions& regions,
                           const std::string& system) {
  return encode_shapes(path, regions, {extension_of(path), name, system});
}

} // namespace oum
