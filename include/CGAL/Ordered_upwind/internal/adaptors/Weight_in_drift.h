// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_WEIGHT_IN_DRIFT_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_WEIGHT_IN_DRIFT_H

#include <CGAL/Ordered_upwind/Field.h>
#include <CGAL/Ordered_upwind/internal/adaptors/with_profiles.h>
#include <CGAL/Ordered_upwind/internal/geometry/frames.h>
#include <CGAL/Ordered_upwind/internal/medium/weight_concept.h>
#include <CGAL/Ordered_upwind/internal/profiles/Drifted_profile.h>
#include <CGAL/Ordered_upwind/internal/profiles/weight_parameters.h>

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// What the two weights with a drift share.
template <int N, class Weight, bool is_strong>
class Weight_in_drift {
  using Still = decltype(with_profiles<2, N, void>(std::declval<Weight>()));

  template <class Profile, class V>
  using Drifted_member = decltype(std::declval<const Profile&>().drifted(std::declval<V>()));
  template <class Profile, class V>
  using Carried_member = decltype(std::declval<const Profile&>().carried(std::declval<V>()));

public:
  static constexpr int ambient_dimension = N;

  Weight_in_drift(Weight still, Field<N, Vector<N>> drift)
      : still_(with_profiles<2, N, void>(std::move(still))), drift_(std::move(drift)) {}

  template <int K>
  auto profile(const Place<N>& place, const Matrix<N, K>& frame) const {
    const auto still = still_.profile(place, frame);
    if (!still)
      return decltype(moved<K>(*still, Vector<K>()))();

    const Vector<N> drift = drift_(place);
    if (!drift.allFinite())
      refuse("the drift", drift, place, "is not finite");
    auto result = moved<K>(*still, in_frame(frame, drift));
    if (!result)
      refuse("the drift", drift, place, "is at least as fast as the vehicle");
    return result;
  }

  Variation variation() const { return variation_of(still_) | drift_.variation(); }
  std::vector<std::string> warnings() const { return warnings_of(still_); }

private:
  template <int K, class Profile>
  static auto moved(const Profile& still, const Vector<K>& drift) {
    if constexpr (is_strong && is_detected<Carried_member, Profile, Vector<K>>)
      return std::optional(still.carried(drift));
    else if constexpr (!is_strong && is_detected<Drifted_member, Profile, Vector<K>>)
      return still.drifted(drift);
    else
      return moved<K>(Drifted_profile<K, Profile>{still}, drift);
  }

  Still still_;
  Field<N, Vector<N>> drift_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
