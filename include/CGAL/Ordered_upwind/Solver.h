// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_SOLVER_H
#define CGAL_ORDERED_UPWIND_SOLVER_H

#include <CGAL/Ordered_upwind/Default_visitor.h>
#include <CGAL/Ordered_upwind/Domain.h>
#include <CGAL/Ordered_upwind/Goal.h>
#include <CGAL/Ordered_upwind/Set.h>
#include <CGAL/Ordered_upwind/Solution.h>
#include <CGAL/Ordered_upwind/Stop.h>
#include <CGAL/Ordered_upwind/internal/adaptors/Arrivals.h>
#include <CGAL/Ordered_upwind/internal/adaptors/sites.h>
#include <CGAL/Ordered_upwind/internal/adaptors/with_profiles.h>
#include <CGAL/Ordered_upwind/internal/engine/Engine.h>
#include <CGAL/Ordered_upwind/internal/front/Set_pieces.h>
#include <CGAL/Ordered_upwind/internal/front/State_pool.h>
#include <CGAL/Ordered_upwind/internal/medium/weight_concept.h>
#include <CGAL/Ordered_upwind/internal/mesh/Complex.h>
#include <CGAL/Ordered_upwind/internal/schemes/March.h>
#include <CGAL/Ordered_upwind/schemes.h>

#include <cmath>
#include <memory>
#include <type_traits>
#include <utility>

namespace CGAL::Ordered_upwind {

/// A domain, a weight and a scheme, ready for any number of marches, from any number of threads.
///
/// A march reuses the memory of solutions that no longer exist. So after the first, one that stops
/// early costs in proportion to the region that it visits.
template <class Domain>
class Solver {
  static constexpr int K = Domain::dimension, N = Domain::ambient_dimension;

  template <class Visitor>
  using Visitor_members =
      decltype(std::declval<Visitor&>().consider(std::declval<const typename Domain::Vertex&>()),
               bool(std::declval<Visitor&>().accept(std::declval<const typename Domain::Vertex&>(),
                                                    0.0)));

public:
  /// \param domain The domain.
  /// \param weight A model of `Weight`, such as a lambda `g(point, direction)` or
  /// `g(cell, point, direction)`. It is copied.
  /// \param scheme A model of `Scheme`.
  /// \throws Weight_error if the weight is bad at a place that is tried at once. Other places are
  /// checked as a march comes to them.
  template <class Weight, class Scheme = Guided_scheme>
  Solver(Domain domain, Weight weight, const Scheme& scheme = {}) : domain_(std::move(domain)) {
    const auto profiled = internal::with_profiles_on(domain_, std::move(weight));
    using Profile = internal::Profile_of<decltype(profiled), K, N>;
    engine_ =
        std::make_shared<internal::Engine_for<K, N, Profile, Scheme>>(mesh(), profiled, scheme);
  }

  /// Marches.
  ///
  /// \param goal From `to()` or `from()`.
  /// \param stop When to stop early.
  /// \param visitor A model of `Visitor`. It is not copied.
  /// \throws Set_error if the set is empty, outside the domain, or inside an obstacle.
  /// \throws Weight_error if the weight is bad somewhere.
  /// \throws Option_error if the weight changes in time and the goal is from `to()`, or if `stop`
  /// has a site outside the domain or a `max_value` that is NaN.
  template <class Where, class Visitor = Default_visitor>
  Solution<Domain> solve(Goal<Where> goal, const Stop<Domain>& stop = {},
                         Visitor&& visitor = {}) const {
    constexpr bool is_visitor = internal::is_detected<Visitor_members, Visitor>;
    static_assert(is_visitor,
                  "The visitor does not model Visitor: derive it from Default_visitor.");
    if (std::isnan(stop.max_value))
      throw Option_error("the largest value to reach is not a number");
    if (varies_in_time() && !goal.is_from)
      throw Option_error("the weight changes in time, so travel must be from a set: on the way to "
                         "one, the time of arrival is not known beforehand");
    internal::Arrivals arrivals(domain_, stop);
    const auto state = pool_->take(mesh().number_of_vertices());
    state->set = checked_pieces(std::move(goal.where));
    state->sign = goal.is_from ? -1 : 1;
    state->max_value = stop.max_value;

    internal::Watch watch;
    if constexpr (is_visitor && !std::is_same_v<std::decay_t<Visitor>, Default_visitor>) {
      watch.consider = [&](internal::Index vertex) { visitor.consider(domain_.vertex(vertex)); };
      watch.accept = [&](internal::Index vertex) {
        return visitor.accept(domain_.vertex(vertex), (*state)[vertex].value) &&
               !arrivals.note_accepted(vertex);
      };
    } else if (!arrivals.is_empty()) {
      watch.accept = [&](internal::Index vertex) { return !arrivals.note_accepted(vertex); };
    }
    engine_->march(*state, watch);
    return internal::Access::make<Solution<Domain>>(domain_, engine_, state);
  }

