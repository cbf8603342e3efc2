#include "formats/readers/Vtk_grid.h"

namespace oum::internal {
namespace {

using Grid_index = std::array<std::size_t, 3>;

template <class Visit>
void for_each_index(const Grid_index& sizes, Visit visit) {
  for (std::size_t k = 0; k < sizes[2]; ++k)
    for (std::size_t j = 0; j < sizes[1]; ++j)
      for (std::size_t i = 0; i < sizes[0]; ++i)
        visit(Grid_index{i, j, k});
}

std::uint32_t row_at(const Grid_index& sizes, const Grid_index& at) {
  return static_cast<std::uint32_t>(at[0] + sizes[0] * (at[1] + sizes[1] * at[2]));
}

} // namespace

Vtk_grid::Vtk_grid(const Scanner& in, const Mesh_builder& mesh, const std::vector<double>& extent)
    : in_(in) {
  double points = 1;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    first_[axis] = in.checked_integer(extent[2 * axis], "an index of the grid");
    const std::int64_t last = in.checked_integer(extent[2 * axis + 1], "an index of the grid");
    if (last < first_[axis])
      in.fail("the grid has no points along its axis " + std::to_string(axis + 1));
    sizes_[axis] = static_cast<std::size_t>(last - first_[axis] + 1);
    points *= static_cast<double>(sizes_[axis]);
  }
  mesh.check_points(static_cast<std::size_t>(std::min(points, 1e18)));
}

std::vector<std::uint32_t> Vtk_grid::rows_of(const Vtk_grid& piece, bool are_cells) const {
  Grid_index sizes = sizes_, piece_sizes = piece.sizes_;
  for (std::size_t axis = 0; axis < 3 && are_cells; ++axis) {
    if (piece.size(axis) == 1 && size(axis) > 1)
      in_.fail("a piece is flat, but the whole grid is not");
    sizes[axis] = cells(axis);
    piece_sizes[axis] = piece.cells(axis);
  }
  std::vector<std::uint32_t> rows;
  for_each_index(piece_sizes, [&](Grid_index at) {
    for (std::size_t axis = 0; axis < 3; ++axis)
      at[axis] += static_cast<std::size_t>(piece.first_[axis] - first_[axis]);
    rows.push_back(row_at(sizes, at));
  });
  return rows;
}

std::vector<Point> Vtk_grid::points(const Placement& placement) const {
  std::vector<Point> result;
  result.reserve(number_of_points());
  for_each_index(sizes_, [&](const Grid_index& at) {
    Point& point = result.emplace_back();
    for (std::size_t k = 0; k < 3; ++k) {
      for (std::size_t axis = 0; axis < 3; ++axis)
        point[k] += placement.direction[3 * k + axis] * placement.spacing[axis] *
                    (static_cast<double>(first_[axis]) + static_cast<double>(at[axis]));
      point[k] = in_.checked_coordinate(placement.origin[k] + point[k]);
    }
  });
  return result;
}

std::vector<Point> Vtk_grid::points(const std::array<std::vector<double>, 3>& axes) const {
  for (std::size_t axis = 0; axis < 3; ++axis)
    if (axes[axis].size() != size(axis))
      in_.fail("the grid has " + std::to_string(size(axis)) + " points along " + "xyz"[axis] +
               ", but " + std::to_string(axes[axis].size()) + " coordinates");
  std::vector<Point> result;
  result.reserve(number_of_points());
  for_each_index(sizes_, [&](const Grid_index& at) {
    Point& point = result.emplace_back();
    for (std::size_t axis = 0; axis < 3; ++axis)
      point[axis] = in_.checked_coordinate(axes[axis][at[axis]]);
  });
  return result;
}

void Vtk_grid::add_cells(Mesh_builder& mesh) const {
  Corners steps;
  for (const Grid_index& along : {Grid_index{1, 0, 0}, Grid_index{0, 1, 0}, Grid_index{0, 0, 1}})
    if (along[0] < size(0) && along[1] < size(1) && along[2] < size(2))
      steps.push_back(row_at(sizes_, along));
  if (steps.size() < 2)
    in_.fail("the grid is a line or a point, and has no area");
  Corners offsets{0, steps[0], steps[0] + steps[1], steps[1]};
  for (std::size_t i = 0; i < 4 && steps.size() == 3; ++i)
    offsets.push_back(offsets[i] + steps[2]);
  Corners corners(offsets.size());
  for_each_index({cells(0), cells(1), cells(2)}, [&](const Grid_index& at) {
    for (std::size_t i = 0; i < corners.size(); ++i)
      corners[i] = row_at(sizes_, at) + offsets[i];
    mesh.add_element(steps.size() == 3 ? Shape::hexahedron : Shape::quadrangle, corners);
  });
}

} // namespace oum::internal
