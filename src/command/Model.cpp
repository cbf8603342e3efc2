#include "command/Model.h"

#include "expressions/Expression.h"
#include "formats/Input_error.h"
#include "pictures/Svg.h"
#include "pictures/vectors.h"

#include <utility>

namespace oum {
namespace {

/// An expression that is read as true or false.
class Condition {
public:
  Condition(const std::string& option, const std::string& text, const Model& model)
      : expression_(option, text, model.mesh), model_(model) {
    expression_.expect_size({1}, "one number");
  }

  bool uses_cells() const { return expression_.uses(Variable::cell_field); }

  bool operator()(const Probe& probe) const {
    const double value = *expression_(probe);
    if (std::isnan(value))
      throw Input_error(expression_.name() + " is not a number at " + model_.text_of(probe.point));
    return value != 0;
  }

private:
  Expression expression_;
  const Model& model_;
};

} // namespace

Model::Model(Mesh_data data, const std::optional<std::string>& obstacle) : mesh(std::move(data)) {
  const vectors::Bounds bounds = vectors::bounds_of(mesh);
  kind = mesh.corners == 4 ? volume : bounds.extent()[2] > 0 ? surface : planar;
  plane_height = bounds.low[2];
  if (!obstacle)
    return;
  const Condition is_removed("--obstacle", *obstacle, *this);
  mesh.is_obstacle.resize(mesh.number_of_cells());
  for (std::size_t cell = 0; cell < mesh.number_of_cells(); ++cell)
    if (!mesh.is_obstacle[cell])
      mesh.is_obstacle[cell] = is_removed(probe_at_centre(mesh, cell));
  if (std::find(mesh.is_obstacle.begin(), mesh.is_obstacle.end(), false) == mesh.is_obstacle.end())
    throw Input_error("--obstacle '" + *obstacle + "' removes every cell");
}

const char* Model::kind_name() const {
  return kind == planar ? "planar" : kind == surface ? "surface" : "volume";
}

double Model::h_max() const {
  double longest = 0;
  for (std::size_t cell = 0; cell < mesh.number_of_cells(); ++cell) {
    const std::uint32_t* corners = &mesh.cells[cell * mesh.corners];
    for (std::size_t i = 1; i < mesh.corners && !is_obstacle(cell); ++i)
      for (std::size_t j = 0; j < i; ++j) {
        const Point edge = vectors::difference(mesh.points[corners[i]], mesh.points[corners[j]]);
        longest = std::max(longest, vectors::dot(edge, edge));
      }
  }
  return std::sqrt(longest);
}

std::string Model::text_of(const Point& point) const {
  const bool has_z = kind != planar && !std::isnan(point[2]);
  return '(' + label_text(point[0], 9) + ", " + label_text(point[1], 9) +
         (has_z ? ", " + label_text(point[2], 9) : "") + ')';
}

std::vector<std::size_t> Model::vertices_where(const std::string& option,
                                               const std::string& text) const {
  const Condition holds(option, text, *this);
  const bool uses_cells = holds.uses_cells();
  std::vector<bool> is_decided(mesh.points.size());
  std::vector<std::size_t> vertices;
  for (std::size_t i = 0; i < mesh.cells.size(); ++i) {
    const std::size_t vertex = mesh.cells[i], cell = i / mesh.corners;
    // An obstacle's own fields count, so that its rim can be the set.
    if (is_decided[vertex] || (!uses_cells && is_obstacle(cell)))
      continue;
    const bool is_member = holds(probe_at_vertex(mesh, vertex, cell));
    is_decided[vertex] = is_member || !uses_cells;
    if (is_member)
      vertices.push_back(vertex);
  }
  std::sort(vertices.begin(), vertices.end());
  return vertices;
}

void Model::drop_onto_surface(std::vector<Point*> points) const {
  for (Point* point : points)
    (*point)[2] = std::numeric_limits<double>::quiet_NaN();
  std::sort(points.begin(), points.end(), [](Point* a, Point* b) { return (*a)[0] < (*b)[0]; });
  for (std::size_t i = 0; i < mesh.cells.size() && !points.empty(); i += 3) {
    const Point &a = mesh.points[mesh.cells[i]], &b = mesh.points[mesh.cells[i + 1]],
                &c = mesh.points[mesh.cells[i + 2]];
    const auto [west, east] = std::minmax({a[0], b[0], c[0]});
    const double slack = 1e-9 * (east - west);
    for (auto next = std::lower_bound(points.begin(), points.end(), west - slack,
                                      [](Point*point, double x) { return (*point)[0] < x; });
         next != points.end() && (**next)[0] <= east + slack; ++next) {
      Point& point = **next;
      const Point areas = vectors::cross({a[0] - point[0], b[0] - point[0], c[0] - point[0]},
                                         {a[1] - point[1], b[1] - point[1], c[1] - point[1]});
      const Point shares = vectors::add({}, 1 / (areas[0] + areas[1] + areas[2]), areas);
      if (shares[0] > -1e-9 && shares[1] > -1e-9 && shares[2] > -1e-9)
        point[2] = std::fmax(point[2], vectors::dot(shares, {a[2], b[2], c[2]}));
    }
  }
}

} // namespace oum
