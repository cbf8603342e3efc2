// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_KERNEL_COORDINATES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_KERNEL_COORDINATES_H

#include <CGAL/Ordered_upwind/Vector.h>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace CGAL::Ordered_upwind::internal {

/// Stands for a point or vector of whichever CGAL kernel the receiver asks for. So code that knows
/// no mesh, such as a field, can serve a kernel's types without including a kernel.
template <int N>
class Kernel_coordinates {
public:
  explicit Kernel_coordinates(const Vector<N>& coordinates) : coordinates_(coordinates) {}

  // Without the test of the dimension, a Point_2 would take three coordinates as homogeneous.
  template <class Result, class = std::enable_if_t<Result::Ambient_dimension::value == N>>
  operator Result() const {
    return make<Result>(std::make_index_sequence<static_cast<std::size_t>(N)>());
  }

private:
  template <class Result, std::size_t... I>
  Result make(std::index_sequence<I...>) const {
    return Result(coordinates_.data()[I]...);
  }

  Vector<N> coordinates_;
};

/// Whether `Function` takes a point, as a `Vector<N>` or as a kernel's.
template <class Function, int N>
using Takes_point = std::disjunction<std::is_invocable<Function&, const Vector<N>&>,
                                     std::is_invocable<Function&, Kernel_coordinates<N>>>;

/// `function(point)`, with the point in the type that it takes.
template <class Function, int N>
decltype(auto) call_at(Function& function, const Vector<N>& point) {
  if constexpr (std::is_invocable_v<Function&, const Vector<N>&>)
    return function(point);
  else
    return function(Kernel_coordinates<N>(point));
}

} // namespace CGAL::Ordered_upwind::internal

#endif
