// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_FRONT_STEP_H
#define CGAL_ORDERED_UPWIND_INTERNAL_FRONT_STEP_H

#include <CGAL/Ordered_upwind/Vector.h>
#include <CGAL/Ordered_upwind/internal/mesh/Spot.h>

namespace CGAL::Ordered_upwind::internal {

/// What a vertex tells later ones about the value function. Vectors are mirrored as by `Atlas`.
template <int N>
struct Record {
  Vector<N> gradient;  ///< of the value; zero on the set, and only there
  Vector<N> direction; ///< the characteristic, of unit length
  Vector<N> source;    ///< to the apex of the cone that the vertex is in, if it has an `anchor`
  double value;
  Index anchor; ///< names that apex: a point of the set, or a corner. `none` if there is no cone
  int label;

  bool is_on_set() const { return gradient.cwiseAbs().sum() == 0; }
};

/// One straight step from some origin to the accepted front, or to the set.
template <int K, int N>
struct Step : Record<N> {
  double cost = 0;   ///< of the step itself
  Spot<K> foot;      ///< where it ends
  Index home = none; ///< the cell in which it starts, and its vectors lie
  Index part = none; ///< of the set, if it ends there

  Step() : Record<N>{Vector<N>::Zero(), Vector<N>::Zero(), Vector<N>::Zero(), infinity, none, -1} {}
};

} // namespace CGAL::Ordered_upwind::internal

#endif
