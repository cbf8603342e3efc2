// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_REFINEMENT_H
#define CGAL_ORDERED_UPWIND_REFINEMENT_H

#include <CGAL/Ordered_upwind/Solution.h>
#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/analysis/Refiner.h>
#include <CGAL/Ordered_upwind/internal/support/Access.h>
#include <CGAL/Ordered_upwind/internal/support/text.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind {

/// How far the values of a solution are from the true ones, in units of cost. It is an estimate,
/// and no bound: what two meshes both miss, it misses too.
template <class Domain>
class Error_estimate {
public:
  /// The mean over the vertices that are reached.
  double mean() const { return mean_; }

  /// The largest at any vertex.
  double max() const { return max_; }

  /// How many vertices one mesh reaches and the other does not. That happens at an obstacle which
  /// does not follow the cells. Their errors are infinite, and are left out of the two above.
  std::size_t undecided() const { return undecided_; }

  /// The error at a vertex; 0 if it is not reached. On a wall it is the larger of the two sides'.
  /// \throws Option_error if it is not a vertex of the mesh.
  double at(const typename Domain::Vertex& vertex) const {
    double largest = 0;
    internal::Access::data(domain_).for_each_side(
        static_cast<internal::Index>(domain_.index(vertex)),
        [&](internal::Index side) { largest = std::max(largest, errors_[side]); });
    return largest;
  }

  /// Writes the error at every vertex to a writable property map.
  template <class Map>
  void put_errors(Map map) const {
    for (std::size_t i = 0; i < errors_.size(); ++i)
      put(map, domain_.vertex(i), at(domain_.vertex(i)));
  }

private:
  friend internal::Access;

  Error_estimate(const Solution<Domain>& solution, std::vector<double> errors)
      : domain_(solution.domain()), errors_(std::move(errors)) {
    double count = 0;
    for (std::size_t i = 0; i < errors_.size(); ++i) {
      if (errors_[i] == internal::infinity) {
        ++undecided_;
      } else if (solution.value_at(i) == internal::infinity) {
        errors_[i] = 0;
      } else {
        mean_ += (errors_[i] - mean_) / ++count;
        max_ = std::max(max_, errors_[i]);
      }
    }
    if (count == 0 && undecided_ > 0)
      mean_ = max_ = internal::infinity;
  }

  Domain domain_;
  std::vector<double> errors_;
  double mean_ = 0, max_ = 0;
  std::size_t undecided_ = 0;
};

/// Where `refine()` stands after one of its rounds.
struct Refinement_round {
  int number = 0;           ///< From 1.
  std::size_t vertices = 0; ///< Of the finest mesh so far.
  /// The largest estimated error, as a share of the highest value.
  double error = std::numeric_limits<double>::infinity();
};

/// The limits and the observers of `refine()`. An observer may throw, to cancel it.
template <class Domain>
struct Refinement_options {
  /// No mesh gets more than these. The default fits in about 8 GB, also for a cost from data.
  std::size_t max_vertices = Domain::dimension == 2 ? 5'000'000 : 1'500'000;

  std::function<void(const Refinement_round&)> on_round = {}; ///< Called after each round.
  std::function<void()> on_step = {};                         ///< Called many times in each march.
};

/// The result of `refine()`.
template <class Domain>
struct Refinement {
  Solution<Domain> solution;    ///< On the same domain, but with the finest mesh's answers.
  Error_estimate<Domain> error; ///< Of that solution. Infinite if there was no room for a round.
  Refinement_round last_round;  ///< What it reached.
  bool is_within_tolerance;     ///< False if `max_vertices` came first.
};

namespace internal {

template <class Domain>
auto refiner_of(const Solution<Domain>& solution, bool is_quick,
                const std::function<void()>& on_step) {
  return Refiner<Domain::dimension, Domain::ambient_dimension>(
      Access::engine(solution), Access::state(solution), Access::data(solution.domain()).complex,
      is_quick, on_step);
}

} // namespace internal

/// Estimates the error of a solution, by solving again on a mesh with two or four times the
/// cells. That takes as many times the memory, and about five times the time.
///
/// \param solution It may have been stopped early.
/// \param on_step If given, it is called many times in the march. It may throw, to cancel it.
template <class Domain>
Error_estimate<Domain> estimate_error(const Solution<Domain>& solution,
                                      const std::function<void()>& on_step = {}) {
  auto refiner = internal::refiner_of(solution, true, on_step);
  refiner.compare(std::numeric_limits<std::size_t>::max());
  return internal::Access::make<Error_estimate<Domain>>(
      solution, refiner.errors(internal::threshold::error_per_gap));
}

/// Solves the same problem to a tolerance. It splits the cells where the error arises, round after
/// round, in a mesh of its own. The domain, and what the weight is told of a place, stay the same.
///
/// \param solution The first round's. If it was stopped early, so is the result.
/// \param tolerance The largest estimated error to accept, as a share of the highest value.
/// \param options The limit on size, and observers.
/// \throws Option_error if the tolerance is not positive.
template <class Domain>
Refinement<Domain> refine(const Solution<Domain>& solution, double tolerance,
                          const Refinement_options<Domain>& options = {}) {
  if (!(tolerance > 0))
    throw Option_error("the tolerance " + internal::text(tolerance) + " is not positive");
  auto refiner = internal::refiner_of(solution, false, options.on_step);
  Refinement_round round{0, refiner.number_of_vertices()};
  bool is_within = false;
  for (bool has_room = refiner.compare(options.max_vertices); has_room;) {
    const double error = refiner.largest_error(), highest = refiner.highest_value();
    round = {round.number + 1, refiner.number_of_vertices(), error == 0 ? 0 : error / highest};
    if (options.on_round)
      options.on_round(round);
    is_within = round.error <= tolerance && refiner.is_decided();
    has_room = !is_within && refiner.refine(tolerance * highest, options.max_vertices);
  }
  auto [engine, state] = refiner.answer();
  const Solution<Domain> best =
      round.number == 0
          ? solution
          : internal::Access::make<Solution<Domain>>(solution.domain(), engine, state);
  return {best,
          internal::Access::make<Error_estimate<Domain>>(best, refiner.errors(refiner.remainder)),
          round, is_within};
}

} // namespace CGAL::Ordered_upwind

#endif
