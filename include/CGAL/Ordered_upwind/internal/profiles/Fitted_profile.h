// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_FITTED_PROFILE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_FITTED_PROFILE_H

#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>

namespace CGAL::Ordered_upwind::internal {

/// A profile that is known only by its costs, in three or more dimensions. On each facet it is
/// steered by the ellipsoid that agrees with it at the corners and the middles of the edges. That
/// takes six calls for a triangle, where a search takes hundreds.
template <int K, class Profile>
struct Fitted_profile {
  const Profile* profile;

  double operator()(const Vector<K>& v) const { return (*profile)(v); }

  template <int M>
  Numbers<M> facet_minimum(const Tuple<Vector<K>, M>& points, const Numbers<M>& values) const {
    const auto square = [&](const Vector<K>& v) {
      const double cost = (*profile)(v);
      return cost * cost;
    };
    Matrix<M> products;
    Tuple<Vector<M>, M> basis;
    for (int j = 0; j < M; ++j) {
      basis[j] = Vector<M>::Unit(j);
      products(j, j) = square(points[j]);
      for (int k = 0; k < j; ++k)
        products(j, k) = products(k, j) =
            (square(points[j] + points[k]) - products(j, j) - products(k, k)) / 2;
    }
    if (!is_possible(std::sqrt(products.cwiseAbs().maxCoeff())))
      return searched_minimum(*profile, points, values).first;
    return quadratic_minimum(products, basis, values);
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
