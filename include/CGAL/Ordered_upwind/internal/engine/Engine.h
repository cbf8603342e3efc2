// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ENGINE_ENGINE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ENGINE_ENGINE_H

#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/engine/unresolved_place.h>
#include <CGAL/Ordered_upwind/internal/front/March_state.h>
#include <CGAL/Ordered_upwind/internal/front/Step.h>
#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/geometry/frames.h>
#include <CGAL/Ordered_upwind/internal/medium/Jump_finder.h>
#include <CGAL/Ordered_upwind/internal/medium/Slope_classes.h>
#include <CGAL/Ordered_upwind/internal/medium/find_dents.h>
#include <CGAL/Ordered_upwind/internal/medium/find_fringe.h>
#include <CGAL/Ordered_upwind/internal/medium/sample_weight.h>
#include <CGAL/Ordered_upwind/internal/medium/weight_concept.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_mesh.h>
#include <CGAL/Ordered_upwind/internal/mesh/Subdivision.h>
#include <CGAL/Ordered_upwind/internal/paths/Leg_costs_in.h>
#include <CGAL/Ordered_upwind/internal/paths/Optimiser.h>
#include <CGAL/Ordered_upwind/internal/paths/Route.h>
#include <CGAL/Ordered_upwind/internal/paths/Tracer.h>
#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>
#include <CGAL/Ordered_upwind/internal/schemes/March.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <string>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// All that depends on the types of the weight and the scheme. Behind this interface, a `Solver`
/// and a `Solution` depend on the domain alone. It is called once a march or path, not once a step.
template <int K, int N>
class Engine {
public:
  std::vector<std::string> warnings; ///< about the weight
  bool varies_in_time = false;

  virtual ~Engine() = default;
  virtual void march(March_state<K, N>& state, const Watch& watch) const = 0;
  virtual Step<K, N> first_step(const March_state<K, N>& state, const Spot<K>& spot) const = 0;
  virtual Route<K> route(const March_state<K, N>& state, const Spot<K>& spot,
                         const Finish& finish) const = 0;
  /// Gives the first `count` vertices of a finished march the lower steps that `Hindsight` finds.
  /// \param is_quick whether to do so only where that takes less time than the march
  virtual void look_again(March_state<K, N>& state, Index count, bool is_quick) const = 0;
  /// g in a cell, along `direction` or its projection, without tacking; nothing in an obstacle.
  virtual std::optional<double> weight(Index cell, const Spot<K>& spot,
                                       const Vector<N>& direction) const = 0;
  /// See the function of this name.
  virtual std::optional<Vector<N>> unresolved_place(const March_state<K, N>& state) const = 0;
  /// The same weight and scheme on a finer mesh, which must outlive the result.
  virtual std::shared_ptr<const Engine> on(const Subdivision<K, N>& subdivision) const = 0;
  /// Whether every cell at the spot is an obstacle there.
  virtual bool is_in_obstacle(const Spot<K>& spot, double time) const = 0;
};

template <class Scheme>
using Order_member = decltype(std::declval<const Scheme&>().order);
template <class Scheme, class Mesh, class Medium>
using Rule_member = decltype(std::declval<const Scheme&>().rule(std::declval<const Mesh&>(),
                                                                std::declval<const Medium&>()));

template <int K, int N, class Profile, class Scheme>
class Engine_for final : public Engine<K, N> {
  static_assert(is_detected<Rule_member, Scheme, Complex<K, N>, Medium<K, N, Profile>>,
                "The scheme does not model Scheme: pass Guided_scheme() or Classic_scheme().");

public:
  template <class Weight>
  Engine_for(const Complex<K, N>& mesh, const Weight& weight, const Scheme& scheme)
      : mesh_(mesh), medium_(weight, mesh), rule_(scheme.rule(mesh, mended(weight))) {
    if constexpr (is_detected<Order_member, Scheme>)
      order_ = scheme.order;
    if constexpr (std::is_copy_constructible_v<Scheme>)
      scheme_ = std::make_shared<const Scheme>(scheme);
    survey();
  }

  Engine_for(const Engine_for& root, const Subdivision<K, N>& subdivision)
      : mesh_(subdivision.mesh()), medium_(root.medium_, subdivision),
        rule_(root.scheme_->rule(mesh_, medium_)), scheme_(root.scheme_), order_(root.order_) {
    survey();
  }

  void march(March_state<K, N>& state, const Watch& watch) const override {
    auto rule = rule_;
    March<K, N, Profile>(medium_, nodes_for(state), state, watch, order_).run(rule);
  }

  Step<K, N> first_step(const March_state<K, N>& state, const Spot<K>& spot) const override {
    return Tracer<K, N, Profile>({medium_, nodes_for(state), state}, order_).first_step(spot);
  }

  Route<K> route(const March_state<K, N>& state, const Spot<K>& spot,
                 const Finish& finish) const override {
    const Route<K> traced = Tracer<K, N, Profile>({medium_, nodes_for(state), state}, order_)
                                .trace(spot, finish.is_optimised);
    Leg_costs_in<K, N, Profile> costs(medium_, nodes_for(state), state);
    Route<K> result = finished(costs, nodes_for(state), traced, finish);
    if (medium_.varies_in_time())
      time_legs(costs, result);
    return result;
  }

