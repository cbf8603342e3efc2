#include "command/Options.h"

#include "base/Input_error.h"
#include "base/sort_and_merge.h"
#include "base/strings.h"
#include "client/parse_numbers.h"
#include "command/help.h"
#include "command/wording.h"
#include "formats/read_input.h"
#include "maps/map_outputs.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <sstream>

namespace oum {
namespace {

using Text_action = std::function<void(const std::string&)>;

/// Declares the options of one command, under the heading that was set last.
class Option_list {
public:
  Option_list(CLI::App& app, const char* name, const char* description, const std::string& footer)
      : command_(app.add_subcommand(name, description)->footer(footer)) {}

  CLI::App& command() const { return *command_; }
  void heading(const char* text) const { command_->option_defaults()->group(text); }

  void flag(const char* name, bool& target, const char* description) const {
    command_->add_flag(name, target, description);
  }

  /// `action` throws an `Input_error` that says what it expects.
  CLI::Option* value(const std::string& name, const char* form, const char* description,
                     const Text_action& action) const {
    const auto take = [name, action](const CLI::results_t& texts) {
      for (const std::string& text : texts) {
        try {
          action(text);
        } catch (const Input_error& error) {
          throw Input_error(name.substr(0, name.find(',')) + " '" + text + "': " + error.message());
        }
      }
      return true;
    };
    return command_->add_option(name, take, description)->option_text(form);
  }

