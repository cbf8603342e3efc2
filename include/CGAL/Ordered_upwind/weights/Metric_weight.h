// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_WEIGHTS_METRIC_WEIGHT_H
#define CGAL_ORDERED_UPWIND_WEIGHTS_METRIC_WEIGHT_H

#include <CGAL/Ordered_upwind/Field.h>
#include <CGAL/Ordered_upwind/internal/profiles/Ellipsoid_profile.h>
#include <CGAL/Ordered_upwind/internal/support/text.h>

#include <cmath>
#include <optional>
#include <string>
#include <utility>

namespace CGAL::Ordered_upwind {

/// A Riemannian metric M: \f$ g = \sqrt{u^T M u} \f$. A model of `Weight`.
template <int N>
class Metric_weight {
public:
  /// \param metric Positive definite; on a surface, within each face. Only its symmetric part
  /// counts, as in the formula.
  explicit Metric_weight(Field<N, Matrix<N>> metric) : metric_(std::move(metric)) {}

  /// \cond
  static constexpr int ambient_dimension = N;

  template <int K>
  std::optional<internal::Ellipsoid_profile<K>> profile(const Place<N>& place,
                                                        const Matrix<N, K>& frame) const {
    const Matrix<N> given = metric_(place);
    Matrix<K> metric;
    if constexpr (K == N)
      metric = 0.5 * (given + given.transpose());
    else
      metric = 0.5 * frame.transpose() * (given + given.transpose()) * frame;
    if (!is_positive_definite<K>(metric))
      refuse(given, place);
    return internal::Ellipsoid_profile<K>{metric};
  }
  Variation variation() const { return metric_.variation(); }
  /// \endcond

private:
  /// Sylvester's criterion, with a margin for rounding. A NaN fails it.
  template <int K>
  static bool is_positive_definite(const Matrix<K>& matrix) {
    // A few dozen roundings of the largest term of the determinant.
    [[maybe_unused]] constexpr double margin = 1e-14;
    if constexpr (K == 1)
      return matrix(0, 0) >= 1e-60 && matrix(0, 0) <= 1e60;
    else
      return is_positive_definite<K - 1>(matrix.template topLeftCorner<K - 1, K - 1>()) &&
             matrix.determinant() > margin * std::abs(matrix.diagonal().prod());
  }

  [[noreturn]] static void refuse(const Matrix<N>& metric, const Place<N>& place) {
    std::string rows;
    for (int i = 0; i < N; ++i)
      rows += internal::text<N>(metric.row(i).transpose()) + " ";
    throw Weight_error("the metric " + rows + "at " + internal::text(place.point) +
                       (metric.allFinite() ? " is not positive definite" : " is not finite"));
  }

  Field<N, Matrix<N>> metric_;
};

using Metric_weight_2 = Metric_weight<2>; ///< In the plane.
using Metric_weight_3 = Metric_weight<3>; ///< On a surface or in a volume.

} // namespace CGAL::Ordered_upwind

#endif
