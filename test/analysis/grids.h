#ifndef OUM_TEST_ANALYSIS_GRIDS_H
#define OUM_TEST_ANALYSIS_GRIDS_H

#include "catch.h"

#include <CGAL/Ordered_upwind.h>
#include <CGAL/Ordered_upwind/domains/Indexed_mesh.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

namespace OUM = CGAL::Ordered_upwind;

/// The unit cube in `steps` steps a side, each small cube cut into K! cells along its diagonal.
template <int K, int N = K>
OUM::Indexed_mesh<K, N> grid(std::size_t steps) {
  std::array<std::size_t, K + 1> strides{1};
  for (std::size_t i = 0; i < K; ++i)
    strides[i + 1] = strides[i] * (steps + 1);
  OUM::Indexed_mesh<K, N> mesh;
  for (std::size_t vertex = 0; vertex < strides[K]; ++vertex) {
    auto& point = mesh.points.emplace_back(OUM::Vector<N>::Zero());
    for (std::size_t i = 0; i < K; ++i) {
      const std::size_t step = vertex / strides[i] % (steps + 1);
      point.data()[i] = static_cast<double>(step) / static_cast<double>(steps);
    }
    if (point.maxCoeff() < 1)
      do {
        auto& cell = mesh.cells.emplace_back();
        cell[0] = vertex;
        for (std::size_t i = 0; i < K; ++i)
          cell[i + 1] = cell[i] + strides[i];
      } while (std::next_permutation(strides.begin(), strides.begin() + K));
  }
  return mesh;
}

/// The domain of the cells at whose centre `is_kept` holds.
template <int K, int N, class Predicate>
auto part_of(const OUM::Indexed_mesh<K, N>& mesh, Predicate is_kept) {
  return OUM::make_domain(mesh, {[&](std::size_t cell) {
                            OUM::Vector<N> centre = OUM::Vector<N>::Zero();
                            for (const std::size_t corner : mesh.cells[cell])
                              centre += mesh.points[corner] / (K + 1);
                            return is_kept(centre);
                          }});
}

#endif
