// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_PROPERTY_FIELDS_H
#define CGAL_ORDERED_UPWIND_PROPERTY_FIELDS_H

#include <CGAL/Ordered_upwind/Domain.h>
#include <CGAL/Ordered_upwind/Field.h>
#include <CGAL/Ordered_upwind/internal/mesh/fingerprint.h>

#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind {

namespace internal {

template <class Map, class Key>
using Property_get = decltype(get(std::declval<const Map&>(), std::declval<const Key&>()));

/// Reads a property map, a callable, or a container that the key subscripts.
template <class Map, class Key>
auto read_property(const Map& map, const Key& key) {
  if constexpr (is_detected<Property_get, Map, Key>)
    return get(map, key);
  else if constexpr (std::is_invocable_v<const Map&, const Key&>)
    return map(key);
  else
    return map.at(key);
}

/// A property's value as a `double`, a `Vector<N>` or a `Matrix<N>`.
template <int N, class Value>
auto as_field_value(const Value& value) {
  if constexpr (std::is_arithmetic_v<Value>)
    return static_cast<double>(value);
  else if constexpr (std::is_base_of_v<Eigen::MatrixBase<Value>, Value>)
    return Matrix<N, Value::ColsAtCompileTime>(value);
  else if constexpr (is_detected<Subscript, Value>)
    return to_vector<N>(value);
  else
    return as_double(value);
}

template <int N, class Map, class Key>
auto copy_property(const Map& map, const Array<Key>& keys) {
  using Value = decltype(as_field_value<N>(read_property(map, keys.front())));
  auto values = std::make_shared<std::vector<Value>>();
  values->reserve(keys.size());
  for (const Key& key : keys)
    values->push_back(as_field_value<N>(read_property(map, key)));
  return values;
}

/// The field that `read(place)` gives from the numbers of `domain`, and so on no other domain.
template <class Mesh, class Read>
auto field_of(const Domain<Mesh>& domain, Variation variation, Read read) {
  constexpr int N = Domain<Mesh>::ambient_dimension;
  return Field<N, std::invoke_result_t<Read, const Place<N>&>>(
      [read = std::move(read),
       owner = Access::data(domain).complex.fingerprint](const Place<N>& place) {
        require_owner(owner, place, "a field that was made for one domain");
        return read(place);
      },
      variation);
}

} // namespace internal

/// A field with a value for each cell, which may jump between cells. Read on a domain of
/// another mesh, or of another part of this mesh, it throws `Option_error`.
///
/// \param domain The domain.
/// \param map Gives a number, vector or `Matrix<N>` for a `Domain::Cell`: a readable property map,
/// a callable, or a container with `at()`. The values are copied at once.
template <class Mesh, class Map>
auto on_cells(const Domain<Mesh>& domain, const Map& map) {
  constexpr int N = Domain<Mesh>::ambient_dimension;
  const auto values = internal::copy_property<N>(map, internal::Access::data(domain).cells);
  using Value = std::decay_t<decltype(values->front())>;
  return internal::field_of(domain, Variation::by_cell, [values](const Place<N>& place) -> Value {
    return values->at(place.cell);
  });
}

/// A field that is linear in each cell, from a value for each `Domain::Vertex`. See `on_cells()`.
template <class Mesh, class Map>
auto on_vertices(const Domain<Mesh>& domain, const Map& map) {
  constexpr int N = Domain<Mesh>::ambient_dimension;
  const auto values = internal::copy_property<N>(map, internal::Access::data(domain).vertices);
  using Value = std::decay_t<decltype(values->front())>;
  return internal::field_of(domain, Variation::continuous, [values](const Place<N>& place) {
    Value sum = place.coordinates[0] * values->at(place.vertices[0]);
    for (std::size_t i = 1; i < place.vertices.size(); ++i)
      sum += place.coordinates[i] * values->at(place.vertices[i]);
    return sum;
  });
}

/// Like `on_vertices()`, for vectors whose sign means nothing, such as fibres. Opposite vectors
/// would cancel, so those of a cell are first turned to agree with that of the nearest vertex.
template <class Mesh, class Map>
auto on_vertices_as_axes(const Domain<Mesh>& domain, const Map& map) {
  constexpr int N = Domain<Mesh>::ambient_dimension;
  const auto axes = internal::copy_property<N>(map, internal::Access::data(domain).vertices);
  return internal::field_of(domain, Variation::continuous, [axes](const Place<N>& place) {
    const auto nearest = std::max_element(place.coordinates.begin(), place.coordinates.end());
    const Vector<N>& lead = axes->at(place.vertices.data()[nearest - place.coordinates.begin()]);
    Vector<N> sum = Vector<N>::Zero();
    for (std::size_t i = 0; i < place.vertices.size(); ++i) {
      const Vector<N>& axis = axes->at(place.vertices[i]);
      sum += (axis.dot(lead) < 0 ? -1 : 1) * place.coordinates[i] * axis;
    }
    return sum;
  });
}

} // namespace CGAL::Ordered_upwind

#endif