  std::optional<double> weight(Index cell, const Spot<K>& spot,
                               const Vector<N>& direction) const override {
    const Chart<K, N> chart = own_chart(mesh_, cell);
    const Vector<K> projected = in_frame(chart.frame, direction);
    if (!(projected.squaredNorm() > 0 && projected.allFinite()))
      throw Option_error("the direction " + text(direction) + " at " + text(mesh_.point(spot)) +
                         " is zero, not finite, or normal to the surface");
    typename Medium<K, N, Profile>::Scratch scratch;
    const Profile* profile = medium_.unmended_at(cell, spot.in(chart.vertices), scratch);
    if (profile == nullptr)
      return std::nullopt;
    if constexpr (is_mendable<Profile>)
      if (profile->drift.isZero(0))
        return or_infinity(profile->still.straight(projected.normalized()));
    return or_infinity((*profile)(Vector<K>(projected.normalized())));
  }

  void look_again(March_state<K, N>& state, Index count, bool is_quick) const override {
    Near_front_search<K, N, Profile> search({medium_, nodes_for(state), state}, order_);
    if (is_quick && !search.has_sight_lines())
      return;
    Hindsight<K, N, Profile> hindsight(search);
    for (const Index vertex : state.accepted())
      if (vertex < count && hindsight.improves(vertex))
        state.store(vertex, search.updates.best);
  }

  std::optional<Vector<N>> unresolved_place(const March_state<K, N>& state) const override {
    return internal::unresolved_place(medium_, state);
  }

  std::shared_ptr<const Engine<K, N>> on(const Subdivision<K, N>& subdivision) const override {
    if (!scheme_)
      throw Option_error("the scheme cannot be copied, so it cannot serve on a finer mesh");
    return std::make_shared<const Engine_for>(*this, subdivision);
  }

  bool is_in_obstacle(const Spot<K>& spot, double time) const override {
    if (medium_.is_uniform())
      return false;
    Atlas<K, N> atlas = medium_.atlas_at(time);
    atlas.set_origin(spot);
    typename Medium<K, N, Profile>::Scratch scratch;
    bool is_open = false;
    mesh_.for_each_cell_at(spot, [&](Index cell) {
      const Chart<K, N> chart = atlas.chart(cell);
      const Numbers<K + 1> inside =
          blend(spot.in(chart.vertices), at_centre<K + 1>(), tolerance::inside);
      is_open = is_open || medium_.at(atlas, chart, inside, scratch) != nullptr;
    });
    return !is_open;
  }

private:
  /// The medium, once its profiles are convex. Those with a closed-form minimum are so already.
  template <class Weight>
  const Medium<K, N, Profile>& mended(const Weight& weight) {
    this->warnings = warnings_of(weight);
    if constexpr (!has_facet_minimum<K, Profile>) {
      const Found_dents found = find_dents(medium_);
      medium_.mend(found.kind);
      if (found.warning)
        this->warnings.push_back(*found.warning);
    }
    return medium_;
  }

  const Node_mesh<K, N>& nodes_for(const March_state<K, N>& state) const {
    return has_sight_lines(medium_, state.set, order_) ? no_nodes_ : nodes_;
  }

  /// So far the legs were weighed at the times of the march. This gives them their own.
  void time_legs(const Leg_costs<K, N>& costs, Route<K>& route) const {
    double time = route.exit_cost;
    for (auto leg = route.legs.rbegin(); leg != route.legs.rend(); ++leg) {
      const Chart<K, N> chart = costs.chart(leg->cell);
      const double cost =
          duration(medium_, chart, leg->from.in(chart.vertices), leg->to.in(chart.vertices), time,
                   costs.set.least_value, tolerance::slope);
      // A leg that only grazes the possible directions keeps its cost.
      time += leg->cost = cost < infinity ? cost : leg->cost;
    }
  }

  /// Finds where the weight needs more than the vertices.
  void survey() {
    this->varies_in_time = medium_.varies_in_time();
    if constexpr (has_nodes<decltype(rule_)>) {
      Jump_finder<K, N, Profile> found(medium_);
      medium_.shore = std::move(found.shore);
      medium_.is_graded = found.is_graded;
      nodes_ = std::move(Node_placer<K, N>(mesh_, found.result).result);
      if constexpr (K < N && !has_facet_minimum<K, Profile>)
        if (!nodes_.is_empty())
          medium_.shared = std::move(Slope_classes<Profile>(medium_).result);
    }
    medium_.fringe = find_fringe(medium_);
  }

  const Complex<K, N>& mesh_;
  Medium<K, N, Profile> medium_;
  Rule_member<Scheme, Complex<K, N>, Medium<K, N, Profile>> rule_; // copied for each march
  Node_mesh<K, N> nodes_, no_nodes_;
  std::shared_ptr<const Scheme> scheme_;
  int order_ = 1;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
