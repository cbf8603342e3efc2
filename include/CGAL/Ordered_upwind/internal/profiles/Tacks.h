// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_TACKS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_TACKS_H

#include <CGAL/Ordered_upwind/internal/profiles/impossible.h>
#include <CGAL/Ordered_upwind/internal/support/barycentric.h>
#include <CGAL/Ordered_upwind/internal/support/is_detected.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <algorithm>
#include <boost/container/static_vector.hpp>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Steps in headings that can be held, which together make good another step at its cost. Empty if
/// that step needs no tacking.
template <int K>
using Tacks = boost::container::static_vector<Vector<K>, static_cast<std::size_t>(K)>;

template <class Profile, class V>
using Tacks_member = decltype(std::declval<const Profile&>().tacks(std::declval<V>()));

template <int K, class Profile>
Tacks<K> tacks_of([[maybe_unused]] const Profile& profile, [[maybe_unused]] const Vector<K>& v) {
  if constexpr (is_detected<Tacks_member, Profile, Vector<K>>)
    return profile.tacks(v);
  else
    return {};
}

/// The quickest way to make good a step with some given velocities. That is a linear programme,
/// which the simplex method solves. It starts from very slow velocities along the axes, and a step
/// that still needs one of those at the end is impossible.
template <int K>
class Mix {
public:
  double cost = 0;
  Vector<K> slope; ///< the gradient of the cost

  Mix(const std::vector<Vector<K>>& velocities, const Vector<K>& v) {
    constexpr double crawl = 1e-6; // of the top speed
    double top = 0;
    for (const Vector<K>& velocity : velocities)
      top = std::max(top, velocity.squaredNorm());
    const double slow = crawl * (top > 0 ? std::sqrt(top) : 1);
    Matrix<K> basis = Matrix<K>::Zero();
    for (int i = 0; i < K; ++i)
      basis(i, i) = v[i] < 0 ? -slow : slow;
    used_.fill(none);

    for (std::size_t pivots = 0;; ++pivots) {
      const Matrix<K> inverse = basis.inverse();
      times_ = (inverse * v).cwiseMax(0);
      slope = inverse.colwise().sum();
      const Index entering = fastest_along(velocities, slope);
      // Rounding could make it cycle. Every basis is feasible, so stopping early is safe.
      if (entering == none || pivots > 4 * velocities.size())
        break;
      const int leaving = first_to_vanish(inverse * velocities[entering]);
      basis.col(leaving) = velocities[entering];
      used_[leaving] = entering;
    }

    double crawled = 0;
    for (int i = 0; i < K; ++i)
      (used_[i] == none ? crawled : cost) += times_[i];
    if (crawled * slow > tolerance::graze * v.norm())
      cost = penalty * crawl * crawled;
  }

  /// Calls `function(number of a velocity, time spent at it)`.
  template <class Function>
  void for_each_part(const Function& function) const {
    for (int i = 0; i < K; ++i)
      if (used_[i] != none && times_[i] > 0)
        function(used_[i], times_[i]);
  }

private:
  /// Of those that beat the basis, whose own speeds along `slope` are 1.
  static Index fastest_along(const std::vector<Vector<K>>& velocities, const Vector<K>& slope) {
    Index best = none;
    double most = 1 + tolerance::position;
    for (Index i = 0; i < velocities.size(); ++i)
      if (const double speed = slope.dot(velocities[i]); speed > most) {
        most = speed;
        best = i;
      }
    return best;
  }

  int first_to_vanish(const Vector<K>& rates) const {
    const double noise = tolerance::chain * rates.maxCoeff();
    int first = 0;
    double soonest = infinity;
    for (int i = 0; i < K; ++i)
      if (rates[i] > noise && times_[i] / rates[i] < soonest) {
        soonest = times_[i] / rates[i];
        first = i;
      }
    return first;
  }

  Tuple<Index, K> used_;
  Vector<K> times_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
