// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_FIELD_H
#define CGAL_ORDERED_UPWIND_FIELD_H

#include <CGAL/Ordered_upwind/Place.h>
#include <CGAL/Ordered_upwind/Vector.h>
#include <CGAL/Ordered_upwind/internal/support/Kernel_coordinates.h>

#include <functional>
#include <type_traits>
#include <utility>

namespace CGAL::Ordered_upwind {

/// A number, vector or matrix that may vary in space. Weights take their parameters as fields, so
/// a constant or a lambda can stand for any of them. See also `on_vertices()` and `on_cells()`.
///
/// \tparam T `double`, `Vector<N>` or `Matrix<N>`.
template <int N, class T>
class Field {
  template <class X>
  static constexpr bool is_constant = std::is_convertible_v<const X&, T> ||
                                      (std::is_same_v<T, Vector<N>> &&
                                       internal::is_detected<internal::Subscript, X>);

public:
  /// From a constant, or from a callable that takes a `Vector<N>` or a CGAL kernel's point. A
  /// kernel's vector may be the constant, and its number or vector the callable's result.
  template <class X, class = std::enable_if_t<
                         std::disjunction_v<std::bool_constant<is_constant<X>>,
                                            std::conjunction<std::negation<std::is_same<X, Field>>,
                                                             internal::Takes_point<const X, N>>>>>
  Field(X source) {
    if constexpr (is_constant<X>) {
      constant_ = convert(source);
    } else {
      function_ = [source = std::move(source)](const Place<N>& place) {
        return convert(internal::call_at(source, place.point));
      };
      variation_ = Variation::continuous;
    }
  }

  /// A constant vector, from its coordinates.
  template <class... Rest,
            class = std::enable_if_t<std::is_same_v<T, Vector<N>> && sizeof...(Rest) + 2 == N>>
  Field(double x, double y, Rest... rest) : constant_(x, y, static_cast<double>(rest)...) {}

  /// From a callable that takes the whole `Place`. It must be safe to call from several threads.
  Field(std::function<T(const Place<N>&)> function, Variation variation)
      : function_(std::move(function)), variation_(variation) {}

  /// The value at `place`.
  T operator()(const Place<N>& place) const { return function_ ? function_(place) : constant_; }

  /// How it varies.
  Variation variation() const { return variation_; }

private:
  template <class X>
  static T convert(const X& value) {
    if constexpr (std::is_arithmetic_v<X>)
      return static_cast<T>(value);
    else if constexpr (std::is_convertible_v<const X&, T>)
      return value;
    else if constexpr (std::is_arithmetic_v<T>)
      return internal::as_double(value);
    else
      return to_vector<N>(value);
  }

  static T zero() {
    if constexpr (std::is_arithmetic_v<T>)
      return 0;
    else
      return T::Zero();
  }

  T constant_ = zero();
  std::function<T(const Place<N>&)> function_;
  Variation variation_ = Variation::none;
};

/// The field `function(point, time)`, where the point is a `Vector<N>`. The time is the value at
/// that point: the exit cost, and then the time of travel.
///
/// A weight with such a field serves travel `from()` a set. It is assumed that to leave later is
/// never to arrive earlier, and the vehicle does not wait.
template <int N, class Function>
auto in_time(Function function) {
  using Result = std::invoke_result_t<const Function&, const Vector<N>&, double>;
  const auto field = [&](auto sample) {
    return Field<N, decltype(sample)>(
        [function](const Place<N>& place) -> decltype(sample) {
          return function(place.point, place.time);
        },
        Variation::in_time);
  };
  if constexpr (std::is_arithmetic_v<Result>)
    return field(0.0);
  else
    return field(Matrix<N, Result::ColsAtCompileTime>::Zero().eval());
}

} // namespace CGAL::Ordered_upwind

#endif
