// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_SOLUTION_H
#define CGAL_ORDERED_UPWIND_SOLUTION_H

#include <CGAL/Ordered_upwind/Domain.h>
#include <CGAL/Ordered_upwind/Path.h>
#include <CGAL/Ordered_upwind/internal/adaptors/make_path.h>
#include <CGAL/Ordered_upwind/internal/adaptors/sites.h>
#include <CGAL/Ordered_upwind/internal/engine/Engine.h>
#include <CGAL/Ordered_upwind/internal/front/March_state.h>
#include <CGAL/Ordered_upwind/internal/front/Step.h>
#include <CGAL/Ordered_upwind/internal/mesh/Complex.h>
#include <CGAL/Ordered_upwind/internal/mesh/Spot.h>
#include <CGAL/Ordered_upwind/internal/paths/Route.h>
#include <CGAL/Ordered_upwind/internal/support/Kernel_coordinates.h>

#include <Eigen/SparseCore>
#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind {

/// The value function of one march. It is cheap to copy, safe to read from many threads, and keeps
/// its domain and weight alive.
///
/// Only final values are shown. What the march did not accept, or accepted above the largest value
/// asked for, counts as not reached. On a wall, each function speaks of the side with the
/// lowest value; pass a `Location` to choose a side.
template <class Domain>
class Solution {
  static constexpr int K = Domain::dimension, N = Domain::ambient_dimension;

public:
  using Vertex = typename Domain::Vertex; ///< The mesh's vertex handle.
  using Site = typename Domain::Site;     ///< A vertex, a point or a location.
  /// A row with a column for each cell.
  using Sensitivity = Eigen::SparseVector<double, Eigen::RowMajor>;

  /// The point that a vertex took its value from.
  struct Update {
    /// The vertices of the smallest face that holds it. Empty if it is inside a cell, on the set or
    /// after `refine()`, or if the vertex is not reached. A vertex of the set has just itself.
    std::vector<Vertex> facet;
    std::vector<double> coordinates; ///< Barycentric, one for each.
  };

  /// The domain that was marched over.
  const Domain& domain() const { return domain_; }

  /// The least cost; infinite outside the domain and where it is not reached. Between vertices it
  /// comes from a step of its own, and is as accurate as at a vertex.
  double value(const Site& site) const {
    const auto spot = find(site);
    return spot ? value(*spot) : internal::infinity;
  }

  /// The value at the domain's vertex number `i`.
  double value_at(std::size_t i) const {
    const auto vertex = static_cast<Index>(i);
    if (i >= domain_.number_of_vertices())
      throw Option_error("the domain has no vertex number " + std::to_string(i));
    return state_->is_reached(vertex) ? (*state_)[vertex].value : internal::infinity;
  }

  /// Whether the value is finite.
  bool is_reached(const Site& site) const { return value(site) < internal::infinity; }

  /// The approximated characteristic: the unit direction of travel. Under anisotropy it is not that
  /// of the gradient. Zero on the set, and where it is not reached.
  Vector<N> characteristic(const Site& site) const { return record(site).direction; }

  /// The label of the part of the set that is cheapest, which partitions the domain into
  /// anisotropic Voronoi cells; -1 where it is not reached.
  int label(const Site& site) const { return record(site).label; }

  /// Where a vertex took its value from.
  Update update(const Vertex& vertex) const {
    Update result;
    if (const auto spot = find(vertex)) {
      const Spot foot = state_->foot(spot->vertices[0]);
      for (int j = 0; j < foot.size; ++j) {
        result.facet.push_back(domain_.vertex(foot.vertices[j]));
        result.coordinates.push_back(foot.coordinates[j]);
      }
    }
    return result;
  }

  /// The vertices reached, in the order of acceptance. One on a wall is listed for each side.
  std::vector<Vertex> acceptance_order() const {
    std::vector<Vertex> order;
    for (const Index vertex : state_->accepted())
      if (state_->is_reached(vertex))
        order.push_back(domain_.vertex(vertex));
    return order;
  }

  /// Writes the value of every vertex to a writable property map.
  template <class Map>
  void put_values(Map map) const {
    for (std::size_t i = 0; i < domain_.number_of_vertices(); ++i)
      put(map, domain_.vertex(i),
          mesh().is_on_wall(static_cast<Index>(i)) ? value(domain_.vertex(i)) : value_at(i));
  }

  /// Writes the `characteristic()` of every vertex to a writable property map, whose values are
  /// `Vector<N>` or a kernel's vectors.
  template <class Map>
  void put_characteristics(Map map) const {
    using Value = typename boost::property_traits<Map>::value_type;
    using Given = std::conditional_t<std::is_convertible_v<Vector<N>, Value>, Vector<N>,
                                     internal::Kernel_coordinates<N>>;
    for (std::size_t i = 0; i < domain_.number_of_vertices(); ++i) {
      const Value direction = Given(characteristic(domain_.vertex(i)));
      put(map, domain_.vertex(i), direction);
    }
  }

  /// Writes the `label()` of every vertex to a writable property map.
  template <class Map>
  void put_labels(Map map) const {
    for (std::size_t i = 0; i < domain_.number_of_vertices(); ++i)
      put(map, domain_.vertex(i), label(domain_.vertex(i)));
  }

  /// Whether every vertex that can be reached has its value: false if the march was stopped early.
  bool is_complete() const {
    const auto& accepted = state_->accepted();
    return state_->has_run_out && (state_->max_value == internal::infinity ||
                                   std::all_of(accepted.begin(), accepted.end(), [&](Index vertex) {
                                     return state_->is_reached(vertex);
                                   }));
  }

