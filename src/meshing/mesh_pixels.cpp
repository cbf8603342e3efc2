#include "base/globe.h"
#include "base/nearest_in_simplex.h"
#include "meshing/internal/meshers.h"

#include <CGAL/Ordered_upwind/domains/Grid.h>

namespace oum::internal {
namespace {

/// Samples at a pole, or at both ends of a full turn, stand for half pixels. A centre is then no
/// longer halfway along the diagonal.
void trim_to_globe(Mesh_data& mesh, const Raster& raster) {
  const double west = raster.origin[0], width = raster.spacing[0];
  const double excess = static_cast<double>(raster.columns) * width - 360;
  const double seam = west - width / 2 + std::max(0.0, excess / 2);
  for (Point& point : mesh.points) {
    // A step that the file has rounded may also leave a sliver of the globe open.
    if (excess > -0.01 * width)
      point[0] = point[0] > seam + 360 - 0.02 * width ? seam + 360 : std::max(point[0], seam);
    point[1] = std::clamp(point[1], -90.0, 90.0);
  }
  for (Extra_node& node : mesh.extra_nodes) {
    const std::size_t row = node.vertex / raster.columns, column = node.vertex % raster.columns;
    if (row > 0 && row + 1 < raster.rows && column > 0 && column + 1 < raster.columns)
      continue;
    double least = vectors::infinity;
    for (const std::uint32_t cell : {2 * node.vertex, 2 * node.vertex + 1}) {
      const Simplex_place place = nearest_in_simplex(mesh.points[node.vertex], mesh.points,
                                                     &mesh.cells[3 * std::size_t{cell}], 3);
      if (place.squared_distance < least) {
        least = place.squared_distance;
        node = {node.vertex, cell, place.coordinates};
      }
    }
  }
}

} // namespace

Mesh_data mesh_pixels(const Raster& raster, Meshing_job& job) {
  namespace OUM = CGAL::Ordered_upwind;
  using Traits = OUM::Domain_traits<OUM::Grid_2>;
  if (job.options.mesh_size)
    job.warn(settings::mesh_size + " is ignored, as " + settings::flat + " takes whole pixels");
  const std::size_t pixels = raster.rows * raster.columns;
  const std::size_t corners = (raster.rows + 1) * (raster.columns + 1);
  if (corners > job.options.vertex_limit())
    job.fail("the pixels have " + std::to_string(corners) + " corners, " +
             job.options.beyond_vertex_limit());
  const auto [width, height] = raster.spacing;
  const double top = raster.origin[1] + (static_cast<double>(raster.rows) - 0.5) * height;
  if (!std::isfinite(raster.origin[0] + top) || !std::isnormal(width) || !std::isnormal(height))
    job.fail("the pixels are too small or too large to be meshed");
  const OUM::Grid_2 grid({raster.columns, raster.rows}, {raster.origin[0] - width / 2, top},
                         {width, -height});

  Mesh_data mesh;
  mesh.points.reserve(pixels + corners);
  mesh.extra_nodes.reserve(pixels);
  for (std::uint32_t pixel = 0; pixel < pixels; ++pixel) {
    const OUM::Vector_2 centre = grid.centre(pixel);
    mesh.points.push_back({centre.x(), centre.y(), 0});
    mesh.extra_nodes.push_back({pixel, 2 * pixel, {0.5, 0, 0.5}});
  }
  Traits::for_each_vertex(grid, [&](std::size_t, const OUM::Vector_2& corner) {
    mesh.points.push_back({corner.x(), corner.y(), 0});
  });
  std::vector<double>& band = mesh.cell_fields.emplace_back(Data_field{"band1", 1, {}}).values;
  band.reserve(2 * pixels);
  mesh.cells.reserve(6 * pixels);
  Traits::for_each_cell(grid, [&](OUM::Pixel_part cell, std::array<std::size_t, 3> triangle) {
    // The diagonal joins the first corner and the last. All triangles are to turn anticlockwise.
    const auto corner = [&](std::size_t i) { return mesh.points[pixels + triangle[i]]; };
    if (vectors::area_normal(corner(0), corner(1), corner(2))[2] < 0)
      std::swap(triangle[0], triangle[2]);
    for (const std::size_t vertex : triangle)
      mesh.cells.push_back(static_cast<std::uint32_t>(pixels + vertex));
    band.push_back(raster.values[cell.pixel]);
    mesh.is_obstacle.push_back(std::isnan(band.back()));
  });
  const auto missing = std::count(mesh.is_obstacle.begin(), mesh.is_obstacle.end(), true);
  if (static_cast<std::size_t>(missing) == band.size())
    job.fail("no pixel has data");
  if (missing == 0)
    mesh.is_obstacle.clear();
  if (job.options.geographic)
    trim_to_globe(mesh, raster);
  return mesh;
}

} // namespace oum::internal
