#include "problem/add_raster_field.h"

#include "base/Input_error.h"
#include "base/Probe.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace oum {
namespace {

constexpr double no_data = std::numeric_limits<double>::quiet_NaN();

/// The sample in this column and this row from the south, or the nearest one to them.
double pixel(const Raster& raster, double column, double row) {
  const auto clamped = [](double number, std::size_t count) {
    return static_cast<std::size_t>(std::clamp(number, 0.0, static_cast<double>(count - 1)));
  };
  return raster.values[(raster.rows - 1 - clamped(row, raster.rows)) * raster.columns +
                       clamped(column, raster.columns)];
}

/// NaN outside the pixels that have data. Beside those without, the others share the weight.
double sample(const Raster& raster, double x, double y, bool is_interpolated) {
  constexpr double half = 0.5 + 1e-6; // so that the rim of a pixel counts, despite rounding
  const double u = (x - raster.origin[0]) / raster.spacing[0],
               v = (y - raster.origin[1]) / raster.spacing[1];
  if (!(u > -half && v > -half && u < static_cast<double>(raster.columns - 1) + half &&
        v < static_cast<double>(raster.rows - 1) + half))
    return no_data;
  if (!is_interpolated)
    return pixel(raster, std::round(u), std::round(v));
  double sum = 0, total = 0;
  bool has_data = false;
  for (const double column : {std::floor(u), std::floor(u) + 1})
    for (const double row : {std::floor(v), std::floor(v) + 1}) {
      const double value = pixel(raster, column, row), across = std::abs(u - column),
                   up = std::abs(v - row);
      if (const double share = (1 - across) * (1 - up); share > 0 && !std::isnan(value)) {
        sum += share * value;
        total += share;
        has_data |= across < half && up < half;
      }
    }
  return has_data ? sum / total : no_data;
}

} // namespace

std::size_t add_raster_field(Mesh_data& mesh, std::string name, const Raster& raster,
                             bool is_on_cells, const Plane& plane) {
  if (raster.values.empty() || raster.values.size() != raster.columns * raster.rows)
    throw Input_error("the raster does not have a value for each of its pixels");
  std::vector<double> values(is_on_cells ? mesh.number_of_cells() : mesh.points.size());
  for (std::size_t i = 0; i < values.size(); ++i) {
    const Point point = is_on_cells ? probe_at_centre(mesh, i).point : mesh.points[i];
    values[i] = sample(raster, point[plane.axis(0)], point[plane.axis(1)], !is_on_cells);
  }
  std::vector<bool> is_obstacle = mesh.is_obstacle;
  is_obstacle.resize(mesh.number_of_cells());
  std::size_t blocked = 0;
  for (std::size_t i = 0; i < mesh.cells.size(); ++i)
    if (const std::size_t cell = i / mesh.corners;
        !is_obstacle[cell] && std::isnan(values[is_on_cells ? cell : mesh.cells[i]])) {
      is_obstacle[cell] = true;
      ++blocked;
    }
  if (std::count(is_obstacle.begin(), is_obstacle.end(), false) == 0)
    throw Input_error(
        "the raster has no data for any cell of the mesh; both need the same coordinates");
  if (blocked > 0)
    mesh.is_obstacle = std::move(is_obstacle);
  (is_on_cells ? mesh.cell_fields : mesh.point_fields)
      .push_back({std::move(name), 1, std::move(values)});
  return blocked;
}

} // namespace oum
