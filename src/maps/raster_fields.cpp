#include "maps/raster_fields.h"

#include "base/strings.h"
#include "formats/read_input.h"
#include "maps/internal/add_bands.h"
#include "maps/internal/forecast_series.h"
#include "maps/internal/systems.h"
#include "problem/Solver.h"

#include <algorithm>
#include <numeric>

namespace oum {
namespace {

/// The mesh, and after its cells a loose copy of one for each pixel that it overlaps.
/// \param originals Becomes the cell that each stands for.
Mesh_data with_trial_cells(Mesh_data mesh, const std::vector<Added_raster>& rasters,
                           std::vector<std::uint32_t>& originals) {
  const std::size_t count = mesh.number_of_cells();
  std::vector<std::uint32_t> vertices(mesh.points.size());
  std::iota(vertices.begin(), vertices.end(), 0U);
  originals.resize(count);
  std::iota(originals.begin(), originals.end(), 0U);
  mesh.is_obstacle.resize(count);
  for (const Added_raster& raster : rasters)
    for (const std::uint32_t cell : raster.overlapped.cells) {
      originals.push_back(cell);
      mesh.is_obstacle.push_back(mesh.is_obstacle[cell]);
      for (std::size_t i = 0; i < mesh.corners; ++i) {
        vertices.push_back(mesh.cells[cell * mesh.corners + i]);
        mesh.cells.push_back(static_cast<std::uint32_t>(mesh.points.size()));
        mesh.points.push_back(mesh.points[vertices.back()]);
      }
    }
  for (Data_field& field : mesh.point_fields)
    field = field.select(vertices);
  for (Data_field& field : mesh.cell_fields) {
    field = field.select(originals);
    std::size_t first = count;
    for (const Added_raster& raster : rasters) {
      const Overlapped_pixels& pixels = raster.overlapped;
      if (pixels.field == field.name)
        std::copy(pixels.values.begin(), pixels.values.end(),
                  field.values.data() + first * field.components);
      first += pixels.cells.size();
    }
  }
  mesh.element_of_cell.clear();
  return mesh;
}

} // namespace

bool opens_as_raster(const std::string& path) {
  try {
    std::vector<Message> unheard;
    const internal::Map_file file({path, ""}, unheard);
    return file.header().driver != "XYZ" && file.means_raster();
  } catch (const Input_error&) {
    return false;
  }
}

Added_raster add_raster_field(Mesh_data& mesh, const std::string& system, const Raster_field& field,
                              std::vector<Message>& warnings) {
  using namespace internal;
  const auto& [path, part] = field.source;
  if (extension_of(path) != ".asc") {
    // A forecast is read on after this call.
    const auto heard = std::make_shared<std::vector<Message>>();
    const Map_file file(field.source, field.departure ? *heard : warnings);
    const Band_steps steps = file.steps(field.departure.has_value());
    Added_raster added =
        field.departure && !steps.times.empty()
            ? add_forecast(mesh, system, steps, field, *field.departure, heard, warnings)
            : add_bands(mesh, system, steps.lists[0], field, warnings);
    warnings.insert(warnings.end(), heard->begin(), heard->end());
    heard->clear();
    added.files = file.header().files;
    added.units = {field.name, path, steps.value_units};
    return added;
  }
  if (!part.empty() && part != "1")
    throw Input_error(path + ": the raster has one band, so there is no part " + in_quotes(part));
  Input input = read_input(path, field.limits);
  warnings.insert(warnings.end(), input.warnings.begin(), input.warnings.end());
  if (!system.empty() && input.system != system)
    check_declared_system(input.system, path, warnings);
  const Band_list list = bands_of(std::move(std::get<Raster>(input.content)), input.system);
  return add_bands(mesh, system, list, field, warnings);
}

void complete_raster_field(Mesh_data& mesh, const std::string& system, const Added_raster& raster) {
  if (raster.forecast)
    internal::add_series(mesh, system, raster.forecast);
}

Mesh without_forbidden_pixels(const Mesh& mesh, const std::vector<Added_raster>& rasters,
                              const Cost& cost, const std::optional<Field>& obstacle,
                              std::optional<std::size_t> normal_axis) {
  const auto has_none = [](const Added_raster& raster) { return raster.overlapped.cells.empty(); };
  if (std::all_of(rasters.begin(), rasters.end(), has_none) || (!obstacle && cost.is_default()))
    return mesh;
  std::vector<std::uint32_t> originals;
  const Mesh trial(with_trial_cells(mesh.data(), rasters, originals), obstacle, normal_axis);
  const std::vector<bool> is_forbidden =
      cost.is_default() ? trial.data().is_obstacle : Solver(Domain(trial), cost).obstacles();
  Mesh_data data = mesh.data();
  data.is_obstacle.resize(data.number_of_cells());
  bool has_more = false;
  for (std::size_t i = data.number_of_cells(); i < originals.size(); ++i)
    if (is_forbidden[i] && !is_forbidden[originals[i]])
      data.is_obstacle[originals[i]] = has_more = true;
  if (has_more && std::count(data.is_obstacle.begin(), data.is_obstacle.end(), false) == 0)
    throw Input_error("every cell of the mesh overlaps a forbidden pixel; it needs smaller cells");
  return has_more ? Mesh(std::move(data), {}, normal_axis) : mesh;
}

} // namespace oum
