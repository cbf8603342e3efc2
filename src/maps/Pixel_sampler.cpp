#include "maps/Pixel_sampler.h"

#include "base/Input_error.h"
#include "base/number_text.h"

namespace oum {
namespace {

/// A centre whose share of a corner is within this of 0 lies on the opposite edge.
constexpr double edge_tolerance = 1e-7;

} // namespace

Georeference raster_place(const Mesh& mesh, const Georeference& input,
                          std::optional<double> pixel_size, const Read_options& limits,
                          const std::string& path) {
  if (mesh.kind() == Mesh::volume)
    throw Input_error(path + ": a raster needs triangles, but the mesh is a volume");
  if (!pixel_size && input.grid)
    return input;
  const Bounds<3> box = bounds_of(mesh.data());
  const std::size_t x = mesh.plane().axis(0), y = mesh.plane().axis(1);
  const std::string extent = "the mesh spans " + label_text(box.side(x)) + " by " +
                             label_text(box.side(y)) + (mesh.is_geographic() ? " degrees" : "");
  if (!pixel_size)
    throw Input_error(path + ": the input is no raster, so give " + settings::pixel_size + "; " +
                      extent);
  const double size = *pixel_size;
  const Message start = path + ": " + settings::pixel_size + (' ' + number_text(size));
  if (!(size <= std::max(box.side(x), box.side(y))))
    throw Input_error(start + " is too large, as " + extent);
  // The edges of the pixels lie at multiples of their size, so that such rasters fit together.
  const auto edges = [&](std::size_t k) {
    const double low = std::floor(box.low[k] / size + edge_tolerance);
    return Pair{low, std::max(low + 1, std::ceil(box.high[k] / size - edge_tolerance))};
  };
  const auto [west, east] = edges(x);
  const auto [south, north] = edges(y);
  const double pixels = (east - west) * (north - south);
  if (!(pixels <= static_cast<double>(limits.vertex_limit())))
    throw Input_error(start + " gives " + label_text(pixels) + " pixels, " +
                      limits.beyond_vertex_limit());
  return {mesh.plane().normal == 2 ? input.system : "",
          Grid{static_cast<std::size_t>(east - west),
               static_cast<std::size_t>(north - south),
               {west * size, size, 0, north * size, 0, -size}}};
}

Pixel_sampler::Pixel_sampler(const Mesh& mesh, const Georeference& place,
                             const std::vector<double>& values,
                             const std::vector<bool>& is_obstacle)
    : mesh_(mesh), place_(place), values_(values) {
  if (place.has_centres)
    return;
  samples_.resize(place.pixels());
  for (std::uint32_t cell = 0; cell < mesh.data().number_of_cells(); ++cell)
    if (is_obstacle.empty() || !is_obstacle[cell])
      cover(cell);
}

void Pixel_sampler::cover(std::uint32_t cell) {
  const Grid& grid = *place_.grid;
  const std::uint32_t* const corners = &mesh_.data().cells[3 * std::size_t{cell}];
  std::array<Pair, 3> p{}; // so that the centres have whole coordinates
  Bounds<2> box;
  for (std::size_t i = 0; i < 3; ++i) {
    const Point& point = mesh_.data().points[corners[i]];
    const auto [u, v] = grid.pixel_at(point[mesh_.plane().axis(0)], point[mesh_.plane().axis(1)]);
    box.include(p[i] = {u - 0.5, v - 0.5});
  }
  const auto area = [](const Pair& a, const Pair& b, const Pair& c) {
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  };
  const double whole = area(p[0], p[1], p[2]), rim = edge_tolerance * box.longest_side();
  if (!std::isnormal(whole))
    return;
  const auto range = [&](std::size_t k, std::size_t count) {
    const auto within = [&](double at) {
      return static_cast<std::size_t>(std::clamp(at, 0.0, static_cast<double>(count)));
    };
    return std::array{within(std::ceil(box.low[k] - rim)), within(box.high[k] + rim + 1)};
  };
  const auto columns = range(0, grid.columns), rows = range(1, grid.rows);
  for (std::size_t row = rows[0]; row < rows[1]; ++row)
    for (std::size_t column = columns[0]; column < columns[1]; ++column) {
      const Pair centre{static_cast<double>(column), static_cast<double>(row)};
      Sample sample{cell, {}};
      bool is_inside = true;
      for (std::size_t i = 0; i < 3 && is_inside; ++i) {
        const double share = area(centre, p[(i + 1) % 3], p[(i + 2) % 3]) / whole;
        sample.shares[i] = share > edge_tolerance ? share : 0;
        is_inside = share > -edge_tolerance &&
                    (share <= edge_tolerance || std::isfinite(values_[corners[i]]));
      }
      Sample& held = samples_[row * grid.columns + column];
      if (is_inside && (held.cell == Sample::no_cell || height_of(sample) > height_of(held)))
        held = sample;
    }
}

double Pixel_sampler::height_of(const Sample& sample) const {
  const Mesh_data& mesh = mesh_.data();
  double height = 0;
  for (std::size_t i = 0; i < 3; ++i)
    height += sample.shares[i] * mesh.points[mesh.cells[3 * std::size_t{sample.cell} + i]][2];
  return height;
}

std::vector<double> Pixel_sampler::band(const std::function<double(std::size_t)>& at_vertex,
                                        bool is_interpolated) const {
  std::vector<double> result(place_.pixels(), std::numeric_limits<double>::quiet_NaN());
  for (std::size_t pixel = 0; pixel < result.size(); ++pixel) {
    if (place_.has_centres) {
      if (const std::size_t vertex = place_.centre_of(pixel); std::isfinite(values_[vertex]))
        result[pixel] = at_vertex(vertex);
    } else if (const auto& [cell, shares] = samples_[pixel]; cell != Sample::no_cell) {
      const std::uint32_t* const corners = &mesh_.data().cells[3 * std::size_t{cell}];
      const double own =
          at_vertex(corners[std::max_element(shares.begin(), shares.end()) - shares.begin()]);
      result[pixel] = own;
      for (std::size_t i = 0; i < 3 && is_interpolated; ++i)
        result[pixel] += shares[i] > 0 ? shares[i] * (at_vertex(corners[i]) - own) : 0;
    }
  }
  return result;
}

std::vector<double>
Pixel_sampler::interpolated(const std::function<double(std::size_t)>& at_vertex) const {
  return band(at_vertex, true);
}

std::vector<double>
Pixel_sampler::nearest(const std::function<double(std::size_t)>& at_vertex) const {
  return band(at_vertex, false);
}

} // namespace oum
