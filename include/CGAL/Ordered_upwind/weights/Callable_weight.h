// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_WEIGHTS_CALLABLE_WEIGHT_H
#define CGAL_ORDERED_UPWIND_WEIGHTS_CALLABLE_WEIGHT_H

#include <CGAL/Ordered_upwind/Place.h>
#include <CGAL/Ordered_upwind/internal/geometry/frames.h>
#include <CGAL/Ordered_upwind/internal/profiles/Callable_profile.h>
#include <CGAL/Ordered_upwind/internal/profiles/Drifted_profile.h>

#include <functional>
#include <optional>
#include <utility>

namespace CGAL::Ordered_upwind {

/// Any weight g(place, direction), minimised by search. A model of `Weight`.
///
/// A lambda `g(point, direction)` is a weight as it stands. This class serves those that need the
/// whole `Place`, or that vary less than a lambda might.
///
/// Where tacking is cheaper than going straight, or is the only way, the cost is that of tacking.
template <int N>
class Callable_weight {
public:
  /// Gives the cost of a unit of length in a unit direction: positive, and infinite where that
  /// direction is impossible.
  using Function = std::function<double(const Place<N>&, const Vector<N>&)>;

  /// `function` must be safe to call from several threads.
  Callable_weight(Function function, Variation variation)
      : function_(std::move(function)), variation_(variation) {}

  /// \cond
  static constexpr int ambient_dimension = N;

  template <int K>
  auto profile(const Place<N>& place, const Matrix<N, K>& frame) const {
    using Profile = internal::Drifted_profile<K, internal::Callable_profile<K, N>>;
    return std::optional<Profile>({{function_, place, frame}});
  }

  Variation variation() const { return variation_; }
  /// \endcond

private:
  Function function_;
  Variation variation_;
};

using Callable_weight_2 = Callable_weight<2>; ///< In the plane.
using Callable_weight_3 = Callable_weight<3>; ///< On a surface or in a volume.

} // namespace CGAL::Ordered_upwind

#endif
