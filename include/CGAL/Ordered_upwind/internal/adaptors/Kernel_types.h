// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_KERNEL_TYPES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_KERNEL_TYPES_H

#include <CGAL/Ordered_upwind/internal/medium/weight_concept.h>

#include <CGAL/Dimension.h>
#include <CGAL/Kernel_traits.h>

#include <type_traits>

namespace CGAL::Ordered_upwind::internal {

/// The part of a `Domain_traits` that follows from the mesh's 2D or 3D point type, weighted or not.
template <class Mesh_point>
struct Kernel_types {
  using Kernel = typename Kernel_traits<Mesh_point>::Kernel;
  static constexpr int ambient_dimension = Ambient_dimension<Mesh_point>::value;
  using Point = std::conditional_t<ambient_dimension == 2, typename Kernel::Point_2,
                                   typename Kernel::Point_3>;
  using Direction = std::conditional_t<ambient_dimension == 2, typename Kernel::Vector_2,
                                       typename Kernel::Vector_3>;

  static Point make_point(const Vector<ambient_dimension>& x) { return make<Point>(x); }
  static Direction make_direction(const Vector<ambient_dimension>& u) { return make<Direction>(u); }

private:
  template <class Result>
  static Result make(const Vector<ambient_dimension>& x) {
    using FT = typename Kernel::FT;
    if constexpr (ambient_dimension == 2)
      return Result(FT(x[0]), FT(x[1]));
    else
      return Result(FT(x[0]), FT(x[1]), FT(x[2]));
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
