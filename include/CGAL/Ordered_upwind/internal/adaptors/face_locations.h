// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_FACE_LOCATIONS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_FACE_LOCATIONS_H

#include <CGAL/Ordered_upwind/Vector.h>
#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/support/text.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

// CGAL's Face_location starts at the source of the face's halfedge, which is corner `first` here.

namespace CGAL::Ordered_upwind::internal {

/// CGAL's own queries give coordinates that are off by the rounding of their kernel, which may
/// compute in `float`. That much is taken out.
template <class FT>
std::array<double, 3> from_face_coordinates(const std::array<FT, 3>& given, std::size_t first) {
  constexpr double slack = 1e-5;
  const Vector_3 rounded = to_vector<3>(given), inside = rounded.cwiseMax(0);
  if (!(std::abs(rounded.sum() - 1) <= slack && rounded.minCoeff() >= -slack))
    throw Option_error("the coordinates " + text(rounded) +
                       " of a face location are not barycentric");
  std::array<double, 3> result{};
  for (std::size_t i = 0; i < 3; ++i)
    result[(first + i) % 3] = inside.data()[i] / inside.sum();
  return result;
}

/// The largest takes up the rounding, so that in an exact kernel the sum is 1.
template <class FT>
std::array<FT, 3> to_face_coordinates(const std::array<double, 3>& own, std::size_t first) {
  std::array<FT, 3> result{};
  for (std::size_t i = 0; i < 3; ++i)
    result[i] = static_cast<FT>(own[(first + i) % 3]);
  const auto most =
      static_cast<std::size_t>(std::max_element(result.begin(), result.end()) - result.begin());
  result[most] = FT(1) - result[(most + 1) % 3] - result[(most + 2) % 3];
  return result;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
