// Fields, costs, sites and sets.

#include "client/parse_sets.h"
#include "formats/read_polar.h"
#include "formats/read_table.h"
#include "problem/Solver.h"
#include "python/bindings.h"
#include "python/field_in_time.h"

namespace oum::python {
namespace {

/// Such as `to[3]`, unless the site is the only one that `name` gives.
std::string origin_of(const std::string& name, std::size_t number, bool is_alone) {
  return is_alone ? name : name + '[' + std::to_string(number) + ']';
}

void add_points(Sites& sites, const Array<double>& rows, const std::string& name, bool is_alone) {
  const std::vector<Point> points = points_of(rows, Site::not_given);
  for (std::size_t i = 0; i < points.size(); ++i)
    sites.list.emplace_back(points[i][0], points[i][1], points[i][2]).origin =
        origin_of(name, i, is_alone);
}

void add_vertices(Sites& sites, const Array<std::size_t>& vertices, const std::string& name,
                  bool is_alone, bool are_optional) {
  std::size_t number = 0;
  for (const std::size_t vertex : vector_of(vertices)) {
    Site& site = sites.list.emplace_back(Site::at_vertex(vertex));
    site.origin = origin_of(name, number++, is_alone);
    site.is_optional = are_optional;
  }
}

Site_reader reader_for(const Prepared_input& input, std::vector<Message>& warnings) {
  return {input.domain.mesh(), input.place.system, warnings,
          [&warnings](const Message& doubt) { warnings.push_back(doubt); }};
}

/// Returns the warnings.
py::list add_sites_of_text(Sites& sites, const Prepared_input& input, const std::string& name,
                           const std::string& text) {
  std::vector<Message> warnings;
  for (Site& site : parse_sites(name, {text}, reader_for(input, warnings)).sites)
    sites.list.push_back(std::move(site));
  return worded(warnings);
}

/// Returns the warnings.
py::list add_parts_of_text(Set& set, const Prepared_input& input, const std::string& name,
                           const std::string& text) {
  std::vector<Message> warnings;
  std::map<std::size_t, std::string> point_names;
  add_to_set(set, name, text, reader_for(input, warnings), point_names);
  return worded(warnings);
}

void add_each_point(Set& set, const Sites& sites, const std::vector<double>& exit_costs) {
  for (std::size_t i = 0; i < sites.list.size(); ++i)
    set.add_point(sites.list[i],
                  exit_costs.empty() ? std::nullopt : std::optional(exit_costs.at(i)));
}

void set_profile(Cost& cost, const std::vector<std::array<double, 2>>& rows) {
  cost.profile.emplace();
  for (const auto& [heading, speed] : rows)
    cost.profile->rows.push_back({heading, speed});
}

/// Returns the warnings.
py::list set_profile_file(Cost& cost, const std::string& path) {
  const Profile_table table = read_profile(path);
  cost.profile = Speed_table{{}, path};
  for (const Profile_row& row : table.rows)
    cost.profile->rows.push_back({row.heading, row.speed});
  return worded(table.warnings);
}

void set_polar(Cost& cost, const std::vector<std::array<double, 3>>& rows) {
  cost.polar.emplace();
  for (const auto& [angle, wind, speed] : rows)
    cost.polar->rows.push_back({angle, wind, speed});
}

Field in_time(const std::string& name, std::vector<double> times, bool are_dates,
              const std::vector<Array<double>>& arrays, bool is_by_cell) {
  std::vector<Data_field> steps;
  steps.reserve(arrays.size());
  for (const Array<double>& rows : arrays)
    steps.push_back(field_of("", rows));
  return field_in_time(name, std::move(times), are_dates, std::move(steps), is_by_cell);
}

void bind_costs(py::module_& module) {
  py::class_<Field>(module, "Field")
      .def_static(
          "constant",
          [](std::vector<double> numbers) { return Field(Field::Constant{std::move(numbers)}); })
      .def_static("array",
                  [](const Array<double>& rows, bool is_by_cell) {
                    return Field(Field::Array{field_of("", rows), is_by_cell});
                  })
      .def_static("expression", &Field::expression)
      .def_static("in_time", &in_time);

  py::class_<Cost> cost(module, "Cost");
  cost.def(py::init<>())
      .def_readwrite("allows_strong_drift", &Cost::allows_strong_drift)
      .def_readwrite("departure", &Cost::departure)
      .def("set_profile", &set_profile)
      .def("read_profile", &set_profile_file)
      .def("set_polar", &set_polar)
      .def("read_polar", [](Cost& own, const std::string& path) { own.polar = read_polar(path); });
  for (const auto& [name, member] : {std::pair("speed", &Cost::speed),
                                     {"speeds", &Cost::speeds},
                                     {"metric", &Cost::metric},
                                     {"box", &Cost::box},
                                     {"slope", &Cost::slope},
                                     {"weight", &Cost::weight},
                                     {"axis", &Cost::axis},
                                     {"axis2", &Cost::axis2},
                                     {"drift", &Cost::drift},
                                     {"wind", &Cost::wind}})
    cost.def_readwrite(name, member);
}

void bind_sets(py::module_& module) {
  py::class_<Sites>(module, "Sites")
      .def(py::init<>())
      .def("__len__", [](const Sites& sites) { return sites.list.size(); })
      .def("add_points", &add_points)
      .def("add_vertices", &add_vertices)
      .def("add_text", &add_sites_of_text);

  py::class_<Set>(module, "Set")
      .def(py::init<Field>())
      .def("add_points", &add_each_point)
      .def("add_line", [](Set& set, const Sites& sites,
                          const std::string& name) { set.add_polyline(sites.list, name); })
      .def("add_region", [](Set& set, const Array<std::size_t>& vertices,
                            const std::string& name) { set.add_region(vector_of(vertices), name); })
      .def("add_where", [](Set& set, const Field& condition,
                           const std::string& name) { set.add_where(condition, name); })
      .def("add_text", &add_parts_of_text);
}

} // namespace

void bind_problems(py::module_& module) {
  bind_costs(module);
  bind_sets(module);
}

} // namespace oum::python