  /// What makes the values doubtful, such as a speed profile that is not convex.
  std::vector<std::string> warnings() const {
    std::vector<std::string> all = engine_->warnings;
    all.insert(all.end(), state_->warnings.begin(), state_->warnings.end());
    if (const auto place = unresolved_place())
      all.push_back("the mesh is too coarse for the weight, as around " + internal::text(*place) +
                    ": refine() solves to a tolerance");
    return all;
  }

  /// If the mesh is plainly too coarse for the weight, a place amid the trouble. The last of the
  /// `warnings()` then says so. It samples a few cells, so silence is no proof of accuracy.
  std::optional<Vector<N>> unresolved_place() const { return engine_->unresolved_place(*state_); }

  /// How many of the march's searches reached a limit on their work, and took the best that they
  /// had found. A few in a thousand vertices are harmless.
  std::size_t abandoned_searches() const { return state_->abandoned; }

  /// The optimal path between a site and the set. It is traced along the characteristics, and then
  /// improved until no small change makes it cheaper.
  Path<Domain> path(const Site& site) const { return make_path(site, {}); }

  /// The path as it is traced, which shows the way that the march took. It costs no less than
  /// `path()`, except by a little under a weight that changes in time.
  Path<Domain> traced_path(const Site& site) const { return make_path(site, {false}); }

  /// The optimal path, on headings that can be held. Where it runs in a dent of the speed profile,
  /// or in an impossible direction, this one tacks. It keeps clear of walls, and turns about as
  /// seldom as it can while it strays at most `width` from the straightest of the optimal paths.
  /// \throws Option_error unless the width is positive, and at least 1e-5 of the path's length.
  Path<Domain> tacking_path(const Site& site, double width) const {
    if (!(width > 0))
      throw Option_error("the width of tacks must be positive, not " + internal::text(width));
    return make_path(site, {true, width});
  }

  /// The derivative of the value at a site with respect to a factor on each cell's weight, at 1.
  /// By Fermat's principle that is what the optimal path costs in the cell. The row is zero where
  /// the site is not reached. Columns are the domain's cell numbers or, if the mesh's cell handles
  /// are integers, those; the row then ends with the mesh's highest.
  /// \throws Option_error if the path meets a cell whose integer handle cannot be a column.
  Sensitivity sensitivity(const Site& site) const {
    return internal::make_sensitivity(domain_, route(site));
  }

private:
  friend internal::Access;
  using Index = internal::Index;
  using Spot = internal::Spot<K>;
  using Route = internal::Route<K>;

  Solution(Domain domain, std::shared_ptr<const internal::Engine<K, N>> engine,
           std::shared_ptr<const internal::March_state<K, N>> state)
      : domain_(std::move(domain)), engine_(std::move(engine)), state_(std::move(state)) {}

  const internal::Complex<K, N>& mesh() const { return internal::Access::data(domain_).complex; }

  /// The site's lowest spot whose vertices are all reached.
  std::optional<Spot> find(const Site& site) const {
    if constexpr (std::is_integral_v<Vertex>)
      if (site.vertex())
        domain_.index(*site.vertex()); // throws at a number that is out of range
    std::optional<Spot> lowest;
    for (const Spot& spot : internal::spots_at(domain_, site))
      if (state_->is_reached(spot) && (!lowest || value(spot) < value(*lowest)))
        lowest = spot;
    return lowest;
  }

  bool is_in_obstacle(const Spot& spot) const {
    const Index vertex = spot.vertices[0];
    return engine_->is_in_obstacle(spot, state_->is_reached(vertex) ? (*state_)[vertex].value
                                                                    : state_->set.least_value);
  }

  double value(const Spot& spot) const {
    if (spot.size == 1)
      return (*state_)[spot.vertices[0]].value;
    if (is_in_obstacle(spot))
      return internal::infinity;
    return engine_->first_step(*state_, spot).value;
  }

  /// Between vertices it comes from a step of its own, since an average points nowhere on a ridge.
  internal::Record<N> record(const Site& site) const {
    const auto spot = find(site);
    if (spot && spot->size == 1)
      return (*state_)[spot->vertices[0]];
    if (spot && !is_in_obstacle(*spot))
      if (auto step = engine_->first_step(*state_, *spot); step.value < internal::infinity)
        return step;
    return internal::Step<K, N>();
  }

  Route route(const Site& site) const {
    const auto spot = find(site);
    return spot && value(*spot) < internal::infinity ? engine_->route(*state_, *spot, {}) : Route();
  }

  Path<Domain> make_path(const Site& site, const internal::Finish& finish) const {
    Path<Domain> result;
    const auto spot = find(site);
    const double here = spot ? value(*spot) : internal::infinity;
    const Route way = here < internal::infinity ? engine_->route(*state_, *spot, finish) : Route();
    if (way.part == internal::none) {
      result.status = here < internal::infinity ? Path_status::lost : obstruction(site);
      return result;
    }
    result = internal::make_path(domain_, *state_, way, internal::position(domain_, site, *spot));
    result.value = here;
    return result;
  }

  Path_status obstruction(const Site& site) const {
    const auto& data = internal::Access::data(domain_);
    const std::vector<Spot> spots = internal::spots_at(domain_, site);
    if (spots.empty())
      return Path_status::outside;
    if (std::all_of(spots.begin(), spots.end(),
                    [&](const Spot& spot) { return is_in_obstacle(spot); }))
      return Path_status::in_obstacle;
    if (!is_complete())
      for (const Spot& spot : spots)
        for (const Index vertex : state_->near_set())
          if (data.component(vertex) == data.component(spot.vertices[0]))
            return Path_status::beyond_limit;
    return Path_status::unreachable;
  }

  Domain domain_;
  std::shared_ptr<const internal::Engine<K, N>> engine_;
  std::shared_ptr<const internal::March_state<K, N>> state_;
};

} // namespace CGAL::Ordered_upwind

#endif
