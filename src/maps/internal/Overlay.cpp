#include "maps/internal/Overlay.h"

#include "base/Probe.h"
#include "base/number_text.h"

namespace oum::internal {
namespace {

Bounds<2> box_of(const Grid& grid) {
  const auto columns = static_cast<double>(grid.columns), rows = static_cast<double>(grid.rows);
  return Bounds<2>({grid.point_at(0, 0), grid.point_at(columns, 0), grid.point_at(0, rows),
                    grid.point_at(columns, rows)});
}

std::string box_text(const Bounds<2>& box) {
  return point_text(box.low.data(), 2, 7) + " to " + point_text(box.high.data(), 2, 7);
}

std::vector<Pair> swapped(std::vector<Pair> pairs) {
  for (Pair& pair : pairs)
    std::swap(pair[0], pair[1]);
  return pairs;
}

} // namespace

Overlay::Overlay(const Mesh_data& mesh, const std::string& system, const Plane& plane,
                 const Band_list& raster, std::string path)
    : mesh_(mesh), system_(system), plane_(plane), raster_(raster), path_(std::move(path)),
      is_reprojected_(!system.empty() && !raster.system.empty() && system != raster.system),
      is_raster_geographic_(mesh.is_geographic), is_mesh_geographic_(mesh.is_geographic) {
  if (is_reprojected_)
    with_gdal(path_, [&](const Gdal& gdal) {
      is_raster_geographic_ = gdal.describe(raster.system).is_geographic;
      is_mesh_geographic_ = gdal.describe(system).is_geographic;
    });
  if (is_raster_geographic_ && !raster.grid.is_rotated() && box_of(raster.grid).side(0) < 720)
    period_ = 360 / std::abs(raster.grid.transform[1]);
}

std::vector<Pair> Overlay::positions_of(const std::vector<Point>& points) const {
  std::vector<Pair> pairs(points.size());
  for (std::size_t i = 0; i < pairs.size(); ++i)
    pairs[i] = {points[i][plane_.axis(0)], points[i][plane_.axis(1)]};
  return pairs;
}

std::vector<Pair> Overlay::reprojected(std::vector<Pair> positions) const {
  if (is_reprojected_)
    with_gdal(path_, [&](const Gdal& gdal) { gdal.reproject(positions, system_, raster_.system); });
  return positions;
}

std::vector<Pair> Overlay::places_of(const std::vector<Point>& points) const {
  std::vector<Pair> pairs = reprojected(positions_of(points));
  const auto rows = static_cast<double>(raster_.grid.rows);
  for (Pair& pair : pairs) {
    pair = raster_.grid.pixel_at(pair[0], pair[1]);
    // A raster that ends just short of a pole leaves no hole there.
    if (period_ > 0 && pair[1] > -grid_rounding && pair[1] < rows + grid_rounding)
      pair[1] = std::clamp(pair[1], 0.0, rows);
  }
  return pairs;
}

double Overlay::turn_vectors(std::vector<double>& pairs, bool is_on_cells) const {
  if (!is_reprojected_)
    return 0;
  std::vector<Pair> starts = positions_of(mesh_.points);
  starts.resize(pairs.size() / 2);
  for (std::size_t cell = 0; is_on_cells && cell < starts.size(); ++cell) {
    const Point centre = probe_at_centre(mesh_, cell).point;
    starts[cell] = {centre[plane_.axis(0)], centre[plane_.axis(1)]};
  }
  // A short step along the mesh's y, which must not pass a pole, shows that axis in the raster.
  const auto step_at = [&](const Pair& start) {
    return !is_mesh_geographic_ ? 1 : start[1] > 0 ? -1e-5 : 1e-5;
  };
  std::vector<Pair> ends = starts;
  for (Pair& end : ends)
    end[1] += step_at(end);
  const std::vector<Pair> from = reprojected(starts), to = reprojected(std::move(ends));
  double least_cosine = 1;
  for (std::size_t i = 0; i < starts.size(); ++i) {
    double across = to[i][0] - from[i][0];
    if (is_raster_geographic_)
      across = std::remainder(across, 360) * std::cos(from[i][1] * vectors::degree);
    const double along = to[i][1] - from[i][1];
    const double size = std::copysign(std::hypot(across, along), step_at(starts[i]));
    if (!std::isnormal(size))
      continue;
    const double x = pairs[2 * i], y = pairs[2 * i + 1];
    pairs[2 * i] = (x * along - y * across) / size;
    pairs[2 * i + 1] = (x * across + y * along) / size;
    least_cosine = std::min(least_cosine, along / size);
  }
  return std::acos(least_cosine) / vectors::degree;
}

bool Overlay::meets_raster(const std::vector<Pair>& positions) const {
  const Bounds<2> box = box_of(raster_.grid);
  const double middle = (box.low[0] + box.high[0]) / 2;
  Bounds<2> own;
  for (const auto& [x, y] : positions)
    if (std::isfinite(x + y))
      own.include({period_ > 0 ? middle + std::remainder(x - middle, 360) : x, y});
  return own.low[0] < box.high[0] && own.high[0] > box.low[0] && own.low[1] < box.high[1] &&
         own.high[1] > box.low[1];
}

std::string Overlay::explain_miss() const {
  const std::vector<Pair> own = positions_of(mesh_.points), moved = reprojected(own);
  if (meets_raster(moved))
    return "the raster has no data for any cell of the mesh";
  std::string text = "the raster and the mesh do not overlap: the raster spans " +
                     box_text(box_of(raster_.grid)) + ", and the mesh " + box_text(Bounds(own));
  if (const Bounds box(moved); is_reprojected_ && std::isfinite(box.longest_side() + box.low[0]))
    text += ", which in the raster's system is " + box_text(box);
  if (meets_raster(swapped(moved)) || meets_raster(reprojected(swapped(own))))
    return text + "; they would with x and y swapped in one of them";
  if (raster_.system.empty() != system_.empty())
    return text + (system_.empty() ? "; the input" : "; the raster") +
           " has no coordinate system, so nothing is reprojected";
  return text;
}

std::optional<std::string> Overlay::doubt() const {
  if (raster_.system.empty() == system_.empty())
    return std::nullopt;
  return system_.empty() ? "the input has no coordinate system, and is taken to have this raster's"
                         : "the raster has no coordinate system, and is taken to have the input's";
}

} // namespace oum::internal
