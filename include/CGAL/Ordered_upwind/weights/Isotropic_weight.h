// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_WEIGHTS_ISOTROPIC_WEIGHT_H
#define CGAL_ORDERED_UPWIND_WEIGHTS_ISOTROPIC_WEIGHT_H

#include <CGAL/Ordered_upwind/Field.h>
#include <CGAL/Ordered_upwind/internal/profiles/Ellipsoid_profile.h>
#include <CGAL/Ordered_upwind/internal/profiles/weight_parameters.h>

#include <optional>
#include <utility>

namespace CGAL::Ordered_upwind {

/// The same speed in every direction. A model of `Weight`.
template <int N>
class Isotropic_weight {
public:
  /// \param speed The inverse of the cost of a unit of length. 0 marks an obstacle.
  explicit Isotropic_weight(Field<N, double> speed = 1.0) : speed_(std::move(speed)) {}

  /// \cond
  static constexpr int ambient_dimension = N;

  template <int K>
  std::optional<internal::Ellipsoid_profile<K>> profile(const Place<N>& place,
                                                        const Matrix<N, K>&) const {
    const double speed = internal::checked_speed(speed_(place), place);
    if (speed == 0)
      return std::nullopt;
    return internal::Ellipsoid_profile<K>{Matrix<K>::Identity() * (1 / (speed * speed))};
  }
  Variation variation() const { return speed_.variation(); }
  bool is_isotropic() const { return true; }
  /// \endcond

private:
  Field<N, double> speed_;
};

using Isotropic_weight_2 = Isotropic_weight<2>; ///< In the plane.
using Isotropic_weight_3 = Isotropic_weight<3>; ///< On a surface or in a volume.

} // namespace CGAL::Ordered_upwind

#endif
