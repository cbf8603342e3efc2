// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_SCHEMES_H
#define CGAL_ORDERED_UPWIND_SCHEMES_H

#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/mesh/Complex.h>
#include <CGAL/Ordered_upwind/internal/schemes/Classic_rule.h>
#include <CGAL/Ordered_upwind/internal/schemes/Guided_rule.h>

#include <string>

namespace CGAL::Ordered_upwind {

/// The default scheme. It keeps the paper's labels, order and update formula, but searches the
/// near front only once for each vertex, along rays. Its accuracy is measured, not proven. A model
/// of `Scheme`.
struct Guided_scheme {
  /// 1 interpolates the front linearly. 2 uses its gradients too, and does not blend across ridges.
  int order = 2;

  /// \cond
  template <int K, int N, class Profile>
  internal::Guided_rule<K, N, Profile> rule(const internal::Complex<K, N>&,
                                            const internal::Medium<K, N, Profile>&) const {
    if (order != 1 && order != 2)
      throw Option_error("the order must be 1 or 2, not " + std::to_string(order));
    return {};
  }
  /// \endcond
};

/// Steps 1 to 6 of the paper, for which it proves an error of \f$ O(\sqrt{h_{max}}) \f$. It is
/// first order, slower, and refuses surfaces. A model of `Scheme`.
struct Classic_scheme {
  /// \cond
  template <int K, int N, class Profile>
  auto rule(const internal::Complex<K, N>& mesh,
            const internal::Medium<K, N, Profile>& medium) const {
    if (medium.varies_in_time())
      throw Option_error("the classic scheme does not follow time; use the guided scheme");
    if constexpr (K == N) {
      return internal::Classic_rule<K>(mesh, medium);
    } else {
      throw Option_error("the classic scheme does not work on surfaces; use the guided scheme");
      return internal::Guided_rule<K, N, Profile>();
    }
  }
  /// \endcond
};

} // namespace CGAL::Ordered_upwind

#endif
