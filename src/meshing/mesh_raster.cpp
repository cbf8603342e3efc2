#include "meshing/internal/meshers.h"

#include <cmath>

namespace oum::internal {
namespace {

/// A grid in which every sample has an elevation, and those that had none are marked.
struct Terrain : Raster {
  std::vector<bool> is_missing;
};

/// A sample without data takes the elevation of a nearest one with data, so that obstacles leave
/// no pits in a picture.
Terrain fill_gaps(Raster raster) {
  Terrain terrain{std::move(raster), {}};
  std::vector<double>& z = terrain.values;
  std::vector<std::size_t> queue;
  for (std::size_t i = 0; i < z.size(); ++i) {
    terrain.is_missing.push_back(std::isnan(z[i]));
    if (!std::isnan(z[i]))
      queue.push_back(i);
  }
  const std::size_t n = terrain.columns;
  for (std::size_t next = 0; next < queue.size() && queue.size() < z.size(); ++next) {
    const std::size_t i = queue[next];
    for (const std::size_t j : {i % n > 0 ? i - 1 : i, i % n + 1 < n ? i + 1 : i,
                                i >= n ? i - n : i, i + n < z.size() ? i + n : i})
      if (std::isnan(z[j])) {
        z[j] = z[i];
        queue.push_back(j);
      }
  }
  return terrain;
}

/// Where one of `count` new samples along an axis falls among the `old` ones.
struct Resampled {
  std::size_t before;
  double share;            ///< of the sample after that
  std::size_t first, last; ///< the old cells that its own cell overlaps

  Resampled(std::size_t i, std::size_t count, std::size_t old) {
    const auto end = static_cast<double>(old - 1);
    const double step = end / static_cast<double>(count - 1), at = static_cast<double>(i) * step;
    before = std::min(static_cast<std::size_t>(at), old - 2);
    share = at - static_cast<double>(before);
    first = static_cast<std::size_t>(std::clamp(at - 0.499 * step + 0.5, 0.0, end));
    last = static_cast<std::size_t>(std::clamp(at + 0.499 * step + 0.5, 0.0, end));
  }
};

/// Bilinear. A cell has no data if any that it overlaps has none, so that no thin wall is lost.
Terrain resample(const Terrain& old, std::size_t columns, std::size_t rows) {
  Terrain terrain{{columns, rows, old.origin, old.spacing, {}}, {}};
  terrain.spacing[0] *= static_cast<double>(old.columns - 1) / static_cast<double>(columns - 1);
  terrain.spacing[1] *= static_cast<double>(old.rows - 1) / static_cast<double>(rows - 1);
  const auto mix = [](double a, double b, double share) { return a + share * (b - a); };
  for (std::size_t row = 0; row < rows; ++row)
    for (std::size_t column = 0; column < columns; ++column) {
      const Resampled x(column, columns, old.columns), y(row, rows, old.rows);
      const double* const north = &old.values[y.before * old.columns + x.before];
      const double* const south = north + old.columns;
      terrain.values.push_back(
          mix(mix(north[0], north[1], x.share), mix(south[0], south[1], x.share), y.share));
      bool is_missing = false;
      for (std::size_t i = y.first; i <= y.last; ++i)
        for (std::size_t j = x.first; j <= x.last; ++j)
          is_missing = is_missing || old.is_missing[i * old.columns + j];
      terrain.is_missing.push_back(is_missing);
    }
  return terrain;
}

/// A triangle with a corner that has no data is an obstacle.
Mesh_data triangulate_terrain(const Terrain& terrain) {
  Mesh_data mesh;
  mesh.is_terrain = true;
  const auto n = static_cast<std::uint32_t>(terrain.columns);
  for (std::size_t row = 0; row < terrain.rows; ++row)
    for (std::size_t column = 0; column < n; ++column)
      mesh.points.push_back(
          {terrain.origin[0] + static_cast<double>(column) * terrain.spacing[0],
           terrain.origin[1] + static_cast<double>(terrain.rows - 1 - row) * terrain.spacing[1],
           terrain.values[row * n + column]});
  const std::vector<bool>& is_missing = terrain.is_missing;
  const auto add = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
    mesh.cells.insert(mesh.cells.end(), {a, b, c});
    mesh.is_obstacle.push_back(is_missing[a] || is_missing[b] || is_missing[c]);
  };
  // The diagonal avoids missing samples, and else is the more level one.
  const auto cost = [&](std::uint32_t a, std::uint32_t b) {
    return std::pair(is_missing[a] || is_missing[b],
                     std::abs(mesh.points[a][2] - mesh.points[b][2]));
  };
  for (std::uint32_t nw = 0; nw + n < mesh.points.size(); ++nw) {
    const std::uint32_t ne = nw + 1, sw = nw + n, se = sw + 1;
    if (ne % n == 0)
      continue;
    const bool is_rising = cost(sw, ne) <= cost(nw, se);
    add(sw, se, is_rising ? ne : nw);
    add(ne, nw, is_rising ? sw : se);
  }
  if (std::find(is_missing.begin(), is_missing.end(), true) == is_missing.end())
    mesh.is_obstacle.clear();
  return mesh;
}

/// Of the surface, by its steps along rows and columns.
double area_of(const Terrain& terrain) {
  const std::vector<double>& z = terrain.values;
  const auto [dx, dy] = terrain.spacing;
  double area = 0;
  for (std::size_t i = 0; i + terrain.columns < z.size(); ++i)
    if ((i + 1) % terrain.columns != 0)
      area += std::hypot(dx * dy, (z[i + 1] - z[i]) * dy, (z[i + terrain.columns] - z[i]) * dx);
  return area;
}

} // namespace

Mesh_data mesh_raster(Raster raster, Meshing_job& job) {
  Terrain terrain = fill_gaps(std::move(raster));
  const std::optional<double> size = job.options.mesh_size;
  if (size) {
    // The diagonals then leave room for slopes of up to 31 degrees. Steeper edges are split.
    const double spacing = 0.6 * *size;
    const auto samples = [&](std::size_t old, double old_spacing) {
      return std::max(1.0, std::ceil(static_cast<double>(old - 1) * old_spacing / spacing)) + 1;
    };
    const double columns = samples(terrain.columns, terrain.spacing[0]);
    const double rows = samples(terrain.rows, terrain.spacing[1]);
    job.check_vertices(columns * rows);
    terrain = resample(terrain, static_cast<std::size_t>(columns), static_cast<std::size_t>(rows));
    job.check_vertices(area_of(terrain) / (spacing * spacing));
  }
  Mesh_data mesh = triangulate_terrain(terrain);
  if (size)
    split_long_edges(mesh, *size, job);
  Data_field& elevation = mesh.point_fields.emplace_back(Data_field{"elevation", 1, {}});
  for (const Point& point : mesh.points)
    elevation.values.push_back(point[2]);
  return mesh;
}

} // namespace oum::internal
