#include "meshing/internal/seed_points.h"

#include <cmath>
#include <random>

namespace oum::internal {

void subdivide_edges(Mesh_seeds& seeds, double spacing) {
  std::vector<std::array<std::uint32_t, 2>> pieces;
  for (auto [from, target] : seeds.edges) {
    const Position p = seeds.points[from], q = seeds.points[target];
    const double count = std::ceil(std::hypot(q[0] - p[0], q[1] - p[1]) / spacing);
    for (std::size_t i = 1; i < static_cast<std::size_t>(count); ++i) {
      const double t = static_cast<double>(i) / count;
      const auto added = static_cast<std::uint32_t>(seeds.points.size());
      seeds.points.push_back({p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1])});
      pieces.push_back({from, added});
      from = added;
    }
    pieces.push_back({from, target});
  }
  seeds.edges = std::move(pieces);
}

void add_scattered_points(Mesh_seeds& seeds, double low, double high, double distance) {
  if (high <= low)
    return;
  // In units of a grid's cells, which are so small that each holds at most one point.
  const double cells = std::ceil((high - low) * std::sqrt(2.0) / distance);
  const double unit = (high - low) / cells, reach = distance / unit;
  const auto n = static_cast<std::size_t>(cells), width = n + 4;
  const Position empty{-10, -10};
  std::vector<Position> grid(width * width, empty);
  const auto is_free = [&](const Position& p, std::size_t row, std::size_t column) {
    for (const std::size_t i : {2U, 1U, 3U, 0U, 4U})
      for (std::size_t j = 0; j < 5; ++j) {
        const Position& q = grid[(row + i) * width + column + j];
        if ((p[0] - q[0]) * (p[0] - q[0]) + (p[1] - q[1]) * (p[1] - q[1]) < reach * reach)
          return false;
      }
    return true;
  };
  std::mt19937_64 random; // its numbers are the same everywhere, unlike those of distributions
  for (int sweep = 0; sweep < 10; ++sweep)
    for (std::size_t row = 0; row < n; ++row)
      for (std::size_t column = 0; column < n; ++column) {
        Position& cell = grid[(row + 2) * width + column + 2];
        if (cell[0] >= 0)
          continue;
        const std::uint64_t bits = random();
        if (sweep < 3 && bits % 4 != 0)
          continue; // a sparse start, or the order of the sweep would show
        const Position p{static_cast<double>(column) + static_cast<double>(bits >> 32) * 0x1p-32,
                         static_cast<double>(row) +
                             static_cast<double>(bits & 0xffffffff) * 0x1p-32};
        if (is_free(p, row, column)) {
          cell = p;
          seeds.points.push_back({low + unit * p[0], low + unit * p[1]});
        }
      }
}

} // namespace oum::internal
