#include "command/solve_outputs.h"

#include "base/number_text.h"
#include "base/vectors.h"
#include "client/headings.h"
#include "client/scene_of.h"
#include "command/map_files.h"
#include "formats/read_input.h"
#include "formats/write.h"
#include "maps/map_outputs.h"
#include "pictures/Colour_scale.h"
#include "pictures/ticks.h"

namespace oum {
namespace {

/// What the files of a mesh hold at its vertices, besides the values.
struct Vertex_results {
  std::vector<Point> directions;
  std::vector<int> labels;
  std::vector<double> errors; ///< empty unless they were asked for
};

void write_header(std::ostream& out, const char* start, const std::vector<Data_field>& more) {
  out << start;
  for (const Data_field& field : more)
    out << ',' << field.name;
  out << '\n';
}

void write_row(std::ostream& out, std::string& buffer, std::size_t number,
               std::initializer_list<double> cells, const std::vector<Data_field>& more,
               std::size_t row) {
  buffer = std::to_string(number);
  for (const double cell : cells) {
    buffer += ',';
    append_number(buffer, cell);
  }
  for (const Data_field& field : more)
    append_number(buffer += ',', field.values[row]);
  buffer += '\n';
  out.write(buffer.data(), static_cast<std::streamsize>(buffer.size()));
}

void write_vertex_csv(std::ostream& out, const Mesh_data& mesh, const std::vector<double>& values,
                      const Vertex_results& results) {
  const std::vector<Data_field> more(results.errors.empty() ? 0 : 1, {"error", 1, results.errors});
  write_header(out, "vertex,x,y,z,value,ux,uy,uz,label", more);
  std::string buffer;
  for (std::size_t i = 0; i < mesh.points.size(); ++i) {
    const Point &p = mesh.points[i], &u = results.directions[i];
    write_row(
        out, buffer, i,
        {p[0], p[1], p[2], values[i], u[0], u[1], u[2], static_cast<double>(results.labels[i])},
        more, i);
  }
}

/// A field of the input that has the same name stays, with `input_` before its name.
void add_field(std::vector<Data_field>& fields, Data_field field) {
  const auto find = [&](const std::string& name) {
    return std::find_if(fields.begin(), fields.end(),
                        [&](const Data_field& other) { return other.name == name; });
  };
  std::string free_name = field.name;
  while (find(free_name) != fields.end())
    free_name.insert(0, "input_");
  if (free_name != field.name)
    find(field.name)->name = free_name;
  fields.push_back(std::move(field));
}

Mesh_data mesh_with_results(Mesh_data mesh, const std::vector<double>& values,
                            const Vertex_results& results, bool with_vector) {
  add_field(mesh.point_fields, {"value", 1, values});
  Data_field vector = {"direction", 3, std::vector<double>(3 * values.size())};
  for (std::size_t k = 0; k < 3; ++k) {
    Data_field component = {{'u', "xyz"[k]}, 1, std::vector<double>(values.size())};
    for (std::size_t i = 0; i < values.size(); ++i)
      component.values[i] = vector.values[3 * i + k] = results.directions[i][k];
    add_field(mesh.point_fields, std::move(component));
  }
  add_field(mesh.point_fields, {"label", 1, {results.labels.begin(), results.labels.end()}, true});
  if (with_vector)
    add_field(mesh.point_fields, std::move(vector));
  if (!results.errors.empty())
    add_field(mesh.point_fields, {"error", 1, results.errors});
  if (!mesh.is_obstacle.empty())
    add_field(mesh.cell_fields,
              {"obstacle", 1, {mesh.is_obstacle.begin(), mesh.is_obstacle.end()}, true});
  return mesh;
}

Scene scene_for(const Job& job, const Answer& answer) {
  const Options& options = job.options;
  Scene scene =
      scene_of(answer.problem, job.cost, answer.result, answer.paths, options.shows_error);
  scene.title = options.input;
  scene.levels = options.levels;
  scene.slice = options.slice;
  scene.view = options.view;
  return scene;
}

void write_path_csv(std::ostream& out, const std::vector<Path>& paths,
                    const std::vector<Data_field>& more) {
  write_header(out, "path,x,y,z,cell,cost", more);
  std::size_t row = 0;
  std::string buffer;
  for (std::size_t number = 0; number < paths.size(); ++number) {
    const Path& path = paths[number];
    for (std::size_t i = 0; i < path.points.size(); ++i) {
      const Point& p = path.points[i];
      write_row(out, buffer, number,
                {p[0], p[1], p[2], static_cast<double>(path.cells[i]), path.costs[i]}, more, row++);
    }
  }
}

Polylines polylines_of(const Answer& answer) {
  Polylines lines;
  lines.point_fields = {{"running_cost", 1, {}}, {"cell", 1, {}, true}};
  lines.line_fields = {{"path", 1, {}, true},
                       {"label", 1, {}, true},
                       {"value", 1, {}},
                       {"cost", 1, {}},
                       {"length", 1, {}}};
  const std::vector<std::string>& names = answer.path_points.names;
  const bool has_names = std::any_of(names.begin(), names.end(),
                                     [](const std::string& name) { return !name.empty(); });
  for (std::size_t number = 0; number < answer.paths.size(); ++number) {
    const Path& path = answer.paths[number];
    if (!path.has_arrived())
      continue;
    lines.lines.push_back(path.points);
    for (std::size_t i = 0; i < path.points.size(); ++i) {
      lines.point_fields[0].values.push_back(path.costs[i]);
      lines.point_fields[1].values.push_back(static_cast<double>(path.cells[i]));
    }
    const std::array<double, 5> figures = {static_cast<double>(number),
                                           static_cast<double>(path.label), path.value, path.cost,
                                           path.length};
    for (std::size_t i = 0; i < figures.size(); ++i)
      lines.line_fields[i].values.push_back(figures[i]);
    if (has_names)
      lines.names.push_back(names[number]);
  }
  return lines;
}

void write_surfaces(Job& job, const std::string& file, const Mesh_data& shapes) {
  if (extension_of(file) == ".vtu")
    write_vtu(job.files.stream(file), shapes);
  else
    write_geojson(job.files.stream(file), shapes, job.place.system);
}

void write_lines(Job& job, const std::string& file, const char* name, const Polylines& lines) {
  if (extension_of(file) == ".vtu")
    write_vtu(job.files.stream(file), lines);
  else
    write_line_layer(job, file, name, lines);
}

bool needs_z(const Mesh& mesh) {
  if (mesh.is_level_map())
    return mesh.plane().height != 0;
  return mesh.kind() != Mesh::planar || mesh.plane().normal != 2 || mesh.plane().height != 0;
}

Polylines isolines_at(const Result& result, const std::vector<double>& levels) {
  Polylines isolines;
  isolines.line_fields = {{"level", 1, {}}};
  isolines.has_z = needs_z(result.mesh());
  for (const double level : levels) {
    for (std::vector<Point>& line : result.level(level).lines)
      isolines.lines.push_back(std::move(line));
    isolines.line_fields[0].values.resize(isolines.lines.size(), level);
  }
  return isolines;
}

Mesh_data level_surfaces_at(const Result& result, const std::vector<double>& levels) {
  Mesh_data surfaces;
  surfaces.cell_fields = {{"level", 1, {}}};
  for (const double level : levels) {
    const Level surface = result.level(level);
    for (const auto& triangle : surface.triangles)
      for (const std::size_t corner : triangle)
        surfaces.cells.push_back(static_cast<std::uint32_t>(surfaces.points.size() + corner));
    surfaces.points.insert(surfaces.points.end(), surface.points.begin(), surface.points.end());
    surfaces.cell_fields[0].values.resize(surfaces.number_of_cells(), level);
  }
  return surfaces;
}

std::vector<double> levels_for(const Job& job, const Answer& answer) {
  if (!job.options.levels.empty())
    return job.options.levels;
  const Colour_scale scale(answer.values);
  std::vector<double> levels = round_values(scale.low(), scale.high(), 10);
  levels.erase(std::remove(levels.begin(), levels.end(), scale.low()), levels.end());
  return levels;
}

} // namespace

void write_outputs(Job& job, const Answer& answer) {
  const Progress_bar bar("writing", job.seconds.write);
  const Mesh_data& mesh = job.mesh.data();
  std::optional<Vertex_results> results;
  for (const std::string& file : job.options.outputs) {
    if (is_map_output(file)) {
      write_raster(job, file, answer);
      continue;
    }
    std::ostream& out = job.files.stream(file);
    const std::string extension = extension_of(file);
    if (extension != ".svg" && !results)
      results = {answer.result.characteristics(), answer.result.labels(),
                 job.options.estimate_error ? answer.result.accuracy()->errors
                                            : std::vector<double>()};
    if (extension == ".svg")
      write_svg(out, mesh, scene_for(job, answer));
    else if (extension == ".csv")
      write_vertex_csv(out, mesh, answer.values, *results);
    else if (extension == ".vtu")
      write_vtu(out, mesh_with_results(mesh, answer.values, *results, true));
    else
      write_ply(out, mesh_with_results(mesh, answer.values, *results, false), job.place.system);
  }
  const std::vector<Data_field> headings = job.options.path_options.with_headings
                                               ? heading_fields(answer.paths, job.mesh)
                                               : std::vector<Data_field>();
  for (const std::string& file : job.options.path_files) {
    if (extension_of(file) == ".csv") {
      write_path_csv(job.files.stream(file), answer.paths, headings);
    } else {
      Polylines lines = polylines_of(answer);
      lines.point_fields.insert(lines.point_fields.end(), headings.begin(), headings.end());
      lines.leg_fields = headings.size();
      lines.has_z = needs_z(job.mesh);
      write_lines(job, file, "paths", lines);
    }
  }
  for (const std::string& file : job.options.isoline_files) {
    if (job.mesh.kind() == Mesh::volume)
      write_surfaces(job, file, level_surfaces_at(answer.result, levels_for(job, answer)));
    else
      write_lines(job, file, "isolines", isolines_at(answer.result, levels_for(job, answer)));
  }
  write_regions(job, answer);
  job.files.commit();
}

} // namespace oum
