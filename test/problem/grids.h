#ifndef OUM_TEST_PROBLEM_GRIDS_H
#define OUM_TEST_PROBLEM_GRIDS_H

#include "base/Probe.h"

#include <algorithm>
#include <functional>

namespace oum::test {

using Function = std::function<double(const Point&)>;

/// [-1, 1]² in triangles or [-1, 1]³ in tetrahedra, with `n` steps a side. x runs fastest.
inline Mesh_data grid(std::uint32_t n, int dimension = 2) {
  Mesh_data mesh;
  mesh.corners = dimension == 2 ? 3 : 4;
  const std::array<std::uint32_t, 3> strides = {1, n + 1, (n + 1) * (n + 1)};
  for (std::uint32_t i = 0; i < strides[2] * (dimension == 2 ? 1 : n + 1); ++i) {
    const std::array<std::uint32_t, 3> index = {i % (n + 1), i / strides[1] % (n + 1),
                                                i / strides[2]};
    const auto coordinate = [&](std::size_t k) { return 2.0 * index[k] / n - 1; };
    mesh.points.push_back({coordinate(0), coordinate(1), dimension == 2 ? 0 : coordinate(2)});
    if (*std::max_element(index.begin(), index.end()) == n)
      continue;
    // A simplex for each order in which to step along the axes.
    std::vector<std::uint32_t> steps(strides.begin(), strides.begin() + dimension);
    do {
      mesh.cells.push_back(i);
      for (const std::uint32_t step : steps)
        mesh.cells.push_back(mesh.cells.back() + step);
    } while (std::next_permutation(steps.begin(), steps.end()));
  }
  return mesh;
}

/// The same cells, with each point moved by `map`.
inline Mesh_data moved(Mesh_data mesh, const std::function<Point(const Point&)>& map) {
  std::transform(mesh.points.begin(), mesh.points.end(), mesh.points.begin(), map);
  return mesh;
}

/// A field with a component for each of `components`, at the points or the centres of the cells.
inline Data_field sampled(const Mesh_data& mesh, const std::string& name, bool on_cells,
                          const std::vector<Function>& components) {
  Data_field field = {name, components.size(), {}};
  for (std::size_t i = 0; i < (on_cells ? mesh.number_of_cells() : mesh.points.size()); ++i)
    for (const Function& component : components)
      field.values.push_back(component(on_cells ? probe_at_centre(mesh, i).point : mesh.points[i]));
  return field;
}

} // namespace oum::test

#endif
