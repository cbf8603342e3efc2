#include "client/given_fields.h"

#include "base/Input_error.h"
#include "formats/read_field.h"
#include "formats/read_input.h"

#include <algorithm>

namespace oum {
namespace {

/// Nothing if the file is a raster. Tables and rasters both come under many extensions, and a table
/// is tried first since that needs no GDAL.
std::optional<Field_input> read_unless_raster(const Field_source& source, const Mesh_data& mesh,
                                              const Read_options& options) {
  if (extension_of(source.path) == ".asc" || is_map_format(source.path))
    return std::nullopt;
  try {
    return read_field(source, mesh, options);
  } catch (const Input_error&) {
    if (is_input_format(source.path) || !opens_as_raster(source.path))
      throw;
    return std::nullopt;
  }
}

} // namespace

std::vector<Added_raster> add_given_fields(Mesh_data& mesh, const std::string& system,
                                           const std::vector<Field_option>& fields,
                                           const Read_options& limits,
                                           std::optional<std::size_t> normal_axis,
                                           std::vector<Message>& warnings,
                                           std::optional<Departure> departure) {
  const Plane plane{normal_axis.value_or(2)};
  const std::string raster_system = plane.normal == 2 ? system : "";
  std::vector<Added_raster> rasters;
  for (const Field_option& option : fields) {
    const auto has_its_name = [&](const Data_field& field) { return field.name == option.name; };
    for (std::vector<Data_field>* own : {&mesh.point_fields, &mesh.cell_fields})
      own->erase(std::remove_if(own->begin(), own->end(), has_its_name), own->end());
    const File_part source = split_file_part(option.source);
    std::optional<Field_input> input =
        read_unless_raster({source.path, source.part, option.is_on_cells}, mesh, limits);
    if (!input) {
      rasters.push_back(add_raster_field(
          mesh, raster_system, {option.name, source, option.is_on_cells, plane, limits, departure},
          warnings));
      if (departure && !departure->epoch)
        departure->epoch = rasters.back().epoch;
      if (rasters.back().is_mask && !option.is_on_cells)
        warnings.emplace_back(source.path + ": it holds only 0 and 1, which " + settings::field +
                              " blends, so that a thin wall can leak; " + settings::cell_field +
                              " keeps whole pixels");
      continue;
    }
    warnings.insert(warnings.end(), input->warnings.begin(), input->warnings.end());
    input->field.name = option.name;
    (option.is_on_cells ? mesh.cell_fields : mesh.point_fields).push_back(std::move(input->field));
  }
  for (const Added_raster& raster : rasters)
    complete_raster_field(mesh, raster_system, raster);
  return rasters;
}

} // namespace oum
