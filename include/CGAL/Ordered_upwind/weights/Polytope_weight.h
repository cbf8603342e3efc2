// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_WEIGHTS_POLYTOPE_WEIGHT_H
#define CGAL_ORDERED_UPWIND_WEIGHTS_POLYTOPE_WEIGHT_H

#include <CGAL/Ordered_upwind/Field.h>
#include <CGAL/Ordered_upwind/internal/profiles/Polytope_profile.h>
#include <CGAL/Ordered_upwind/internal/profiles/velocity_hull.h>
#include <CGAL/Ordered_upwind/internal/profiles/weight_parameters.h>

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind {

/// The convex hull of some velocities. A model of `Weight`.
///
/// A velocity inside the hull shows that the profile is not convex, as a sailing polar is not. The
/// hull then gives the true value for a vehicle that may tack, and the solution holds a warning.
///
/// \tparam N The dimension of the space.
/// \tparam D That of the velocities, which must be that of the cells: 2 on a surface.
template <int N, int D = N>
class Polytope_weight {
public:
  /// \param velocities Any number for a polygon, and at most 1,000 for a polytope. A step takes
  /// time logarithmic in the sides of a polygon, and linear in those of a polytope.
  /// \param axis Where the velocities' x axis points. On a surface it is projected into each face,
  /// and their y axis lies counterclockwise of it, by the face's orientation.
  /// \param scale A factor on all velocities; 0 marks an obstacle.
  /// \param second_axis Where their y axis points in a volume, as for `Box_weight`.
  /// \throws Weight_error unless the hull has the origin strictly inside.
  explicit Polytope_weight(const std::vector<Vector<D>>& velocities,
                           Field<N, Vector<N>> axis = Vector<N>::UnitX(),
                           Field<N, double> scale = 1.0,
                           Field<N, Vector<N>> second_axis = Vector<N>::Zero())
      : hull_(internal::velocity_hull(velocities)), axis_(std::move(axis)),
        second_axis_(std::move(second_axis)), scale_(std::move(scale)) {}

  /// \cond
  static constexpr int ambient_dimension = N;

  template <int K>
  std::optional<internal::Polytope_profile<K>> profile(const Place<N>& place,
                                                       const Matrix<N, K>& frame) const {
    static_assert(K == D, "A polygon suits triangles, and a polytope suits tetrahedra.");
    const double scale = internal::checked_speed(scale_(place), place);
    if (scale == 0)
      return std::nullopt;
    const Matrix<K> map =
        internal::oriented_axes(axis_(place), second_axis_(place), place, frame) / scale;
    return internal::Polytope_profile<K>{&hull_.shape, map};
  }
  Variation variation() const {
    return axis_.variation() | second_axis_.variation() | scale_.variation();
  }
  std::vector<std::string> warnings() const { return hull_.warnings; }
  /// \endcond

private:
  internal::Velocity_hull<D> hull_;
  Field<N, Vector<N>> axis_, second_axis_;
  Field<N, double> scale_;
};

/// A polygon of velocities, in the plane or on a surface.
template <int N>
using Polygon_weight = Polytope_weight<N, 2>;

using Polygon_weight_2 = Polygon_weight<2>;   ///< In the plane.
using Polygon_weight_3 = Polygon_weight<3>;   ///< On a surface.
using Polytope_weight_3 = Polytope_weight<3>; ///< In a volume.

} // namespace CGAL::Ordered_upwind

#endif
