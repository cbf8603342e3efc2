#include "command/map_files.h"

#include "base/Input_error.h"
#include "client/headings.h"
#include "maps/Pixel_sampler.h"
#include "maps/lines_on_map.h"
#include "maps/map_outputs.h"
#include "maps/nearest_regions.h"

namespace oum {
namespace {

void write_all(Job& job, const Encoded_files& files) {
  for (const auto& [path, bytes] : files)
    job.files.stream(path) << bytes;
}

template <class Shapes>
void write_layer(Job& job, const std::string& file, const char* name, const Shapes& shapes) {
  if (is_map_output(file))
    write_all(job, encode_layer(file, name, shapes, job.place.system));
  else
    write_geojson(job.files.stream(file), shapes, job.place.system);
}

Georeference place_of_raster(const Job& job, const std::string& file) {
  return raster_place(job.mesh, job.place, job.options.pixel_size, job.options.load, file);
}

std::vector<Data_field> bands_for(const Job& job, const Answer& answer,
                                  const Pixel_sampler& sampler) {
  std::vector<Data_field> bands;
  std::vector<Point> directions;
  std::vector<std::string> usual = {"value"};
  if (job.options.estimate_error)
    usual.emplace_back("error");
  for (const std::string& name : job.options.bands.empty() ? usual : job.options.bands) {
    std::vector<double>& band = bands.emplace_back(Data_field{name, 1, {}}).values;
    if (name == "value") {
      band = sampler.interpolated([&](std::size_t vertex) { return answer.values[vertex]; });
    } else if (name == "error") {
      const std::vector<double>& errors = answer.result.accuracy()->errors;
      band = sampler.nearest([&](std::size_t vertex) { return errors[vertex]; });
    } else if (name == "label") {
      const std::vector<int> labels = answer.result.labels();
      band = sampler.nearest([&](std::size_t vertex) { return labels[vertex]; });
    } else {
      if (directions.empty())
        directions = answer.result.characteristics();
      band = sampler.nearest([&, is_bearing = name == "direction"](std::size_t vertex) {
        return is_bearing ? bearing_of(directions[vertex], job.mesh.plane())
                          : directions[vertex][static_cast<std::size_t>(name[1] - 'x')];
      });
    }
  }
  return bands;
}

} // namespace

void check_map_files(const Job& job) {
  const Options& options = job.options;
  for (const std::string& file : options.region_files)
    check_regions(job.mesh, file);
  for (const auto* list : {&options.outputs, &options.path_files, &options.isoline_files})
    for (const std::string& file : *list) {
      if (!is_map_output(file))
        continue;
      check_map_output(file, job.place.system);
      if (list == &options.outputs)
        place_of_raster(job, file);
      if (list == &options.isoline_files && job.mesh.kind() == Mesh::volume)
        throw Input_error(file + ": the level surfaces of a volume need .vtu or .geojson");
    }
}

void write_raster(Job& job, const std::string& file, const Answer& answer) {
  const Georeference place = place_of_raster(job, file);
  const Pixel_sampler sampler(job.mesh, place, answer.values,
                              place.has_centres ? std::vector<bool>()
                                                : answer.problem.solver().obstacles());
  write_all(job, encode_raster(file, place.grid.value_or(Grid()), bands_for(job, answer, sampler),
                               place.system));
}

void write_line_layer(Job& job, const std::string& file, const char* name, const Polylines& lines) {
  write_layer(job, file, name, job.mesh.is_geographic() ? lines_on_map(lines) : lines);
}

void write_regions(Job& job, const Answer& answer) {
  const std::vector<std::string>& files = job.options.region_files;
  if (files.empty())
    return;
  const std::vector<int> labels = answer.result.labels();
  Regions regions = nearest_regions(job.mesh, {answer.values, labels, job.options.max_value},
                                    answer.problem.solver().obstacles(), files[0]);
  const auto is_named = [](const auto& entry) { return !entry.second.empty(); };
  if (std::any_of(job.set_names.begin(), job.set_names.end(), is_named))
    for (const double label : regions.fields[0].values)
      regions.names.push_back(job.set_names[static_cast<std::size_t>(label)]);
  for (const std::string& file : files)
    write_layer(job, file, "regions", regions);
}

} // namespace oum
