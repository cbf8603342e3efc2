// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_TRIANGULATIONS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_TRIANGULATIONS_H

// What the adaptors of CGAL's triangulations have in common, in any dimension.

#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/adaptors/Kernel_types.h>
#include <CGAL/Ordered_upwind/internal/medium/weight_concept.h>

#include <array>
#include <cstddef>
#include <string>
#include <type_traits>

namespace CGAL::Ordered_upwind::internal {

template <template <class...> class Base, class... Arguments>
std::true_type test_base(const Base<Arguments...>*);
template <template <class...> class Base>
std::false_type test_base(...);

/// Whether `T` is an instance of the template `Base`, or derives from one.
template <template <class...> class Base, class T>
constexpr bool is_kind_of = decltype(test_base<Base>(static_cast<const T*>(nullptr)))::value;

inline void require_full_dimension(int dimension, int wanted) {
  if (dimension != wanted)
    throw Mesh_error("the triangulation has no cell: its points span " +
                     std::to_string(dimension < 0 ? 0 : dimension) + " of " +
                     std::to_string(wanted) + " dimensions");
}

template <int K, class Vertex, class Cell>
std::array<Vertex, K + 1> corners_of(const Cell& cell) {
  std::array<Vertex, K + 1> corners;
  for (int i = 0; i <= K; ++i)
    corners[static_cast<std::size_t>(i)] = cell->vertex(i);
  return corners;
}

/// The vertices of a 2D or 3D triangulation.
template <class Triangulation, int K>
struct Triangulation_traits : Kernel_types<typename Triangulation::Vertex::Point> {
  using Types = Kernel_types<typename Triangulation::Vertex::Point>;
  using Vertex = typename Triangulation::Vertex_handle;
  static constexpr int dimension = K;

  template <class F>
  static void for_each_vertex(const Triangulation& triangulation, F f) {
    require_full_dimension(triangulation.dimension(), K);
    for (const Vertex vertex : triangulation.finite_vertex_handles())
      f(vertex, to_vector<Types::ambient_dimension>(vertex->point()));
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
