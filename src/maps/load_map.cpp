#include "maps/load_map.h"

#include "base/number_text.h"
#include "base/strings.h"
#include "maps/internal/Map_file.h"
#include "maps/internal/add_bands.h"
#include "maps/internal/outline_of.h"
#include "maps/internal/systems.h"

#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <utility>

namespace oum {
namespace {

using namespace internal;

/// Decides from the coordinate system how lengths are measured.
/// \param is_binding Whether a geographic system alone makes the mesh geographic.
void apply_system(const System_facts& facts, const Message& subject, bool is_binding,
                  Load_options& options, Loaded_map& map) {
  map.place.system = facts.text;
  const Message start = subject + ": the coordinate system " + in_quotes(facts.name);
  if (options.geographic && !facts.is_geographic)
    throw Input_error(start + " is not one of longitude and latitude, so " + settings::geographic +
                      " does not apply");
  const auto warn = std::exchange(options.warn, [](const Message&) {}); // there is no need to guess
  if (facts.is_geographic && !is_binding && !options.geographic) {
    const Message doubt = start + " is one of longitude and latitude, so distances will be in " +
                          "degrees; " + settings::geographic + " gives lengths in metres";
    warn ? warn(doubt) : map.warnings.push_back(doubt);
    return;
  }
  if (facts.is_geographic && !facts.is_plain)
    throw Input_error(start + " does not count degrees about the Earth's own poles; reproject the "
                              "file first");
  options.geographic = facts.is_geographic;
  if (!facts.is_plain)
    map.warnings.push_back(start + " has the unit " + in_quotes(facts.unit) +
                           ", which lengths keep and heights must have too");
  if (facts.is_mercator)
    map.warnings.push_back(start + " stretches lengths away from the equator, by 2 at 60 degrees; "
                                   "for true costs, reproject the file first");
}

void choose_system(const std::string& path, const std::string& crs, Load_options& options,
                   Loaded_map& map) {
  std::string& system = map.place.system;
  if (!crs.empty()) {
    const Message subject = settings::crs + (' ' + in_quotes(crs));
    const System_facts facts = describe_system(crs, subject);
    if (facts.text.empty())
      throw Input_error(subject + ": the coordinate system is not tied to the Earth");
    apply_system(facts, subject, true, options, map);
  } else if (!system.empty() && !is_input_format(path)) {
    apply_system(describe_system(system, path), path, true, options, map);
  } else if (!system.empty() && system != wgs84) {
    if (const std::optional<System_facts> facts = check_declared_system(system, path, map.warnings))
      apply_system(*facts, path, false, options, map);
  }
  if (options.geographic && system.empty())
    system = wgs84;
}

void check_heights(const std::string& path, const Raster& raster, std::vector<Message>& warnings) {
  for (std::size_t i = 0; i < raster.values.size(); ++i)
    if (std::abs(raster.values[i]) > largest_coordinate)
      throw Input_error(path + ": the elevation " + number_text(raster.values[i]) + " in row " +
                        std::to_string(i / raster.columns) + " is too large; " + settings::flat +
                        " takes a raster of costs");
  for (const double usual : {-9999.0, -32767.0, -32768.0, -99999.0})
    if (std::count(raster.values.begin(), raster.values.end(), usual) > 0)
      warnings.emplace_back(path + ": " + number_text(usual) +
                            " is taken as an elevation; if it marks no data, the file must say so");
}

/// The first band, with north up. A rotated grid is left in its own frame.
Raster upright_raster(const std::string& path, const Band_list& list, const Load_options& options,
                      Loaded_map& map) {
  const Grid& grid = list.grid;
  const std::size_t pixels = grid.columns * grid.rows;
  if (pixels > options.vertex_limit())
    throw Input_error(path + ": " + std::to_string(pixels) + " samples are " +
                      options.beyond_vertex_limit());
  const std::array<double, 6>& t = grid.transform;
  Georeference& place = map.place;
  place.grid = grid;
  place.are_columns_reversed = !grid.is_rotated() && t[1] < 0;
  place.are_rows_reversed = grid.is_rotated() ? grid.determinant() > 0 : t[5] > 0;
  const auto columns = static_cast<double>(grid.columns), rows = static_cast<double>(grid.rows);
  Raster raster{grid.columns,
                grid.rows,
                grid.point_at(place.are_columns_reversed ? columns - 0.5 : 0.5,
                              place.are_rows_reversed ? 0.5 : rows - 0.5),
                {std::hypot(t[1], t[4]), std::hypot(t[2], t[5])},
                list.bands[0]({0, 0, grid.columns, grid.rows})};
  for (std::size_t k = 0; k < 2; ++k)
    if (raster.spacing[k] <= 1e-13 * std::abs(raster.origin[k]) + 1 / largest_coordinate)
      throw Input_error(path + ": the pixel size " + number_text(raster.spacing[k]) +
                        " is too small");
  for (std::size_t i = 0; i < pixels && (place.are_columns_reversed || place.are_rows_reversed);
       ++i)
    if (place.centre_of(i) > i)
      std::swap(raster.values[i], raster.values[place.centre_of(i)]);
  if (!options.flat)
    check_heights(path, raster, map.warnings);
  if (!options.flat && list.bands.size() > 1)
    map.warnings.emplace_back(path + ": of its " + std::to_string(list.bands.size()) +
                              " bands, the first is taken as the elevation");
  return raster;
}

/// Takes the mesh of a rotated grid from the frame of `upright_raster()` to its place.
void turn_into_place(Mesh_data& mesh, const Georeference& place) {
  const std::array<double, 6>& t = place.grid->transform;
  const auto rows = static_cast<double>(place.grid->rows);
  const Pair origin = place.grid->point_at(0.5, place.are_rows_reversed ? 0.5 : rows - 0.5);
  const double width = std::hypot(t[1], t[4]), height = std::hypot(t[2], t[5]);
  for (Point& point : mesh.points) {
    const double east = (point[0] - origin[0]) / width, north = (point[1] - origin[1]) / height;
    const auto [x, y] = place.grid->point_at(
        0.5 + east, place.are_rows_reversed ? 0.5 + north : rows - 0.5 - north);
    point = {x, y, point[2]};
  }
}

Map_file open_input(const File_part& source, std::vector<Message>& warnings) {
  try {
    return {source, warnings};
  } catch (const Input_error& error) {
    if (is_map_format(source.path) || ::access(source.path.c_str(), R_OK) != 0)
      throw;
    throw Input_error(error.message() + "; the formats that need no GDAL are" + input_formats());
  }
}

} // namespace

Loaded_map load_map(const File_part& source, const Load_options& given, const std::string& crs) {
  const auto start = std::chrono::steady_clock::now();
  const std::string& path = source.path;
  Load_options options = given;
  Loaded_map map;
  Input input;
  Band_list list;
  if (is_input_format(path)) {
    if (!source.part.empty())
      throw Input_error(path + ": this format has no parts, so there is no " +
                        in_quotes(source.part));
    input = read_input(path, options);
    if (const Raster* raster = std::get_if<Raster>(&input.content))
      map.place.grid = grid_of(*raster);
  } else if (const Map_file file = open_input(source, map.warnings); file.means_raster()) {
    map.files = file.header().files;
    list = file.bands();
    input = {upright_raster(path, list, options, map), {}, list.system};
  } else {
    map.files = file.header().files;
    input = outline_of(file.features(true), path, options);
  }
  map.place.system = input.system;
  choose_system(path, crs, options, map);
  map.read_seconds =
      std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();

  Loaded_mesh meshed = mesh_input(std::move(input), path, options);
  map.mesh = std::move(meshed.mesh);
  map.mesh_seconds = meshed.mesh_seconds;
  map.warnings.insert(map.warnings.end(), meshed.warnings.begin(), meshed.warnings.end());
  map.place.has_centres = map.place.grid && (options.flat || !options.mesh_size);
  if (map.place.grid && map.place.grid->is_rotated())
    turn_into_place(map.mesh, map.place);
  for (std::size_t i = 1; options.flat && i < list.bands.size(); ++i) {
    const Band_list band{list.grid, map.place.system, {list.bands[i]}};
    add_bands(map.mesh, map.place.system, band,
              {"band" + std::to_string(i + 1), source, true, {}, options}, map.warnings);
  }
  return map;
}

} // namespace oum
