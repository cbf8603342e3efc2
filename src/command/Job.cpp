#include "command/Job.h"

#include "base/Input_error.h"
#include "base/number_text.h"
#include "base/strings.h"
#include "client/given_fields.h"
#include "client/parse_sets.h"
#include "client/warnings_of_units.h"
#include "command/wording.h"
#include "formats/read_input.h"
#include "formats/read_polar.h"
#include "formats/read_table.h"
#include "maps/load_map.h"
#include "maps/map_outputs.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <iostream>

namespace oum {
namespace {

std::vector<std::string> outputs_of(const Options& options) {
  std::vector<std::string> outputs;
  for (const auto* list : {&options.outputs, &options.path_files, &options.isoline_files,
                           &options.region_files, &options.sensitivity_files})
    outputs.insert(outputs.end(), list->begin(), list->end());
  return outputs;
}

std::vector<std::string> side_outputs_of(const Options& options) {
  std::vector<std::string> paths;
  for (const std::string& output : outputs_of(options))
    for (std::string& path : side_files_of(output))
      paths.push_back(std::move(path));
  return paths;
}

/// Every file that the run reads, but for those that only GDAL can name.
std::vector<std::string> inputs_of(const Options& options) {
  std::vector<std::string> inputs;
  const auto add = [&](const std::vector<std::string>& paths) {
    inputs.insert(inputs.end(), paths.begin(), paths.end());
  };
  const auto add_source = [&](const std::string& text) {
    const std::string path = split_file_part(text).path;
    add({path});
    add(companions_of(path));
  };
  add({options.profile_file.value_or(""), options.polar_file.value_or("")});
  for (const std::string& text :
       {options.input, options.table_points, options.table_starts, options.table_ends})
    add_source(text);
  for (const Field_option& field : options.fields)
    add_source(field.source);
  for (const auto* list : {&options.sets, &options.path_points})
    for (const std::string& text : *list)
      add(files_named_by(text));
  return inputs;
}

/// A reader points out the groups that take no part in the mesh. That is no news to a user who
/// names one, or is about to see them listed.
void drop_warnings_of_groups(const Options& options, std::vector<Message>& warnings) {
  const auto is_group = [](const std::string& set) { return starts_with(set, "group:"); };
  if (options.command != Options::Command::info &&
      std::none_of(options.sets.begin(), options.sets.end(), is_group))
    return;
  const auto is_of_groups = [](const Message& warning) {
    const std::vector<Setting> named = warning.settings();
    return std::count(named.begin(), named.end(), settings::group) > 0;
  };
  warnings.erase(std::remove_if(warnings.begin(), warnings.end(), is_of_groups), warnings.end());
}

Cost cost_of(const Options& options, const Mesh& mesh, std::vector<Message>& warnings) {
  Cost cost = options.cost;
  if (options.profile_file)
    cost.profile = Speed_table{{}, *options.profile_file};
  if (options.polar_file)
    cost.polar = read_polar(*options.polar_file);
  if (options.departure)
    cost.departure = options.departure->time;
  // Before the file is read, so that a profile that cannot be used is refused as such.
  cost.check(mesh);
  if (cost.profile) {
    const Profile_table table = read_profile(cost.profile->origin);
    for (const Profile_row& row : table.rows)
      cost.profile->rows.push_back({row.heading, row.speed});
    warnings.insert(warnings.end(), table.warnings.begin(), table.warnings.end());
  }
  return cost;
}

} // namespace

Doubts::~Doubts() {
  if (std::uncaught_exceptions() > 0)
    std::cerr << text_;
}

void Doubts::add(const Message& warning) {
  text_ += "oum: warning: " + worded(warning) + '\n';
}

Job::Job(const Options& command_line)
    : options(command_line),
      files(outputs_of(options), inputs_of(options), side_outputs_of(options)), mesh(load()) {}

Mesh Job::load() {
  double total = 0;
  std::optional<Progress_bar> bar(std::in_place, "loading", total);
  Load_options load_options = options.load;
  load_options.warn = [this](const Message& warning) { doubt(warning); };
  Loaded_map loaded = load_map(split_file_part(options.input), load_options, options.crs);
  files.protect(loaded.files);
  place = loaded.place;
  seconds.read = loaded.read_seconds;
  seconds.mesh = loaded.mesh_seconds;
  drop_warnings_of_groups(options, loaded.warnings);
  warn(loaded.warnings);
  if (!options.fields.empty())
    bar.emplace("reading fields", seconds.read);
  std::optional<Departure> departure = options.departure;
  if (departure)
    departure->duration = options.max_value;
  const std::vector<Added_raster> rasters =
      add_given_fields(loaded.mesh, place.system, options.fields, options.load, options.normal_axis,
                       warnings, departure);
  if (departure && departure->is_date)
    epoch = 0;
  for (const Added_raster& raster : rasters) {
    files.protect(raster.files);
    epoch = epoch ? epoch : raster.epoch;
  }
  try {
    const Mesh whole(std::move(loaded.mesh), options.obstacle, options.normal_axis);
    cost = cost_of(options, whole, warnings);
    for (const Message& warning : warnings_of_units(cost, whole, rasters))
      doubt(warning);
    return without_forbidden_pixels(whole, rasters, cost, options.obstacle, options.normal_axis);
  } catch (const Input_error& error) {
    if (!place.grid || options.load.flat ||
        std::string_view(error.what()).find("unknown name 'band") == std::string_view::npos)
      throw;
    throw Input_error(error.message() + "; a raster has the fields band1, band2... under " +
                      settings::flat + ", and is else a terrain");
  }
}

Solver Job::prepare() {
  const Domain domain = [&] {
    const Progress_bar bar("preparing", seconds.prepare);
    Domain prepared(mesh, options.snap);
    warn(prepared.warnings());
    return prepared;
  }();
  const Progress_bar bar("weighing", seconds.solve);
  return {domain, cost, options.method};
}

Site_reader Job::site_reader() {
  return {mesh, place.system, warnings, [this](const Message& warning) { doubt(warning); },
          [this](const std::vector<std::string>& paths) { files.protect(paths); }};
}

Set Job::read_set() {
  Set set(options.exit_cost);
  for (const std::string& text : options.sets)
    add_to_set(set, options.sense == Sense::from ? "--from" : "--to", text, site_reader(),
               set_names);
  return set;
}

nlohmann::ordered_json Job::report() const {
  std::vector<std::string> texts(warnings.size());
  std::transform(warnings.begin(), warnings.end(), texts.begin(), worded);
  nlohmann::ordered_json entries = {{"kind", mesh.kind_name()},
                                    {"vertices", mesh.data().points.size()},
                                    {"cells", mesh.data().number_of_cells()},
                                    {"h_max", mesh.h_max()},
                                    {"warnings", texts},
                                    {"seconds",
                                     {{"read", seconds.read},
                                      {"mesh", seconds.mesh},
                                      {"prepare", seconds.prepare},
                                      {"solve", seconds.solve},
                                      {"paths", seconds.paths},
                                      {"write", seconds.write}}}};
  if (!place.system.empty()) {
    entries["crs"] = place.system;
    entries["geographic"] = mesh.is_geographic();
  }
  return entries;
}

void Job::print(const nlohmann::ordered_json& report, const std::string& summary) const {
  for (const Message& warning : warnings)
    std::cerr << "oum: warning: " << worded(warning) << '\n';
  if (options.json)
    return print_json(report);
  if (summary.empty())
    return;
  const std::size_t cells = mesh.data().number_of_cells();
  std::cout << options.input << ": " << (mesh.is_geographic() ? "geographic " : "")
            << mesh.kind_name() << ", "
            << count_text(mesh.data().points.size(), "vertex", "vertices") << ", "
            << (mesh.kind() == Mesh::volume ? count_text(cells, "tetrahedron", "tetrahedra")
                                            : count_text(cells, "triangle", "triangles"))
            << ", h_max " << label_text(report["h_max"].get<double>()) << '\n'
            << summary;
  for (const std::string& output : outputs_of(options))
    std::cout << "wrote " << output << '\n';
}

void print_json(const nlohmann::ordered_json& report) {
  // File names need not be UTF-8.
  std::cout << report.dump(2, ' ', false, nlohmann::ordered_json::error_handler_t::replace) << '\n';
}

} // namespace oum
