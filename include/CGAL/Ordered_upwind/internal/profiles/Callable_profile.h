// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_CALLABLE_PROFILE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_CALLABLE_PROFILE_H

#include <CGAL/Ordered_upwind/Place.h>
#include <CGAL/Ordered_upwind/internal/profiles/Bridges.h>
#include <CGAL/Ordered_upwind/internal/profiles/weight_parameters.h>
#include <CGAL/Ordered_upwind/internal/support/inlining.h>

#include <functional>
#include <memory>

namespace CGAL::Ordered_upwind::internal {

/// The profile of a weight g(place, direction). Once it has been given bridges, it is the convex
/// hull of that: the cheaper of the straight step and of tacking between their ends.
template <int K, int N>
class Callable_profile {
public:
  using Function = std::function<double(const Place<N>&, const Vector<N>&)>;

  Callable_profile(const Function& function, const Place<N>& place, const Matrix<N, K>& frame)
      : function_(&function), place_(place), frame_(frame) {}

  double operator()(const Vector<K>& v) const {
    const double cost = straight(v);
    return bridges_ == nullptr && is_possible(cost) ? cost : mixed(v, cost, nullptr);
  }

  /// The cost without tacking.
  double straight(const Vector<K>& v) const {
    const double length = v.norm();
    if (length == 0)
      return 0;
    const double weight = (*function_)(place_, in_space<N, K>(frame_, v / length));
    return length * (weight == infinity ? penalty : checked_weight(weight, place_));
  }

  Tacks<K> tacks(const Vector<K>& v) const {
    Tacks<K> parts;
    const double cost = straight(v);
    return cost > (1 + threshold::shallow_dent) * mixed(v, cost, &parts) ? parts : Tacks<K>();
  }

  /// On a surface the samples include the level line, near which a steep face allows all travel.
  Bridges<K> find_bridges(bool keeps_all = false) const {
    Matrix<K> axes = Matrix<K>::Identity();
    if constexpr (K < N)
      if (const Vector_2 rise = frame_.row(N - 1); rise.norm() > tolerance::position)
        axes << rise.normalized(), Vector_2(-rise.y(), rise.x()).normalized();
    return {[this](const Vector<K>& v) { return straight(v); }, axes, keeps_all};
  }

  /// Whether its cliffs are where those of some bridges are.
  bool has_cliffs_of(const Bridges<K>& bridges, const Matrix<K>& turn) const {
    return std::all_of(bridges.cliffs.begin(), bridges.cliffs.end(), [&](const auto& cliff) {
      return is_possible(straight(turn.transpose() * cliff.first)) &&
             !is_possible(straight(turn.transpose() * cliff.second));
    });
  }

  /// \param bridges found at this place, or at another of its cell
  /// \param turn takes the vectors of this profile to theirs
  void mend(std::shared_ptr<const Bridges<K>> bridges, const Matrix<K>& turn) {
    if (!bridges->velocities.empty())
      bridges_ = std::move(bridges);
    turn_ = turn;
  }

  /// Calls `function(velocity)` for the ends of the bridges.
  template <class Visit>
  void for_each_bridge_end(const Visit& function) const {
    for (std::size_t i = 0; bridges_ && i < bridges_->velocities.size(); ++i)
      function(Vector<K>(turn_.transpose() * bridges_->velocities[i]));
  }

private:
  /// The bridges only give the headings, which are paid for here. Where they do not help an
  /// impossible step, it takes new ones.
  CGAL_ORDERED_UPWIND_OUT_OF_LINE double mixed(const Vector<K>& v, double cost,
                                               Tacks<K>* parts) const {
    if (bridges_ && cost > 0) {
      const Mix<K> mix(bridges_->velocities, turn_ * v);
      if (is_possible(mix.cost))
        cost = std::min(cost, pay(mix, *bridges_, turn_, parts));
      else if (bridges_->is_one_sided && !is_possible(cost))
        return mix.cost;
    }
    if (is_possible(cost))
      return cost;
    const Bridges<K> own = find_bridges(true);
    const Mix<K> mix(own.velocities, v);
    return is_possible(mix.cost) ? pay(mix, own, Matrix<K>::Identity(), parts) : mix.cost;
  }

  double pay(const Mix<K>& mix, const Bridges<K>& bridges, const Matrix<K>& turn,
             Tacks<K>* parts) const {
    double sum = 0;
    Tacks<K> steps;
    mix.for_each_part([&](Index end, double time) {
      steps.push_back(time * (turn.transpose() * bridges.velocities[end]));
      sum += straight(steps.back());
    });
    if (parts != nullptr)
      *parts = steps;
    return sum;
  }

  const Function* function_;
  Place<N> place_;
  Matrix<N, K> frame_;
  std::shared_ptr<const Bridges<K>> bridges_;
  Matrix<K> turn_ = Matrix<K>::Identity();
};

template <class Profile>
using Mend_member = decltype(std::declval<const Profile&>().still.find_bridges());

/// Whether it is a `Callable_profile` in some drift.
template <class Profile>
constexpr bool is_mendable = is_detected<Mend_member, Profile>;

} // namespace CGAL::Ordered_upwind::internal

#endif
