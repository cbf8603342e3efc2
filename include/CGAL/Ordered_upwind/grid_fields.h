// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_GRID_FIELDS_H
#define CGAL_ORDERED_UPWIND_GRID_FIELDS_H

#include <CGAL/Ordered_upwind/Domain.h>
#include <CGAL/Ordered_upwind/Field.h>
#include <CGAL/Ordered_upwind/Grid.h>
#include <CGAL/Ordered_upwind/internal/support/text.h>
#include <CGAL/Ordered_upwind/property_fields.h>

#include <cstddef>
#include <memory>
#include <string>
#include <type_traits>
#include <vector>

namespace CGAL::Ordered_upwind {

namespace internal {

/// The values of a grid's pixels, as those of a field in `N` dimensions.
template <int N, int M, class Map>
auto copy_pixels(const Grid<M>& grid, const Map& map) {
  static_assert(M <= N, "The grid has more axes than the domain's space.");
  const std::size_t count = grid.number_of_pixels();
  if constexpr (is_detected<Size_member, Map>)
    if (static_cast<std::size_t>(map.size()) != count)
      throw Option_error("the grid has " + std::to_string(count) + " pixels, but there are " +
                         std::to_string(map.size()) + " values");
  std::vector<decltype(as_field_value<N>(read_property(map, count)))> values;
  values.reserve(count);
  for (std::size_t pixel = 0; pixel < count; ++pixel)
    values.push_back(as_field_value<N>(read_property(map, pixel)));
  return values;
}

template <int M, int N>
std::size_t pixel_under(const Grid<M>& grid, const Vector<N>& point) {
  if (const auto pixel = grid.pixel(point.template head<M>()))
    return *pixel;
  throw Option_error("the grid does not cover the domain at " + text(point));
}

} // namespace internal

/// A continuous field from values at the centres of a grid's pixels, such as heights or a current.
/// It is linear along each axis between the centres, and level from the outermost to the rim.
///
/// \param domain Any domain that the grid covers. A `Grid_2` under a surface or a volume is read at
/// x and y.
/// \param grid Where the values lie.
/// \param map Gives a number, vector or matrix for a pixel's number, in any of the forms that
/// `on_cells()` takes. The values are copied at once.
/// \throws Option_error if a cell reaches beyond the grid, or a container has the wrong size.
template <class Mesh, int M, class Map>
auto on_grid(const Domain<Mesh>& domain, const Grid<M>& grid, const Map& map) {
  constexpr int N = Domain<Mesh>::ambient_dimension;
  using Values = decltype(internal::copy_pixels<N>(grid, map));
  using Value = typename Values::value_type;
  const auto values = std::make_shared<const Values>(internal::copy_pixels<N>(grid, map));
  for (std::size_t c = 0; c < domain.number_of_cells(); ++c)
    for (const std::size_t corner : domain.corners(c))
      internal::pixel_under(grid, domain.point(corner));
  const auto interpolate = [grid, values](const Place<N>& place) {
    const auto shares = grid.shares(place.point.template head<M>());
    Value sum = shares[0].weight * (*values)[shares[0].pixel];
    for (std::size_t i = 1; i < shares.size(); ++i)
      if (shares[i].weight > 0)
        sum += shares[i].weight * (*values)[shares[i].pixel];
    return sum;
  };
  return Field<N, Value>(interpolate, Variation::continuous);
}

/// A field that is constant in each cell, with the value of the pixel at the cell's centre. It
/// suits classes, such as land cover. The arguments are those of `on_grid()`.
/// \throws Option_error if a cell's centre is beyond the grid, or a container has the wrong size.
template <class Mesh, int M, class Map>
auto on_pixels(const Domain<Mesh>& domain, const Grid<M>& grid, const Map& map) {
  constexpr int K = Domain<Mesh>::dimension, N = Domain<Mesh>::ambient_dimension;
  using Values = decltype(internal::copy_pixels<N>(grid, map));
  const Values pixels = internal::copy_pixels<N>(grid, map);
  const auto values = std::make_shared<Values>();
  values->reserve(domain.number_of_cells());
  for (std::size_t c = 0; c < domain.number_of_cells(); ++c) {
    Vector<N> centre = Vector<N>::Zero();
    for (const std::size_t corner : domain.corners(c))
      centre += domain.point(corner) / (K + 1);
    values->push_back(pixels[internal::pixel_under(grid, centre)]);
  }
  return internal::field_of(domain, Variation::by_cell,
                            [values](const Place<N>& place) { return values->at(place.cell); });
}

} // namespace CGAL::Ordered_upwind

#endif
