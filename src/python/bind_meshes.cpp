// From files and arrays to a prepared domain.

#include "client/parse_numbers.h"
#include "formats/mesh_of_arrays.h"
#include "maps/load_map.h"
#include "python/bindings.h"
#include "python/interruptibly.h"

namespace oum::python {
namespace {

using Named_arrays = std::map<std::string, Array<double>>;

/// A mesh on its way to becoming a `Prepared_input`.
struct Loaded_input : Loaded_map {
  std::vector<Added_raster> rasters = {};
};

/// Shared with the work on it, which may outlive the call that began it.
using Draft = std::shared_ptr<Loaded_input>;

std::vector<Data_field> fields_of(const Named_arrays& arrays) {
  std::vector<Data_field> fields;
  for (const auto& [name, rows] : arrays)
    fields.push_back(field_of(name, rows));
  return fields;
}

py::dict arrays_of(const std::vector<Data_field>& fields) {
  py::dict arrays;
  for (const Data_field& field : fields)
    arrays[text_of(field.name)] = py::array_t<double>(
        {field.values.size() / field.components, field.components}, field.values.data());
  return arrays;
}

Draft draft_of(Input input, const std::string& name, const Load_options& options) {
  Draft draft = std::make_shared<Loaded_input>();
  static_cast<Loaded_mesh&>(*draft) = mesh_input(std::move(input), name, options);
  draft->place.system = options.geographic ? wgs84 : "";
  return draft;
}

Draft draft_of_file(const std::string& source, const Load_options& options,
                    const std::string& crs) {
  return interruptibly([=](const Progress&) {
    return std::make_shared<Loaded_input>(
        Loaded_input{load_map(split_file_part(source), options, crs)});
  });
}

Draft draft_of_elements(const Array<double>& points, const Array<std::uint8_t>& types,
                        const Array<std::uint32_t>& sizes, const Array<std::uint32_t>& nodes,
                        const Named_arrays& point_fields, const Named_arrays& element_fields,
                        const std::map<std::string, std::pair<std::int64_t, std::size_t>>& groups,
                        const Load_options& options) {
  Element_arrays arrays = {points_of(points, 0),
                           vector_of(types),
                           vector_of(sizes),
                           vector_of(nodes),
                           fields_of(point_fields),
                           fields_of(element_fields),
                           {}};
  for (const auto& [name, key] : groups)
    arrays.group_names.push_back({name, key.first, key.second, {}});
  return interruptibly([arrays = std::move(arrays), options](const Progress&) mutable {
    return draft_of(mesh_of_arrays("the mesh", std::move(arrays), options), "the mesh", options);
  });
}

Draft draft_of_raster(const Array<double>& values, Pair origin, Pair spacing,
                      const Load_options& options) {
  Raster raster = {static_cast<std::size_t>(values.shape(1)),
                   static_cast<std::size_t>(values.shape(0)), origin, spacing, vector_of(values)};
  return interruptibly([raster = std::move(raster), options](const Progress&) mutable {
    const Grid grid = {raster.columns, raster.rows}; // only its size is of use here
    Draft draft = draft_of({std::move(raster), {}}, "the raster", options);
    draft->place.grid = grid;
    draft->place.has_centres = options.flat || !options.mesh_size;
    return draft;
  });
}

/// The vertex at the centre of each pixel, by rows and columns; None if there are no such vertices.
py::object centres_of(const Loaded_input& draft) {
  if (!draft.place.has_centres)
    return py::none();
  std::vector<std::size_t> centres(draft.place.pixels());
  for (std::size_t pixel = 0; pixel < centres.size(); ++pixel)
    centres[pixel] = draft.place.centre_of(pixel);
  return array_of(std::move(centres)).attr("reshape")(draft.place.grid->rows, -1);
}

void set_field(Loaded_input& draft, const std::string& name, const Array<double>& rows,
               bool is_on_cells) {
  Mesh_data& mesh = draft.mesh;
  const auto has_the_name = [&](const Data_field& field) { return field.name == name; };
  for (std::vector<Data_field>* own : {&mesh.point_fields, &mesh.cell_fields})
    own->erase(std::remove_if(own->begin(), own->end(), has_the_name), own->end());
  (is_on_cells ? mesh.cell_fields : mesh.point_fields).push_back(field_of(name, rows));
}

void read_fields(const Draft& draft, const std::vector<Field_option>& fields,
                 const Load_options& options, std::optional<std::size_t> normal_axis,
                 const std::optional<Departure>& departure) {
  draft->rasters = interruptibly([=](const Progress&) {
    return add_given_fields(draft->mesh, draft->place.system, fields, options, normal_axis,
                            draft->warnings, departure);
  });
}

/// Takes the mesh out of `draft`.
Prepared_input prepare(const Draft& draft, const std::optional<Field>& obstacle,
                       std::optional<std::size_t> normal_axis, double snap) {
  return interruptibly([=](const Progress&) {
    const Domain domain(Mesh(std::move(draft->mesh), obstacle, normal_axis), snap);
    std::vector<Message> warnings = draft->warnings;
    // A reader points out the groups that take no part in the mesh, which `Mesh.groups` lists.
    const auto is_of_groups = [](const Message& warning) {
      const std::vector<Setting> named = warning.settings();
      return std::count(named.begin(), named.end(), settings::group) > 0;
    };
    warnings.erase(std::remove_if(warnings.begin(), warnings.end(), is_of_groups), warnings.end());
    for (const Message& warning : domain.warnings())
      warnings.push_back(warning);
    return Prepared_input{domain,   draft->place, {draft, &draft->rasters},
                          obstacle, normal_axis,  warnings};
  });
}

py::array obstacles_of(const Mesh_data& mesh) {
  std::vector<std::size_t> cells;
  for (std::size_t cell = 0; cell < mesh.is_obstacle.size(); ++cell)
    if (mesh.is_obstacle[cell])
      cells.push_back(cell);
  return array_of(std::move(cells));
}

void bind_mesh_data(py::module_& module) {
  using Data = const Mesh_data&;
  const auto groups_of = [](Data mesh) {
    py::list groups;
    for (const Group& group : mesh.groups)
      groups.append(py::make_tuple(text_of(group.name), group.number, group.dimension));
    return groups;
  };
  py::class_<Mesh_data>(module, "MeshData")
      .def("sizes", [](Data mesh) { return std::pair(mesh.points.size(), mesh.number_of_cells()); })
      .def("points", [](Data mesh) { return array_of(mesh.points); })
      .def("cells",
           [](Data mesh) { return array_of(mesh.cells).attr("reshape")(-1, mesh.corners); })
      .def("obstacles", &obstacles_of)
      .def("point_fields", [](Data mesh) { return arrays_of(mesh.point_fields); })
      .def("cell_fields", [](Data mesh) { return arrays_of(mesh.cell_fields); })
      .def("groups", groups_of)
      .def("is_in_xy",
           [](Data mesh) {
             return std::all_of(mesh.points.begin(), mesh.points.end(),
                                [](const Point& point) { return point[2] == 0; });
           })
      .def("element_of_cell", [](Data mesh) { return array_of(mesh.element_of_cell); })
      .def("point_of_file_vertex", [](Data mesh) { return array_of(mesh.point_of_file_vertex); });
}

} // namespace

void bind_meshes(py::module_& module) {
  bind_mesh_data(module);

  py::class_<Load_options>(module, "LoadOptions")
      .def(py::init<>())
      .def_readwrite("max_vertices", &Load_options::max_vertices)
      .def_readwrite("merge_vertices", &Load_options::merge_vertices)
      .def_readwrite("merge_within", &Load_options::merge_within)
      .def_readwrite("mesh_size", &Load_options::mesh_size)
      .def_readwrite("fill", &Load_options::fill)
      .def_readwrite("flat", &Load_options::flat)
      .def_readwrite("geographic", &Load_options::geographic);

  py::class_<Departure>(module, "Departure")
      .def(py::init<double, bool>())
      .def_static("parse", &parse_departure)
      .def_readonly("time", &Departure::time)
      .def_readonly("is_date", &Departure::is_date);

  py::class_<Field_option>(module, "FieldFile").def(py::init<std::string, std::string, bool>());

  py::class_<Loaded_input, Draft>(module, "LoadedInput")
      .def_static("of_file", &draft_of_file)
      .def_static("of_elements", &draft_of_elements)
      .def_static("of_raster", &draft_of_raster)
      .def_property_readonly("data", [](const Loaded_input& draft) { return &draft.mesh; })
      .def("centres", &centres_of)
      .def("set_field", &set_field)
      .def("read_fields", &read_fields)
      .def("prepare", &prepare);

  using Prepared = const Prepared_input&;
  py::class_<Prepared_input>(module, "PreparedInput")
      .def_property_readonly("data", [](Prepared input) { return &input.domain.mesh().data(); })
      .def("kind", [](Prepared input) { return input.domain.mesh().kind_name(); })
      .def("crs", [](Prepared input) { return text_of(input.place.system); })
      .def("warnings", [](Prepared input) { return worded(input.warnings); });
}

} // namespace oum::python