  /// The weight g at a location, along `direction`, which need not have unit length and on a
  /// surface is projected into the face. Infinite in an obstacle, and where that direction is
  /// impossible.
  double weight(const typename Domain::Location& location, const Vector<N>& direction) const {
    return engine_
        ->weight(static_cast<internal::Index>(location.index),
                 internal::spots_at(domain_, location).front(), direction)
        .value_or(internal::infinity);
  }

  /// Whether a location is in an obstacle, as seen from its cell.
  bool is_in_obstacle(const typename Domain::Location& location) const {
    const auto cell = static_cast<internal::Index>(location.index);
    return !engine_->weight(cell, internal::spots_at(domain_, location).front(),
                            internal::own_chart(mesh(), cell).frame.col(0));
  }

  /// Whether the weight changes in time. `weight()` and the diagnostics then show it at time 0.
  bool varies_in_time() const { return engine_->varies_in_time; }

  /// The domain.
  const Domain& domain() const { return domain_; }

private:
  const internal::Complex<K, N>& mesh() const { return internal::Access::data(domain_).complex; }

  template <class Where>
  internal::Set_pieces<K, N> checked_pieces(Where where) const {
    Set<Domain> set(domain_);
    if constexpr (std::is_same_v<Where, Set<Domain>>) {
      set = std::move(where);
    } else if constexpr (std::is_same_v<Where, Boundary>) {
      set.add_boundary();
    } else {
      static_assert(std::is_convertible_v<Where, typename Domain::Site>,
                    "to() and from() take a Set of this domain, Boundary(), a vertex or a point.");
      if constexpr (std::is_integral_v<Where>)
        set.add_point(static_cast<typename Domain::Vertex>(where));
      else
        set.add_point(where);
    }
    if (&set.mesh() != &mesh())
      throw Set_error("the set belongs to another domain");
    if (set.is_empty())
      throw Set_error("the set is empty");
    for (const auto& piece : set.cut_.pieces)
      if (const auto& point = set.cut_.parts[piece.part].point)
        if (engine_->is_in_obstacle({mesh().cells[piece.cell].corners, piece.corners[0]},
                                    piece.values[0]))
          throw Set_error("the point " + internal::text(*point) + " is inside an obstacle");
    set.cut_.sort();
    return std::move(set.cut_);
  }

  Domain domain_;
  std::shared_ptr<const internal::Engine<K, N>> engine_;
  std::shared_ptr<internal::State_pool<K, N>> pool_ =
      std::make_shared<internal::State_pool<K, N>>();
};

/// Solves one problem. For visitors and repeated marches, see `Solver`.
///
/// \param domain From `make_domain()`.
/// \param weight A model of `Weight`, such as a lambda `g(point, direction)`.
/// \param goal From `to()` or `from()`.
/// \param scheme A model of `Scheme`.
template <class Mesh, class Weight, class Where, class Scheme = Guided_scheme>
Solution<Domain<Mesh>> solve(const Domain<Mesh>& domain, Weight weight, Goal<Where> goal,
                             const Scheme& scheme = {}) {
  return Solver<Domain<Mesh>>(domain, std::move(weight), scheme).solve(std::move(goal));
}

/// Solves one problem as far as `stop`, which is a `Stop<Domain<Mesh>>`.
template <class Mesh, class Weight, class Where, class Stop_domain, class Scheme = Guided_scheme>
Solution<Domain<Mesh>> solve(const Domain<Mesh>& domain, Weight weight, Goal<Where> goal,
                             const Stop<Stop_domain>& stop, const Scheme& scheme = {}) {
  return Solver<Domain<Mesh>>(domain, std::move(weight), scheme).solve(std::move(goal), stop);
}

} // namespace CGAL::Ordered_upwind

#endif
