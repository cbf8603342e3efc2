// Solvers, and the results, paths, tables and pictures that they give.

#include "client/scene_of.h"
#include "client/warnings_of_units.h"
#include "python/bindings.h"
#include "python/interruptibly.h"

#include <sstream>

namespace oum::python {
namespace {

struct Prepared_solver {
  Solver solver;
  Cost cost;
  std::size_t threads = 0;
  std::vector<Message> warnings;
};

/// What to ask of one march.
struct Query {
  bool is_from = false, estimates_error = false;
  std::optional<double> max_value, tolerance;
  std::optional<std::size_t> max_vertices;
  Sites stop_at;
};

struct Answer {
  Prepared_solver prepared;
  Problem problem;
  Result result;
};

Prepared_solver prepare_solver(const Prepared_input& input, const Cost& cost, bool is_classic,
                               int order, std::size_t threads) {
  return interruptibly([=](const Progress&) {
    const Mesh& whole = input.domain.mesh();
    const Mesh mesh =
        without_forbidden_pixels(whole, *input.rasters, cost, input.obstacle, input.normal_axis);
    const Domain domain =
        &mesh.data() == &whole.data() ? input.domain : Domain(mesh, input.domain.snap());
    const Solver solver(domain, cost, {is_classic, order});
    std::vector<Message> warnings = solver.warnings();
    for (const Message& warning : warnings_of_units(cost, whole, *input.rasters))
      warnings.push_back(warning);
    return Prepared_solver{solver, cost, threads, warnings};
  });
}

/// The answer, and its values.
py::tuple solve(const Prepared_solver& prepared, const Set& set, const Query& query) {
  const auto work = [=](const Progress& progress) {
    const Problem problem(prepared.solver, query.is_from ? Sense::from : Sense::to, set);
    Result result = problem.solve({query.max_value, query.stop_at.list}, progress);
    if (query.tolerance)
      result = result.refined({*query.tolerance, query.max_vertices}, progress);
    else if (query.estimates_error)
      result = result.with_accuracy(progress);
    return std::pair(Answer{prepared, problem, result}, result.values());
  };
  auto [answer, values] = interruptibly(work, prepared.threads);
  return py::make_tuple(std::move(answer), array_of(std::move(values)));
}

/// The costs or None, the entries of a sparse table, those of the sensitivity, and the warnings.
py::tuple tabulate(const Prepared_solver& prepared, const Sites& starts,
                   const std::optional<Sites>& ends, std::optional<double> max_value,
                   std::optional<bool> has_paths, bool with_sensitivity) {
  Table_options options = {with_sensitivity, max_value};
  if (has_paths)
    options.entries = *has_paths ? Table_options::paths : Table_options::values;
  const auto work = [=, solver = prepared.solver](const Progress& progress) {
    return ends ? solver.table_between(starts.list, ends->list, options, progress)
                : solver.table(starts.list, options, progress);
  };
  const Cost_table table = interruptibly(work, prepared.threads);
  py::object costs = py::none();
  if (!max_value)
    costs = array_over(table.costs.get(), {table.starts, table.ends}, table.costs);
  return py::make_tuple(costs, arrays_of(table.entries), arrays_of(table.sensitivity),
                        worded(table.warnings));
}

/// The paths, and the warnings.
py::tuple trace(const Answer& answer, const Sites& sites, std::optional<double> tack_width,
                bool with_headings) {
  const auto work = [=, result = answer.result](const Progress& progress) {
    return result.paths(sites.list, {tack_width, with_headings}, progress);
  };
  Traced_paths traced = interruptibly(work, answer.prepared.threads);
  return py::make_tuple(std::move(traced.paths), worded(traced.warnings));
}

/// The lines, and the points and triangles of a surface.
py::tuple level_of(const Answer& answer, double value) {
  Level level = interruptibly(
      [value, result = answer.result](const Progress&) { return result.level(value); });
  py::list lines;
  for (std::vector<Point>& line : level.lines)
    lines.append(array_of(std::move(line)));
  return py::make_tuple(lines, array_of(std::move(level.points)),
                        array_of(std::move(level.triangles)));
}

template <auto get>
py::array array_by_vertex(const Answer& answer) {
  return array_of(
      interruptibly([result = answer.result](const Progress&) { return (result.*get)(); }));
}

py::str picture_of(const Answer& answer, const std::vector<Path>& paths, bool shows_error,
                   const std::string& title, const std::vector<double>& levels,
                   std::optional<std::pair<std::size_t, double>> slice, std::optional<Pair> view) {
  return text_of(interruptibly([=](const Progress&) {
    Scene scene = scene_of(answer.problem, answer.prepared.cost, answer.result, paths, shows_error);
    scene.title = title;
    scene.levels = levels;
    if (slice)
      scene.slice = {slice->first, slice->second};
    if (view)
      scene.view = {(*view)[0], (*view)[1]};
    check_view(answer.result.mesh(), scene.slice, scene.view);
    std::ostringstream svg;
    write_svg(svg, answer.result.mesh().data(), scene);
    return svg.str();
  }));
}

void bind_path(py::module_& module) {
  py::class_<Path>(module, "Path")
      .def_readonly("value", &Path::value)
      .def_readonly("cost", &Path::cost)
      .def_readonly("length", &Path::length)
      .def_readonly("label", &Path::label)
      .def("has_arrived", &Path::has_arrived)
      .def("reason", [](const Path& path) { return worded(path.reason); })
      .def("arrays", [](const Path& path) {
        return py::make_tuple(array_of(path.points), array_of(path.costs), array_of(path.cells),
                              array_of(path.headings), array_of(path.speeds));
      });
}

} // namespace

void bind_answers(py::module_& module) {
  bind_path(module);

  py::class_<Query>(module, "Query")
      .def(py::init<>())
      .def_readwrite("is_from", &Query::is_from)
      .def_readwrite("estimates_error", &Query::estimates_error)
      .def_readwrite("max_value", &Query::max_value)
      .def_readwrite("tolerance", &Query::tolerance)
      .def_readwrite("max_vertices", &Query::max_vertices)
      .def_readwrite("stop_at", &Query::stop_at);

  py::class_<Accuracy>(module, "Accuracy")
      .def_readonly("mean", &Accuracy::mean)
      .def_readonly("max", &Accuracy::max)
      .def_readonly("is_within_tolerance", &Accuracy::is_within_tolerance)
      .def("errors", [](const Accuracy& accuracy) { return array_of(accuracy.errors); });

  py::class_<Answer>(module, "Answer")
      .def_property_readonly("accuracy",
                             [](const Answer& answer) { return answer.result.accuracy(); })
      .def("warnings", [](const Answer& answer) { return worded(answer.result.warnings()); })
      .def("directions", &array_by_vertex<&Result::characteristics>)
      .def("labels", &array_by_vertex<&Result::labels>)
      .def("trace", &trace)
      .def("level", &level_of)
      .def("picture", &picture_of);

  py::class_<Prepared_solver>(module, "Solver")
      .def(py::init(&prepare_solver))
      .def("warnings", [](const Prepared_solver& prepared) { return worded(prepared.warnings); })
      .def("solve", &solve)
      .def("table", &tabulate);
}

} // namespace oum::python
