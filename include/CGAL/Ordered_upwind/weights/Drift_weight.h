// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_WEIGHTS_DRIFT_WEIGHT_H
#define CGAL_ORDERED_UPWIND_WEIGHTS_DRIFT_WEIGHT_H

#include <CGAL/Ordered_upwind/internal/adaptors/Weight_in_drift.h>

#include <initializer_list>
#include <utility>

namespace CGAL::Ordered_upwind {

/// Any weight, in a current that carries the vehicle along. A model of `Weight`.
///
/// The drift must be slower than the vehicle that heads straight into it; `Strong_drift_weight`
/// has no such limit. On a surface it is projected into each face.
///
/// \tparam N Deduced from a `Vector<N>` or `Field` as the drift, or from this package's weights.
template <int N, class Weight>
class Drift_weight : public internal::Weight_in_drift<N, Weight, false> {
public:
  /// `still` is the weight in still water.
  Drift_weight(Weight still, Field<N, Vector<N>> drift)
      : internal::Weight_in_drift<N, Weight, false>(std::move(still), std::move(drift)) {}
};

/// A `Drift_weight` whose drift may be faster than the vehicle. A model of `Weight`.
///
/// Only a cone of directions is possible there, and the value is infinite where no way leads.
template <int N, class Weight>
class Strong_drift_weight : public internal::Weight_in_drift<N, Weight, true> {
public:
  /// `still` is the weight in still water.
  Strong_drift_weight(Weight still, Field<N, Vector<N>> drift)
      : internal::Weight_in_drift<N, Weight, true>(std::move(still), std::move(drift)) {}
};

/// \cond
template <class Weight, class Drift = std::initializer_list<double>>
Drift_weight(Weight, Drift) -> Drift_weight<internal::ambient_dimension<Weight, Drift>(), Weight>;

template <class Weight, class Drift = std::initializer_list<double>>
Strong_drift_weight(Weight, Drift)
    -> Strong_drift_weight<internal::ambient_dimension<Weight, Drift>(), Weight>;
/// \endcond

} // namespace CGAL::Ordered_upwind

#endif
