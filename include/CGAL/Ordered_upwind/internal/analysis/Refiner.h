// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ANALYSIS_REFINER_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ANALYSIS_REFINER_H

#include <CGAL/Ordered_upwind/internal/analysis/error_sources.h>
#include <CGAL/Ordered_upwind/internal/engine/Refined_engine.h>
#include <CGAL/Ordered_upwind/internal/engine/Stage.h>
#include <CGAL/Ordered_upwind/internal/mesh/Bisection.h>
#include <CGAL/Ordered_upwind/internal/support/memory.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Estimates the error of a march from another on a finer mesh, and refines where it arises.
///
/// It holds a coarse stage and, after `compare()`, a fine one, in which all its cells are split. A
/// gap is the coarse value at a vertex less the fine one.
template <int K, int N>
class Refiner {
public:
  /// \param is_quick whether it is for one estimate, and not for a tolerance
  Refiner(std::shared_ptr<const Engine<K, N>> engine,
          std::shared_ptr<const March_state<K, N>> state, const Complex<K, N>& mesh, bool is_quick,
          const std::function<void()>& on_step)
      : root_{std::make_shared<const Subdivision<K, N>>(mesh), std::move(engine), state},
        coarse_(root_), asked_(std::move(state)), is_quick_(is_quick) {
    if (const auto* refined = dynamic_cast<const Refined_engine<K, N>*>(root_.engine.get())) {
      coarse_ = refined->fine;
      root_ = Stage<K, N>(refined->root);
    }
    fine_ = coarse_;
    if (on_step)
      watch_.accept = [on_step, count = 0U](Index) mutable {
        if (++count % vertices_per_step == 0)
          on_step();
        return true;
      };
  }

  /// \returns false, and does nothing, if the finer mesh would have more vertices than allowed
  bool compare(std::size_t max_vertices) {
    const Complex<K, N>& mesh = coarse_.mesh();
    const Bisection<K, N> bisection = bisect(std::vector<bool>(mesh.cells.size(), true));
    if (mesh.points.size() + bisection.edges.size() > max_vertices)
      return false;
    fine_ = solve(bisection);
    growth_ =
        static_cast<double>(fine_.mesh().points.size()) / static_cast<double>(mesh.points.size());
    find_gaps();
    return true;
  }

  /// Splits the cells that are most to blame for errors above `limit`, and compares again.
  /// \returns false, and does nothing, if there is no room for that
  bool refine(double limit, std::size_t max_vertices) {
    // If the blame falls in the wrong places, splitting all cells still converges.
    if (2 * largest_error() < milestone_) {
      milestone_ = largest_error();
      idle_rounds_ = 0;
    } else if (++idle_rounds_ >= threshold::idle_rounds) {
      idle_rounds_ = 0;
      return go_on_from(fine_, max_vertices);
    }
    const Complex<K, N>& mesh = coarse_.mesh();
    std::vector<Index> worst = culprits(
        blame(*coarse_.state, gaps_, judged(), threshold::aimed_share * limit / remainder));
    worst.insert(worst.begin(), undecided_.begin(), undecided_.end());
    if (worst.empty())
      return go_on_from(fine_, max_vertices);
    const double room =
        static_cast<double>(max_vertices) / static_cast<double>(number_of_vertices());
    for (; !worst.empty(); worst.resize(worst.size() / 2)) {
      std::vector<bool> is_chosen(mesh.cells.size());
      for (const Index vertex : worst)
        for (const Index cell : mesh.stars[vertex])
          is_chosen[cell] = true;
      const Bisection<K, N> bisection = bisect(is_chosen);
      const auto size = static_cast<double>(mesh.points.size() + bisection.edges.size());
      if (growth_ * size > static_cast<double>(max_vertices)) {
        if (room < 1 + threshold::least_growth)
          return false;
        continue;
      }
      // Where nearly all is split, the march that has been made will do.
      const bool is_near_whole =
          size > threshold::nearly_all * static_cast<double>(fine_.mesh().points.size());
      if (go_on_from(is_near_whole ? fine_ : solve(bisection), max_vertices))
        return true;
    }
    return false;
  }

  /// For each of the user's vertices; infinite if just one of the stages reaches it.
  std::vector<double> errors(double factor) const {
    std::vector<double> result(root_.mesh().points.size());
    for (Index vertex = 0; vertex < result.size(); ++vertex)
      result[vertex] = gaps_.empty() ? infinity : factor * std::abs(gaps_[vertex]);
    for (const Index vertex : undecided_)
      if (vertex < result.size())
        result[vertex] = infinity;
    return result;
  }

