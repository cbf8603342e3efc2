// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_WEIGHTS_DRIFT_WEIGHT_H
#define CGAL_ORDERED_UPWIND_WEIGHTS_DRIFT_WEIGHT_H

#include <CGAL/Ordered_upwind/Field.h>
#include <CGAL/Ordered_upwind/internal/adaptors/with_profiles.h>
#include <CGAL/Ordered_upwind/internal/geometry/frames.h>
#include <CGAL/Ordered_upwind/internal/medium/weight_concept.h>
#include <CGAL/Ordered_upwind/internal/profiles/Drifted_profile.h>
#include <CGAL/Ordered_upwind/internal/profiles/weight_parameters.h>

#include <initializer_list>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind {

/// Any weight, in a current that carries the vehicle along. A model of `Weight`.
///
/// The drift must be slower than the vehicle that heads straight into it. On a surface it is
/// projected into each face.
///
/// \tparam N Deduced from a `Vector<N>` or `Field` as the drift, or from this package's weights.
template <int N, class Weight>
class Drift_weight {
  using Still = decltype(internal::with_profiles<2, N, void>(std::declval<Weight>()));
  template <class Profile, class V>
  using Drifted_member = decltype(std::declval<const Profile&>().drifted(std::declval<V>()));

public:
  /// `still` is the weight in still water.
  Drift_weight(Weight still, Field<N, Vector<N>> drift)
      : still_(internal::with_profiles<2, N, void>(std::move(still))), drift_(std::move(drift)) {}

  /// \cond
  static constexpr int ambient_dimension = N;

  template <int K>
  auto profile(const Place<N>& place, const Matrix<N, K>& frame) const {
    using Profile = internal::Profile_of<Still, K, N>;
    const auto move = [&](const Profile& still, const Vector<K>& drift) {
      if constexpr (internal::is_detected<Drifted_member, Profile, Vector<K>>)
        return still.drifted(drift);
      else
        return internal::Drifted_profile<K, Profile>{still}.drifted(drift);
    };
    const auto still = still_.profile(place, frame);
    if (!still)
      return decltype(move(*still, Vector<K>()))();
    const Vector<N> drift = drift_(place);
    if (!drift.allFinite())
      internal::refuse("the drift", drift, place, "is not finite");
    auto moved = move(*still, internal::in_frame(frame, drift));
    if (!moved)
      internal::refuse("the drift", drift, place, "is at least as fast as the vehicle");
    return moved;
  }
  Variation variation() const { return internal::variation_of(still_) | drift_.variation(); }
  std::vector<std::string> warnings() const { return internal::warnings_of(still_); }
  /// \endcond

private:
  Still still_;
  Field<N, Vector<N>> drift_;
};

/// \cond
template <class Weight, class Drift = std::initializer_list<double>>
Drift_weight(Weight, Drift) -> Drift_weight<internal::ambient_dimension<Weight, Drift>(), Weight>;
/// \endcond

} // namespace CGAL::Ordered_upwind

#endif
