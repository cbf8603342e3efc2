#include "meshing/internal/meshers.h"

#include <cmath>
#include <numeric>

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
class Terrain_mesher {
public:
  explicit Terrain_mesher(const Terrain& terrain)
      : columns_(static_cast<std::uint32_t>(terrain.columns)),
        rows_(static_cast<std::uint32_t>(terrain.rows)), is_missing_(terrain.is_missing) {
    mesh_.is_terrain = true;
    for (std::size_t row = 0; row < rows_; ++row)
      for (std::size_t column = 0; column < columns_; ++column)
        mesh_.points.push_back(
            {terrain.origin[0] + static_cast<double>(column) * terrain.spacing[0],
             terrain.origin[1] + static_cast<double>(rows_ - 1 - row) * terrain.spacing[1],
             terrain.values[row * columns_ + column]});
    for (std::uint32_t nw = 0; nw + columns_ < mesh_.points.size(); ++nw)
      if ((nw + 1) % columns_ != 0)
        add_square(nw, nw + 1, nw + columns_, nw + columns_ + 1);
  }

  /// If the samples go round the globe, fills the gaps that they leave at the seam and the poles.
  /// `step` is that of the raster, in degrees.
  void close_globe(const Map_scale& scale, const std::array<double, 2>& step) {
    const double seam = mesh_.points[0][0] + 360 * scale.factors[0];
    const double gap = (seam - mesh_.points[columns_ - 1][0]) / scale.factors[0];
    if (gap > 1.01 * step[0])
      return;
    std::vector<std::uint32_t> top(columns_), bottom(columns_);
    std::iota(top.begin(), top.end(), 0U);
    std::iota(bottom.begin(), bottom.end(), (rows_ - 1) * columns_);
    if (gap > globe::angle_tolerance) {
      for (std::uint32_t row = 0; row < rows_; ++row) {
        const Point first = mesh_.points[std::size_t{row} * columns_];
        const std::uint32_t twin = add_vertex({seam, first[1], first[2]}, row * columns_);
        if (row > 0)
          add_square(row * columns_ - 1, twin - 1, (row + 1) * columns_ - 1, twin);
      }
      top.push_back(rows_ * columns_);
      bottom.push_back(rows_ * columns_ + rows_ - 1);
    }
    for (const auto& [row, pole] : {std::pair(&top, 90), std::pair(&bottom, -90)})
      if (const double rest = std::abs(pole - mesh_.points[row->front()][1] / scale.factors[1]);
          rest > globe::angle_tolerance && rest < 1.01 * step[1])
        add_cap(*row, pole * scale.factors[1]);
  }

  Mesh_data finish() {
    if (std::find(is_missing_.begin(), is_missing_.end(), true) == is_missing_.end())
      mesh_.is_obstacle.clear();
    return std::move(mesh_);
  }

private:
  /// It has data if the vertex `like` has.
  std::uint32_t add_vertex(const Point& point, std::uint32_t like) {
    mesh_.points.push_back(point);
    is_missing_.push_back(is_missing_[like]);
    return static_cast<std::uint32_t>(mesh_.points.size() - 1);
  }

  void add_triangle(std::uint32_t a, std::uint32_t b, std::uint32_t c) {
    mesh_.cells.insert(mesh_.cells.end(), {a, b, c});
    mesh_.is_obstacle.push_back(is_missing_[a] || is_missing_[b] || is_missing_[c]);
  }

  /// The diagonal avoids missing samples, and else is the more level one.
  void add_square(std::uint32_t nw, std::uint32_t ne, std::uint32_t sw, std::uint32_t se) {
    const auto cost = [&](std::uint32_t a, std::uint32_t b) {
      return std::pair(is_missing_[a] || is_missing_[b],
                       std::abs(mesh_.points[a][2] - mesh_.points[b][2]));
    };
    const bool is_rising = cost(sw, ne) <= cost(nw, se);
    add_triangle(sw, se, is_rising ? ne : nw);
    add_triangle(ne, nw, is_rising ? sw : se);
  }

  /// Joins a row to the pole at `y`, which gets the row's mean height.
  void add_cap(const std::vector<std::uint32_t>& row, double y) {
    double mean = mesh_.points[row[0]][2];
    for (std::size_t i = 1; i < row.size(); ++i)
      mean += (mesh_.points[row[i]][2] - mean) / static_cast<double>(i + 1);
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::uint32_t pole = add_vertex({mesh_.points[row[i]][0], y, mean}, row[i]);
      if (i > 0 && y > 0)
        add_square(pole - 1, pole, row[i - 1], row[i]);
      else if (i > 0)
        add_square(row[i - 1], row[i], pole - 1, pole);
    }
  }

  std::uint32_t columns_, rows_;
  std::vector<bool> is_missing_; // for each vertex
  Mesh_data mesh_;
};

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
  if (raster.columns < 2 || raster.rows < 2)
    job.fail("a terrain needs two rows and two columns or more; " + settings::flat +
             " takes whole pixels");
  if (std::all_of(raster.values.begin(), raster.values.end(),
                  [](double height) { return std::isnan(height); }))
    job.fail("no pixel has data");
  Terrain terrain = fill_gaps(std::move(raster));
  const std::array<double, 2> step = terrain.spacing;
  const std::optional<double> size = job.options.mesh_size;
  if (size && job.options.geographic) {
    const double south = terrain.origin[1];
    job.scale = Map_scale(south, south + static_cast<double>(terrain.rows - 1) * step[1]);
    terrain.origin = job.scale.applied(terrain.origin);
    terrain.spacing = job.scale.applied(step);
  }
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
  Terrain_mesher mesher(terrain);
  if (job.options.geographic)
    mesher.close_globe(job.scale, step);
  Mesh_data mesh = mesher.finish();
  if (size)
    split_long_edges(mesh, *size, job);
  for (Point& point : mesh.points)
    point = job.scale.undone(point);
  Data_field& elevation = mesh.point_fields.emplace_back(Data_field{"elevation", 1, {}});
  for (const Point& point : mesh.points)
    elevation.values.push_back(point[2]);
  return mesh;
}

} // namespace oum::internal