  /// Whether a split halves all the edges of a cell. In a tetrahedron that would add too many
  /// cells.
  static constexpr bool is_thorough = K == 2;
  /// The error of the fine stage, as a multiple of its gap to the coarse one. Halving all edges
  /// halves an error of first order, so what remains then equals the gap.
  static constexpr double remainder = is_thorough ? 1 : threshold::error_per_gap - 1;

  /// The largest error of the fine stage, among the vertices that are judged.
  double largest_error() const {
    double largest = 0;
    for (std::size_t vertex = 0; vertex < judged(); ++vertex)
      largest = std::max(largest, std::abs(gaps_[vertex]));
    return gaps_.empty() ? infinity : remainder * largest;
  }

  /// Whether the two stages reach the same of the user's vertices.
  bool is_decided() const {
    return undecided_.empty() || undecided_.front() >= root_.mesh().points.size();
  }

  double highest_value() const { return highest_; }
  std::size_t number_of_vertices() const { return fine_.mesh().points.size(); }

  /// The fine stage, as the user's mesh sees it.
  std::pair<std::shared_ptr<const Engine<K, N>>, std::shared_ptr<const March_state<K, N>>>
  answer() const {
    const auto engine = std::make_shared<const Refined_engine<K, N>>(root_, fine_);
    // A march that was stopped at a site, or by a visitor, shows only the vertices that it reached.
    const bool shows_all = asked_->has_run_out || asked_->max_value < infinity;
    return {engine, engine->coarse_state(
                        [&](Index vertex) { return shows_all || asked_->is_reached(vertex); })};
  }

private:
  /// Well under a second of the slowest marches.
  static constexpr unsigned vertices_per_step = 1024;

  Bisection<K, N> bisect(const std::vector<bool>& is_chosen) const {
    return {coarse_.mesh(), is_chosen, is_thorough && !is_quick_};
  }

  Stage<K, N> solve(const Bisection<K, N>& bisection) const {
    return next_stage(root_, coarse_, bisection, horizon(), static_cast<Index>(most_judged()),
                      is_quick_, watch_);
  }

  bool go_on_from(Stage<K, N> stage, std::size_t max_vertices) {
    std::swap(coarse_, stage);
    const bool has_room = compare(max_vertices);
    if (!has_room)
      coarse_ = std::move(stage);
    return has_room;
  }

  /// How many of the first vertices have their errors held to the tolerance.
  std::size_t most_judged() const {
    return std::max(root_.mesh().points.size(), threshold::fewest_judged);
  }

  std::size_t judged() const { return std::min(gaps_.size(), most_judged()); }

  bool is_whole() const { return asked_->has_run_out && asked_->max_value == infinity; }

  /// The value up to which errors matter, after a march that was stopped early.
  double reach() const {
    if (is_whole() || asked_->max_value < infinity)
      return asked_->max_value;
    double highest = -infinity;
    for (const Index vertex : asked_->accepted())
      highest = std::max(highest, value(fine_, vertex));
    return highest;
  }

  /// Later marches go further, since their values may be higher.
  double horizon() const {
    double lowest = infinity;
    for (const auto& piece : root_.state->set.pieces)
      lowest = std::min(lowest, *std::min_element(piece.values.begin(), piece.values.end()));
    const double highest = std::max(reach(), lowest);
    return highest + threshold::margin_of_reach * (highest - lowest);
  }

  /// The value at a vertex or, if the march ended before it, the least that it can be.
  static double value(const Stage<K, N>& stage, Index vertex) {
    if (stage.state->is_accepted(vertex))
      return (*stage.state)[vertex].value;
    return stage.state->has_run_out ? infinity : stage.state->max_value;
  }

  void find_gaps() {
    const double limit = reach();
    gaps_.assign(coarse_.mesh().points.size(), 0);
    undecided_.clear();
    highest_ = 0;
    for (Index vertex = 0; vertex < gaps_.size(); ++vertex) {
      const double before = value(coarse_, vertex), after = value(fine_, vertex);
      const bool is_known = coarse_.state->is_accepted(vertex) || coarse_.state->has_run_out;
      if (!is_known || std::min(before, after) > limit || std::min(before, after) == infinity)
        continue;
      if (std::max(before, after) == infinity) {
        undecided_.push_back(vertex);
      } else {
        gaps_[vertex] = before - after;
        highest_ = std::max(highest_, std::abs(after));
      }
    }
  }

  Stage<K, N> root_, coarse_, fine_;
  std::shared_ptr<const March_state<K, N>> asked_; // the user's, which says how far to go
  bool is_quick_;
  Watch watch_;
  std::vector<double> gaps_; // at the vertices of the coarse stage
  std::vector<Index> undecided_;
  double highest_ = 0, growth_ = 1, milestone_ = infinity;
  int idle_rounds_ = 0; // since the error last halved, and passed that milestone
};

} // namespace CGAL::Ordered_upwind::internal

#endif
