#include "problem/Mesh.h"

#include "base/Bounds.h"
#include "base/Input_error.h"
#include "base/globe.h"
#include "base/merge_vertices.h"
#include "base/number_text.h"
#include "base/seam.h"
#include "base/strings.h"
#include "problem/internal/Bound_field.h"
#include "problem/internal/conditions.h"

#include <algorithm>
#include <cmath>

namespace oum {
namespace {

void check_arrays(const Mesh_data& data) {
  if (data.corners != 3 && data.corners != 4)
    throw Input_error("a cell has 3 or 4 corners, not " + std::to_string(data.corners));
  if (data.cells.empty() || data.cells.size() % data.corners != 0)
    throw Input_error("the mesh needs one cell or more of " + std::to_string(data.corners) +
                      " corners each, but has " +
                      count_text(data.cells.size(), "corner", "corners"));
  for (std::size_t i = 0; i < data.cells.size(); ++i)
    if (data.cells[i] >= data.points.size())
      throw Input_error("cell " + std::to_string(i / data.corners) + " has the vertex " +
                        std::to_string(data.cells[i]) + ", but the mesh has " +
                        count_text(data.points.size(), "vertex", "vertices"));
  for (std::size_t i = 0; i < data.points.size(); ++i)
    if (const Point& p = data.points[i]; !std::isfinite(p[0] + p[1] + p[2]))
      throw Input_error("vertex " + std::to_string(i) + " lies at " + point_text(p.data(), 3) +
                        "; coordinates must be finite");
  if (!data.is_obstacle.empty() && data.is_obstacle.size() != data.number_of_cells())
    throw Input_error("the obstacles are marked on " + std::to_string(data.is_obstacle.size()) +
                      " cells, but the mesh has " + std::to_string(data.number_of_cells()));
  for (const bool is_by_cell : {false, true})
    for (const Data_field& field : is_by_cell ? data.cell_fields : data.point_fields)
      internal::check_rows("the field " + in_quotes(field.name), field, is_by_cell, data);
}

void check_groups_and_nodes(const Mesh_data& data) {
  const auto is_unknown = [&](std::uint32_t vertex) { return vertex >= data.points.size(); };
  for (const Group& group : data.groups)
    if (group.dimension >= data.corners || group.simplices.size() % (group.dimension + 1) != 0 ||
        std::any_of(group.simplices.begin(), group.simplices.end(), is_unknown))
      throw Input_error("the group " + std::to_string(group.number) +
                        " is not made of faces of the mesh");
  for (const Extra_node& node : data.extra_nodes)
    if (is_unknown(node.vertex) || node.cell >= data.number_of_cells())
      throw Input_error("the extra node " + std::to_string(node.vertex) + " is not in the mesh");
}

void expect_flat(const Mesh_data& data, const Bounds<3>& bounds, std::size_t normal) {
  if (normal > 2)
    throw Input_error(settings::plane + ": the normal axis must be 0, 1 or 2");
  const Message name = settings::plane + (' ' + Plane{normal}.name());
  if (data.corners == 4)
    throw Input_error(name + " needs triangles, but the mesh is a volume");
  if (is_flat(bounds, normal))
    return;
  std::string cause = std::string(" needs a mesh with one ") + "xyz"[normal] +
                      ", but it runs from " + label_text(bounds.low[normal], 9) + " to " +
                      label_text(bounds.high[normal], 9);
  for (std::size_t other = 0; other < 3; ++other)
    if (is_flat(bounds, other))
      cause += "; the mesh lies in the plane " + Plane{other}.name();
  throw Input_error(name + cause);
}

void expect_on_globe(const Mesh_data& data, const Bounds<3>& bounds, bool has_plane) {
  if (has_plane)
    throw Input_error(settings::plane + " does not go with " + settings::geographic);
  if (data.corners == 4)
    throw Input_error(settings::geographic + " needs triangles, but the mesh is a volume");
  if (const auto misfit = globe::misfit_of(bounds))
    throw Input_error(settings::geographic + ": " + *misfit);
}

/// A vertex that was joined to another takes its value from that one's corner of an open cell.
void add_twins(Mesh_data& data, const Mesh_data& lifted, const std::vector<std::uint32_t>& joined) {
  constexpr std::size_t nowhere = ~std::size_t{0};
  std::vector<std::size_t> entries(joined.size(), nowhere); // in `cells`
  for (std::size_t i = 0; i < lifted.cells.size(); ++i) {
    const std::uint32_t* const corners = &lifted.cells[i - i % 3];
    const bool is_open = corners[0] != corners[1] && corners[1] != corners[2] &&
                         corners[2] != corners[0] &&
                         (data.is_obstacle.empty() || !data.is_obstacle[i / 3]);
    if (is_open || entries[lifted.cells[i]] == nowhere)
      entries[lifted.cells[i]] = i;
  }
  std::vector<bool> is_listed(joined.size());
  for (const Extra_node& node : data.extra_nodes)
    is_listed[node.vertex] = true;
  for (std::uint32_t vertex = 0; vertex < joined.size(); ++vertex)
    if (joined[vertex] != vertex && !is_listed[vertex]) {
      const std::size_t entry = entries[joined[vertex]];
      data.extra_nodes.push_back({vertex, static_cast<std::uint32_t>(entry / 3)});
      data.extra_nodes.back().coordinates[entry % 3] = 1;
    }
}

} // namespace

Mesh::Mesh(Mesh_data data, const std::optional<Field>& obstacle,
           std::optional<std::size_t> normal_axis) {
  check_arrays(data);
  check_groups_and_nodes(data);
  const Bounds<3> bounds = bounds_of(data);
  if (data.is_geographic)
    expect_on_globe(data, bounds, normal_axis.has_value());
  else if (normal_axis)
    expect_flat(data, bounds, *normal_axis);
  const bool is_curved = data.is_geographic || (bounds.side(2) > 0 && !normal_axis);
  kind_ = data.corners == 4 ? volume : is_curved ? surface : planar;
  plane_.normal = normal_axis.value_or(2);
  plane_.height = bounds.low[plane_.normal];
  const auto owned = std::make_shared<Mesh_data>(std::move(data));
  data_ = owned;
  if (obstacle) {
    const Message name = internal::name_of(settings::obstacle, *obstacle);
    owned->is_obstacle = internal::obstacles_and_cells_where(name, *obstacle, *this);
    if (std::count(owned->is_obstacle.begin(), owned->is_obstacle.end(), false) == 0)
      throw Input_error(name + " removes every cell");
  }
  if (owned->is_geographic)
    lift(*owned, bounds);
}

void Mesh::lift(Mesh_data& data, const Bounds<3>& bounds) {
  const auto lifted = std::make_shared<Lifted>();
  lifted->joined = joined_vertices(data);
  lifted->middle = (bounds.low[0] + bounds.high[0]) / 2;
  lifted->is_level = bounds.side(2) == 0;
  Mesh_data& mesh = lifted->mesh;
  mesh.points.resize(data.points.size());
  std::transform(data.points.begin(), data.points.end(), mesh.points.begin(), globe::lift);
  mesh.cells = data.cells;
  renumber(mesh.cells, lifted->joined);
  add_twins(data, mesh, lifted->joined);
  lifted_ = lifted;
}

Point Mesh::to_space(const Point& point) const {
  return lifted_ ? globe::lift(point) : point;
}

Point Mesh::from_space(const Point& point) const {
  if (!lifted_)
    return point;
  Point position = globe::position_of(point, lifted_->middle);
  position[2] = lifted_->is_level ? plane_.height : position[2]; // though the cells sag below it
  return position;
}

std::vector<Point> Mesh::local_vectors(std::vector<Point> vectors) const {
  for (std::size_t i = 0; lifted_ && i < vectors.size(); ++i) {
    vectors[i] = globe::Local_frame(data_->points.at(i)).to_local(vectors[i]);
    if (lifted_->is_level)
      vectors[i] = vectors::unit({vectors[i][0], vectors[i][1], 0});
  }
  return vectors;
}

const char* Mesh::kind_name() const {
  return kind_ == planar ? "planar" : kind_ == surface ? "surface" : "volume";
}

double Mesh::h_max() const {
  const Mesh_data& mesh = in_space();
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

std::string Mesh::text_of(const Point& point) const {
  if (std::isnan(point[2]) || is_level_map())
    return point_text(point.data(), 2, 9);
  const std::array<double, 2> pair = {point[plane_.axis(0)], point[plane_.axis(1)]};
  return kind_ == planar ? point_text(pair.data(), 2, 9) : point_text(point.data(), 3, 9);
}

} // namespace oum
