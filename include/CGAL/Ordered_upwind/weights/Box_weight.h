// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_WEIGHTS_BOX_WEIGHT_H
#define CGAL_ORDERED_UPWIND_WEIGHTS_BOX_WEIGHT_H

#include <CGAL/Ordered_upwind/Field.h>
#include <CGAL/Ordered_upwind/internal/profiles/Polytope_profile.h>
#include <CGAL/Ordered_upwind/internal/profiles/weight_parameters.h>

#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind {

/// A rectangle or box of velocities; the paper's example is `Box_weight_2({3, 1})`. A model of
/// `Weight`.
template <int N>
class Box_weight {
public:
  /// \param half_widths The speeds along the axes; 0 marks an obstacle. A surface takes the first
  /// two.
  /// \param axis The first axis. On a surface it is projected into each face.
  /// \param second_axis In a volume. Zero, the default, takes the first coordinate axis that is
  /// not nearly parallel to `axis`.
  explicit Box_weight(Field<N, Vector<N>> half_widths,
                      Field<N, Vector<N>> axis = Vector<N>::UnitX(),
                      Field<N, Vector<N>> second_axis = Vector<N>::Zero())
      : half_widths_(std::move(half_widths)), axis_(std::move(axis)),
        second_axis_(std::move(second_axis)) {}

  /// \cond
  static constexpr int ambient_dimension = N;

  template <int K>
  std::optional<internal::Polytope_profile<K>> profile(const Place<N>& place,
                                                       const Matrix<N, K>& frame) const {
    const Vector<N> speeds = half_widths_(place);
    for (int i = 0; i < K; ++i)
      if (internal::checked_speed(speeds[i], place) == 0)
        return std::nullopt;
    const Matrix<K> axes = internal::oriented_axes(axis_(place), second_axis_(place), place, frame);
    static const internal::Polytope_shape<K> cube = [] {
      std::vector<Vector<K>> normals;
      for (int i = 0; i < K; ++i)
        normals.insert(normals.end(), {Vector<K>::Unit(i), -Vector<K>::Unit(i)});
      return internal::Polytope_shape<K>{normals};
    }();
    return internal::Polytope_profile<K>{
        &cube, axes * speeds.template head<K>().cwiseInverse().asDiagonal()};
  }
  Variation variation() const {
    return half_widths_.variation() | axis_.variation() | second_axis_.variation();
  }
  /// \endcond

private:
  Field<N, Vector<N>> half_widths_, axis_, second_axis_;
};

using Box_weight_2 = Box_weight<2>; ///< In the plane.
using Box_weight_3 = Box_weight<3>; ///< On a surface or in a volume.

} // namespace CGAL::Ordered_upwind

#endif
