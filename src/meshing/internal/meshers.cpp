#include "meshing/internal/meshers.h"

#include "base/number_text.h"
#include "base/vectors.h"

#include <cmath>
#include <unordered_map>

namespace oum::internal {

double Meshing_job::choose_size(double extent,
                                const std::function<double(double)>& vertices) const {
  constexpr double default_vertices = 20'000;
  double size = options.mesh_size.value_or(extent);
  while (!options.mesh_size && size > 1e-6 * extent && vertices(size) < default_vertices)
    size *= 0.99;
  size = std::min({size, 2 * extent, largest_size});
  check_vertices(vertices(size));
  return size;
}

void Meshing_job::check_vertices(double vertices) const {
  if (vertices <= static_cast<double>(options.vertex_limit()))
    return;
  const Message size = options.mesh_size
                           ? settings::mesh_size + " " + number_text(*options.mesh_size)
                           : "the default " + settings::mesh_size;
  const std::string count =
      vertices < 1e15 ? "about " + number_text(std::ceil(vertices)) : "over 1e15";
  fail(size + " would give " + count + " vertices, " + options.beyond_vertex_limit());
}

std::string Meshing_job::text_of(const Outline::Position& position) const {
  return point_text(scale.undone(position).data(), 2,
                    options.geographic ? std::optional(12) : std::nullopt);
}

void split_long_edges(Mesh_data& mesh, double size, const Meshing_job& job) {
  const std::size_t n = mesh.corners, before = mesh.number_of_cells();
  std::unordered_map<std::uint64_t, std::uint32_t> midpoints;
  std::vector<std::uint32_t> origins; // of the added cells
  for (std::size_t cell = 0; cell < mesh.number_of_cells();) {
    // Ties go by the vertices' numbers, so that all cells split a shared face alike.
    std::pair<double, std::uint64_t> longest(size * size, ~std::uint64_t(0));
    std::size_t a = 0, b = 0;
    for (std::size_t i = n * cell; i < n * cell + n; ++i)
      for (std::size_t j = n * cell; j < i; ++j) {
        const auto [low, high] = std::minmax(mesh.cells[i], mesh.cells[j]);
        const std::pair edge(vectors::squared_distance(mesh.points[low], mesh.points[high]),
                             std::uint64_t(low) << 32 | high);
        if (edge > longest)
          std::tie(longest, a, b) = std::tuple(edge, i, j);
      }
    if (a == b) {
      ++cell;
      continue;
    }
    const auto [midpoint, is_new] = midpoints.emplace(longest.second, mesh.points.size());
    if (is_new) {
      const Point p = mesh.points[mesh.cells[a]], q = mesh.points[mesh.cells[b]];
      mesh.points.push_back({(p[0] + q[0]) / 2, (p[1] + q[1]) / 2, (p[2] + q[2]) / 2});
      job.check_vertices(static_cast<double>(mesh.points.size()));
    }
    for (std::size_t i = n * cell; i < n * cell + n; ++i)
      mesh.cells.push_back(i == a ? midpoint->second : mesh.cells[i]);
    mesh.cells[b] = midpoint->second;
    origins.push_back(cell < before ? static_cast<std::uint32_t>(cell) : origins[cell - before]);
  }
  for (Data_field& field : mesh.cell_fields) {
    const std::vector<double> added = field.select(origins).values;
    field.values.insert(field.values.end(), added.begin(), added.end());
  }
  for (std::size_t i = 0; i < origins.size() && !mesh.is_obstacle.empty(); ++i)
    mesh.is_obstacle.push_back(mesh.is_obstacle[origins[i]]);
}

} // namespace oum::internal