  CLI::Option* values(const std::string& name, const char* form, const char* description,
                      const Text_action& action) const {
    return value(name, form, description, action)->take_all();
  }

private:
  CLI::App* command_;
};

void expect(bool holds, const std::string& otherwise) {
  if (!holds)
    throw Input_error(otherwise);
}

template <class Text>
Text_action store(Text& target) {
  return [&target](const std::string& text) { target = text; };
}

template <class Target>
Text_action store_expression(Target& target) {
  return [&target](const std::string& text) { target = Field::expression(text); };
}

Text_action append(std::vector<std::string>& target) {
  return [&target](const std::string& text) { target.push_back(text); };
}

/// `extensions` are separated by spaces.
Text_action append_file(std::vector<std::string>& target, const std::string& extensions) {
  return [&target, extensions](const std::string& path) {
    const std::string extension = extension_of(path);
    expect(!extension.empty() && (extensions + ' ').find(extension + ' ') != std::string::npos,
           "the name must end in one of: " + extensions);
    target.push_back(path);
  };
}

double one_number(const std::string& text) {
  const auto numbers = parse_numbers(text);
  expect(numbers && numbers->size() == 1, "expected one finite number");
  return numbers->front();
}

template <class Count>
Text_action store_count(Count& target, std::size_t most) {
  return [&target, most](const std::string& text) {
    const double count = one_number(text);
    expect(count >= 1 && count <= static_cast<double>(most) && count == std::floor(count),
           "expected a whole number from 1 to " + std::to_string(most));
    target = static_cast<std::size_t>(count);
  };
}

std::vector<double> parse_levels(const std::string& text) {
  constexpr int max_levels = 10'000;
  std::vector<double> levels = parse_numbers(text).value_or(std::vector<double>());
  if (levels.empty()) {
    const auto range = parse_numbers(text, ':');
    expect(range && range->size() == 3, "expected a list of values, or FIRST:STEP:LAST");
    const double steps = ((*range)[2] - (*range)[0]) / (*range)[1] + 1e-9;
    expect(steps >= 0 && steps < max_levels,
           "the range must hold from 1 to " + std::to_string(max_levels) + " levels");
    for (int i = 0; i <= steps; ++i)
      levels.push_back((*range)[0] + i * (*range)[1]);
  }
  sort_and_merge(levels);
  return levels;
}

std::vector<std::string> parse_bands(const std::string& text) {
  const std::vector<std::string> known = {"value", "direction", "label", "ux", "uy", "uz", "error"};
  std::vector<std::string> bands;
  std::istringstream list(text + ',');
  for (std::string name; std::getline(list, name, ',');) {
    bands.emplace_back(trim(name));
    expect(
        std::count(known.begin(), known.end(), bands.back()) > 0,
        "expected some of value, direction, label, ux, uy, uz and error, with commas between them");
  }
  return bands;
}

Text_action append_field(std::vector<Field_option>& target, bool is_on_cells) {
  return [&target, is_on_cells](const std::string& text) {
    const std::size_t sign = text.find('=');
    expect(sign != std::string::npos && sign > 0 && sign + 1 < text.size(),
           "expected NAME=FILE[:PART]");
    const std::string name = text.substr(0, sign);
    for (const char* taken : {"x", "y", "z", "ux", "uy", "uz", "pi"})
      expect(name != taken, "this name has a meaning already; choose another");
    for (const Field_option& other : target)
      expect(other.name != name, "another field has this name");
    target.push_back({name, text.substr(sign + 1), is_on_cells});
  };
}

Text_action store_distance(double& target) {
  return [&target](const std::string& text) {
    target = one_number(text);
    expect(target >= 0, "expected a distance of 0 or more");
  };
}

void add_input(const Option_list& list, Options& options) {
  list.value("INPUT", " ",
             "a mesh (.off .obj .ply .stl .vtu .vtp .vti .vtr .vts .vtk .msh .mesh\n"
             ".ele .elem), polygons (.wkt .poly .geojson .shp .gpkg) or a raster\n"
             "(.asc .tif .nc .grib and more); FILE:PART names a layer or a variable",
             store(options.input))
      ->required();
  list.heading("Input");
  list.value("--mesh-size", "H", "longest edge of a mesh made here (default: 20,000 vertices)",
             [&](const std::string& text) {
               options.load.mesh_size = one_number(text);
               expect(*options.load.mesh_size > 0, "expected a positive length");
             });
  list.flag("--flat", options.load.flat,
            "a raster is no terrain, but pixels with the fields band1, band2...");
  list.flag("--geographic", options.load.geographic,
            "x and y are longitude and latitude; lengths are in metres");
  list.value("--crs", "SYSTEM", "the input's coordinate system, such as EPSG:32633",
             store(options.crs));
  list.flag("--fill", options.load.fill, "mesh the inside of a closed surface");
  list.flag("--merge-vertices", options.load.merge_vertices, "join coincident vertices");
  list.value("--merge-within", "D", "join vertices that are closer than D",
             store_distance(options.load.merge_within));
  list.value("--plane", "xy|xz|yz",
             "the plane of a flat mesh; pairs of numbers mean these coordinates",
             [&](const std::string& text) {
               expect(text == "xy" || text == "xz" || text == "yz", "expected xy, xz or yz");
               options.normal_axis = text == "xy" ? 2 : text == "xz" ? 1 : 0;
             });
  list.values("--field", "NAME=FILE[:PART]",
              "a field at the vertices, from a table, a mesh or a raster",
              append_field(options.fields, false));
  list.values("--cell-field", "NAME=FILE[:PART]",
              "the same for a field that is constant in each cell or pixel",
              append_field(options.fields, true));
  list.value("--snap", "D", "move a point outside the domain onto it, by up to D",
             store_distance(options.snap));
  list.value("--max-vertices", "N",
             "the limit on a mesh's size (default: 50 million; less to refine)",
             [&](const std::string& text) {
               store_count(options.load.max_vertices, highest_vertex_limit)(text);
               options.max_vertices = options.load.max_vertices;
             });
}

void add_voyage(const Option_list& list, Options& options) {
  list.heading("Currents, wind and time");
  list.flag("--allow-strong-drift", options.cost.allows_strong_drift,
            "the drift may be faster than the vehicle; what is out of reach is inf");
  list.value("--polar", "FILE", "boat speed by wind angle and wind speed, in knots; times --speed",
             store(options.polar_file));
  list.value("--wind", "X,Y", "for --polar: where the air goes, in m/s; costs are then seconds",
             store_expression(options.cost.wind));
  list.value("--depart", "T", "with --from: t is T plus the time so far; a number, or a date",
             [&](const std::string& text) {
               options.departure = parse_departure(text);
               expect(options.departure.has_value(),
                      "expected a number, or a date such as 2026-03-01T14:30Z");
             });
}

void add_input_and_cost(const Option_list& list, Options& options) {
  add_input(list, options);
  list.heading("Cost");
  Cost& cost = options.cost;
  const auto field = [&](Setting setting, auto& target, const char* form, const char* description) {
    list.value(option_for(setting), form, description, store_expression(target));
  };
  field(settings::speed, cost.speed, "S", "the same speed in all directions (default: 1)");
  field(settings::speeds, cost.speeds, "A,B[,C]",
        "ellipse: speed A along --axis, B across, C across both axes");
  field(settings::metric, cost.metric, "M11,M12,M22",
        "g = sqrt(u'Mu); six numbers in 3D, the upper triangle by rows");
  field(settings::box, cost.box, "A,B[,C]", "box with these half-widths, A along --axis");
  list.value("--profile", "FILE", "table of heading (degrees from --axis) and speed; times --speed",
             store(options.profile_file));
  field(settings::slope, cost.slope, "UP,DOWN,ACROSS",
        "on a surface: each way costs 1 + its rate * sin(incline)");
  field(settings::weight, cost.weight, "EXPR",
        "any cost per length; the direction of travel is ux, uy, uz");
  field(settings::axis, cost.axis, "X,Y[,Z]", "first axis of the profile (default: x)");
  field(settings::axis2, cost.axis2, "X,Y,Z", "second axis of the profile, in a volume");
  field(settings::drift, cost.drift, "X,Y[,Z]", "a current, added to the profile");
  list.value("--obstacle", "EXPR", "remove the cells at whose centre EXPR is not 0",
             store_expression(options.obstacle));
  add_voyage(list, options);
}

void add_sets(const Option_list& list, Options& options) {
  list.heading("Where to, or where from");
  list.values("--to", "SET", "least cost of travel to the set; repeatable", append(options.sets));
  list.values("--from", "SET", "least cost of travel from the set; repeatable",
              [&options, command = &list.command()](const std::string& text) {
                expect(command->count("--to") == 0, "give --to or --from, not both");
                options.sense = Sense::from;
                options.sets.push_back(text);
              });
  list.value("--exit-cost", "EXPR", "the value on the set (default: 0)",
             store_expression(options.exit_cost));
}

void add_method(const Option_list& list, Options& options) {
  list.heading("Method");
  list.value("--scheme", "guided|classic", "classic is the paper's (default: guided)",
             [&](const std::string& text) {
               expect(text == "guided" || text == "classic", "expected guided or classic");
               options.method.is_classic = text == "classic";
             });
  list.value("--order", "1|2", "of the guided scheme (default: 2)", [&](const std::string& text) {
    expect(text == "1" || text == "2", "expected 1 or 2");
    expect(text == "1" || !options.method.is_classic, "the classic scheme has order 1");
    options.method.order = text == "1" ? 1 : 2;
  });
  list.value("--threads", "N", "for paths and tables (default: all cores)",
             store_count(options.threads, 4096));
}

void add_solve(const Option_list& list, Options& options) {
  add_input_and_cost(list, options);
  add_sets(list, options);
  add_method(list, options);
  list.value("--max-value", "V", "stop at this value",
             [&](const std::string& text) { options.max_value = one_number(text); });
  list.flag("--stop-at-paths", options.stop_at_paths, "stop once every --path is reached");
  list.flag("--estimate-error", options.estimate_error,
            "report the error of the values, and add it to their files");
  list.value("--tolerance", "T",
             "refine until the error is about T times the highest value, or less",
             [&](const std::string& text) {
               options.tolerance = one_number(text);
               expect(*options.tolerance > 0, "expected a positive share, such as 0.001");
             });
  list.heading("Output");
  list.values("-o,--output", "FILE", "values (.csv .vtu .ply .tif) or a picture (.svg); repeatable",
              append_file(options.outputs, ".csv .vtu .ply .svg .tif .tiff"));
  list.value("--pixel-size", "P", "of a .tif, in the input's units (default: the input's own grid)",
             [&](const std::string& text) {
               options.pixel_size = one_number(text);
               expect(*options.pixel_size > 0, "expected a positive length");
             });
  list.value("--bands", "A,B,...",
             "of a .tif: value, direction, label, ux, uy, uz, error (default: value)",
             [&](const std::string& text) { options.bands = parse_bands(text); });
  list.values("--path", "POINT", "the optimal path between POINT and the set; repeatable",
              append(options.path_points));
  list.values("--paths", "FILE", "write the paths (.csv .vtu .geojson .gpkg .shp .gpx)",
              append_file(options.path_files, ".csv .vtu .geojson .gpkg .shp .gpx"));
  list.value("--tacks", "W", "paths tack where they must, at most W from the course made good",
             [&](const std::string& text) {
               options.path_options.tack_width = one_number(text);
               expect(*options.path_options.tack_width > 0, "expected a positive length");
             });
  list.flag("--headings", options.path_options.with_headings,
            "add the heading to steer, and the speed, to the files of paths");
  list.values("--isolines", "FILE", "write level lines or surfaces (.geojson .vtu .gpkg .shp)",
              append_file(options.isoline_files, ".geojson .vtu .gpkg .shp"));
  list.values("--regions", "FILE", "write the area that each label reaches (.geojson .gpkg .shp)",
              append_file(options.region_files, ".geojson .gpkg .shp"));
  list.value("--levels", "A,B,...", "of the isolines, or FIRST:STEP:LAST (default: round values)",
             [&](const std::string& text) { options.levels = parse_levels(text); });
  list.value("--show", "value|error", "what the colours of a picture stand for (default: value)",
             [&](const std::string& text) {
               expect(text == "value" || text == "error", "expected value or error");
               options.shows_error = text == "error";
             });
  list.value("--slice", "x|y|z=C", "the plane that a picture of a volume shows",
             [&](const std::string& text) {
               const std::size_t axis = std::string("x=y=z=").find(text.substr(0, 2));
               expect(text.size() > 2 && axis <= 4 && axis % 2 == 0, "expected x=C, y=C or z=C");
               options.slice = {axis / 2, one_number(text.substr(2))};
             });
  list.value("--view", "AZIMUTH,HEIGHT", "the eye of a picture of a surface, in degrees",
             [&](const std::string& text) {
               const auto angles = parse_numbers(text);
               expect(angles && angles->size() == 2, "expected two angles");
               options.view = {angles->front(), angles->back()};
             });
}

void add_table(const Option_list& list, Options& options) {
  add_input_and_cost(list, options);
  add_method(list, options);
  list.heading("Table");
  list.value("--points", "FILE", "a list of points, as starts and as ends; or 'vertices' for all",
             store(options.table_points));
  list.value("--starts", "FILE", "in place of --points: the points of the rows",
             store(options.table_starts));
  list.value("--ends", "FILE", "and those of the columns", store(options.table_ends));
  list.value("--max-value", "V", "leave out the costs above V, and save their time",
             [&](const std::string& text) { options.max_value = one_number(text); });
  list.value("--entries", "paths|values",
             "costs of paths, or quicker values (default: paths, unless it is large)",
             [&](const std::string& text) {
               expect(text == "paths" || text == "values", "expected paths or values");
               options.entries = text == "paths" ? Table_options::paths : Table_options::values;
             });
  list.value("-o,--output", "FILE",
             "a row for each start: .csv, or sparse .mtx (default: standard output)",
             append_file(options.outputs, ".csv .mtx"));
  list.value("--sensitivity", "FILE.mtx",
             "derivatives of each cost by a factor on each cell's weight",
             append_file(options.sensitivity_files, ".mtx"));
}

void add_info(const Option_list& list, Options& options) {
  add_input_and_cost(list, options);
  add_sets(list, options);
}

void add_converge(const Option_list& list, Options& options) {
  list.value("--meshes", "N", "use the first N of the five sizes", store_count(options.meshes, 5));
  list.values("-o,--output", "FILE",
              "the plot (.svg) or the table (.csv); default: convergence.svg",
              append_file(options.outputs, ".svg .csv"));
}

void check_solve(const Options& options) {
  expect(!options.sets.empty(), "give --to SET or --from SET");
  expect(!options.path_points.empty() || options.path_files.empty(), "--paths needs a --path");
  expect(!options.path_points.empty() || !options.stop_at_paths, "--stop-at-paths needs a --path");
  expect(!options.path_points.empty() || !options.path_options.tack_width,
         "--tacks needs a --path");
  expect(!options.departure || options.sense == Sense::from,
         "--depart needs --from. With --to, the march would start from the arrival, whose time is "
         "not known until the march has ended");
  const bool has_raster =
      std::any_of(options.outputs.begin(), options.outputs.end(), is_map_output);
  expect(has_raster || !options.pixel_size, "--pixel-size needs -o FILE.tif");
  expect(has_raster || options.bands.empty(), "--bands needs -o FILE.tif");
  const bool has_error = options.estimate_error || options.tolerance;
  expect(has_error || !options.shows_error, "--show error needs --estimate-error or --tolerance");
  expect(has_error || std::count(options.bands.begin(), options.bands.end(), "error") == 0,
         "the band error needs --estimate-error or --tolerance");
}

void check_table(const Options& options) {
  expect(!options.departure, "a table cannot have --depart, since it may march from either end of "
                             "a trip; use oum solve from each start");
  const bool has_points = !options.table_points.empty();
  expect(options.table_starts.empty() == has_points && options.table_ends.empty() == has_points,
         "give either --points, or both --starts and --ends");
  expect(!options.json || !options.outputs.empty(),
         "with --json the table needs a file: give -o FILE.csv");
  expect(!options.max_value || options.sensitivity_files.empty(),
         "--sensitivity needs the whole table, without --max-value");
}

} // namespace

std::optional<Options> parse_options(int argc, const char* const* argv) {
  Options options;
  CLI::App app(help::program, "oum");
  app.set_version_flag("--version", "oum " OUM_VERSION);
  app.get_formatter()->column_width(30);
  app.require_subcommand(0, 1);
  const auto add = [&](Options::Command command, const char* name, const char* description,
                       const std::string& footer, void (*declare)(const Option_list&, Options&)) {
    const Option_list list(app, name, description, footer);
    list.command().callback([&options, command] { options.command = command; });
    list.flag("--json", options.json, "report as one JSON object, in place of the text");
    declare(list, options);
  };
  const std::string syntax = help::expressions;
  add(Options::Command::solve, "solve", "Values, characteristics and paths", syntax + help::solve,
      add_solve);
  add(Options::Command::table, "table", "The costs between many points", syntax + help::table,
      add_table);
  add(Options::Command::info, "info", "Measures of a mesh, and which assumptions a cost meets",
      syntax + help::info, add_info);
  add(Options::Command::converge, "converge", "The paper's convergence experiment", help::converge,
      add_converge);
  app.footer(help::examples);
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw Input_error(std::string(error.what()) + "; see oum --help");
  }
  expect(!app.get_subcommands().empty(),
         "give a command: solve, table, info or converge; see oum --help");
  if (options.command == Options::Command::solve)
    check_solve(options);
  if (options.command == Options::Command::table)
    check_table(options);
  if (options.departure && options.sets.empty())
    options.sense = Sense::from; // `info` needs no set
  if (options.command == Options::Command::converge && options.outputs.empty())
    options.outputs = {"convergence.svg"};
  return options;
}

} // namespace oum
