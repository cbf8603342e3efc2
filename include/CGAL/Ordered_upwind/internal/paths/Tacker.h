// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PATHS_TACKER_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PATHS_TACKER_H

#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/paths/Zigzag.h>
#include <CGAL/Ordered_upwind/internal/support/text.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The length of all tacks but the longest by which a leg is made good. It is 0 if the leg's own
/// direction can be held.
template <int K, int N>
double need_of_tacks(Leg_costs<K, N>& costs, const typename Route<K>::Leg& leg) {
  const Chart<K, N> chart = costs.chart(leg.cell);
  const Numbers<K + 1> from = leg.from.in(chart.vertices), to = leg.to.in(chart.vertices);
  const Vector<K> step = combine(chart.points, to) - combine(chart.points, from);
  const double noise = tolerance::inside * chart.size();
  double sum = 0, longest = 0;
  if (step.norm() > noise)
    for (const Vector<K>& part : costs.tacks(chart, blend(from, to, 0.5), step)) {
      sum += part.norm();
      longest = std::max(longest, part.norm());
    }
  return sum - longest > noise ? sum - longest : 0;
}

template <int K, int N>
bool needs_tacks(Leg_costs<K, N>& costs, const Route<K>& route) {
  return std::any_of(route.legs.begin(), route.legs.end(),
                     [&](const auto& leg) { return need_of_tacks(costs, leg) > 0; });
}

/// Lays zigzags along a course. Each begins and ends on it, and is as long as it can be while it
/// stays within the width, meets no wall and costs hardly more. Where it can, it begins on the
/// heading on which the last one ended, which saves a turn.
template <int K, int N>
class Tacker {
  using Legs = typename Zigzag<K, N>::Legs;

public:
  Tacker(Leg_costs<K, N>& costs, Route<K> course, double width)
      : costs_(costs), course_(std::move(course)), width_(width), zigzag_(costs) {
    points_.push_back(costs.mesh.point(course_.legs.front().from));
    for (const auto& leg : course_.legs) {
      points_.push_back(costs.mesh.point(leg.to));
      lengths_.push_back(lengths_.back() + (points_.back() - points_.end()[-2]).norm());
      course_costs_.push_back(course_costs_.back() + leg.cost);
      needs_.push_back(needs_.back() + need_of_tacks(costs, leg));
    }
    reserve_ = threshold::tacking_excess * course_costs_.back();
    if (lengths_.back() > threshold::most_zigzags * width)
      throw Option_error("the width " + text(width) + " is too small for tacks along a course of " +
                         "length " + text(lengths_.back()));
  }

  /// Its `part` is `none` if there is a place where no zigzag fits.
  Route<K> route() {
    Route<K> result{{}, course_.part, course_.exit_cost};
    Vector<N> heading = Vector<N>::UnitX();
    for (int count = 0; here_.leg < course_.legs.size();) {
      auto rest = course_.legs[here_.leg];
      rest.from = spot_at(here_);
      rest.cost *= 1 - here_.share;
      Piece piece{{rest}, {here_.leg + 1, 0}};
      if (need_of_tacks(costs_, rest) > 0) {
        Piece tacks = next_piece(heading);
        if (++count > 4 * threshold::most_zigzags || (tacks.legs.empty() && !can_be_held(rest)))
          return {};
        if (!tacks.legs.empty())
          piece = std::move(tacks);
      }
      reserve_ += (1 + threshold::tacking_excess) * course_cost(piece.end);
      for (const auto& leg : piece.legs)
        reserve_ -= leg.cost;
      result.legs.insert(result.legs.end(), piece.legs.begin(), piece.legs.end());
      here_ = piece.end;
      heading = costs_.sign() * (costs_.mesh.point(result.legs.back().to) -
                                 costs_.mesh.point(result.legs.back().from));
    }
    return result;
  }

private:
  /// A point of the course, a `share` of the way along a leg. The end is `{legs.size(), 0}`.
  struct Mark {
    std::size_t leg = 0;
    double share = 0;
  };

  struct Piece {
    Legs legs;
    Mark end;
  };

  static double read(const std::vector<double>& totals, const Mark& mark) {
    return mark.share == 0
               ? totals[mark.leg]
               : totals[mark.leg] + mark.share * (totals[mark.leg + 1] - totals[mark.leg]);
  }

  double progress(const Mark& end) const { return read(lengths_, end) - read(lengths_, here_); }

  double course_cost(const Mark& end) const {
    return read(course_costs_, end) - read(course_costs_, here_);
  }

  /// What a piece may cost beyond its course: a share of what the course costs, and a part of the
  /// reserve in proportion to its need of tacks.
  double allowance(const Mark& end) const {
    const double before = read(needs_, here_), rest = needs_.back() - before;
    const double share = rest > 0 ? (read(needs_, end) - before) / rest : 0;
    return threshold::tacking_excess * course_cost(end) + std::max(0.0, reserve_) * share;
  }

  Mark ahead(double length) const {
    length += read(lengths_, here_);
    const auto leg = static_cast<std::size_t>(
        std::upper_bound(lengths_.begin() + 1, lengths_.end(), length) - lengths_.begin() - 1);
    return {leg, leg == course_.legs.size()
                     ? 0
                     : (length - lengths_[leg]) / (lengths_[leg + 1] - lengths_[leg])};
  }

  Spot<K> spot_at(const Mark& mark) const {
    return mark.leg == course_.legs.size()
               ? course_.legs.back().to
               : blend(course_.legs[mark.leg].from, course_.legs[mark.leg].to, mark.share);
  }

  /// Where the headings turn within a cell, a straight leg may miss them by a little.
  bool can_be_held(const typename Route<K>::Leg& leg) const {
    const double length = (costs_.mesh.point(leg.to) - costs_.mesh.point(leg.from)).norm();
    return need_of_tacks(costs_, leg) <=
           (costs_.nature.varies_in_cells ? threshold::pinch * length : 0);
  }

  /// The next zigzag. One that is thrifty keeps to its allowance, and may span many legs of the
  /// course. If none fits, the rest of the current leg gets one, whatever that costs.
  Piece next_piece(const Vector<N>& heading) {
    const Mark leg_end{here_.leg + 1, 0};
    for (const bool is_thrifty : {true, false}) {
      const Mark last = is_thrifty ? Mark{course_.legs.size(), 0} : leg_end;
      const double least = is_thrifty ? progress(leg_end) : tolerance::inside * progress(leg_end);
      Piece piece = longest(heading, last, least, is_thrifty);
      Piece turned = longest(-heading, last, least, is_thrifty);
      if (progress(turned.end) > 2 * progress(piece.end))
        return turned;
      if (!piece.legs.empty())
        return piece;
    }
    return {};
  }

  /// It tries the course up to `last`, then half of that and so on, and bisects above the first
  /// that fits.
  Piece longest(const Vector<N>& heading, const Mark& last, double least, bool is_thrifty) {
    Piece best{{}, here_};
    const auto fits = [&](const Mark& end) {
      Legs legs = join(end, heading, is_thrifty ? course_cost(end) + allowance(end) : infinity);
      if (legs.empty())
        return false;
      best = {std::move(legs), end};
      return true;
    };
    if (fits(last))
      return best;
    double high = progress(last), low = high / 2;
    for (; low > least && !fits(ahead(low)); low /= 2)
      high = low;
    for (int i = 0; i < threshold::halvings_per_zigzag && !best.legs.empty(); ++i) {
      const double middle = (low + high) / 2;
      (fits(ahead(middle)) ? low : high) = middle;
    }
    return best;
  }

  /// \param left what the legs may cost
  Legs join(const Mark& end, const Vector<N>& heading, double left) {
    // The first shots may stray a little further than the last.
    Legs legs =
        zigzag_.join(spot_at(here_), course_.legs[here_.leg].cell, spot_at(end), heading,
                     [&](const Vector<N>& point) { return is_near(point, end, 2 * width_); });
    if (!std::all_of(legs.begin(), legs.end(), [&](const auto& leg) {
          return is_near(costs_.mesh.point(leg.to), end, width_);
        }))
      return {};
    for (auto& leg : legs) {
      const Joint<K> joint = costs_.leg(leg.from, leg.to, leg.cell);
      leg.cell = joint.cell;
      left -= leg.cost = joint.cost;
      if (!(left >= 0) || !can_be_held(leg))
        return {};
    }
    return legs;
  }

  /// Whether a point is that close to the course up to `end`. The leg that served last is tried
  /// first.
  bool is_near(const Vector<N>& point, const Mark& end, double distance) {
    const std::size_t count = std::min(end.leg + 1, course_.legs.size()) - here_.leg;
    for (std::size_t tries = 0; tries < count; ++tries, ++last_hit_) {
      const std::size_t leg = here_.leg + (last_hit_ %= count);
      const Tuple<Vector<N>, 2> ends{{points_[leg] - point, points_[leg + 1] - point}};
      if (combine(ends, nearest_to_origin(ends)).norm() <= distance)
        return true;
    }
    return false;
  }

  Leg_costs<K, N>& costs_;
  Route<K> course_;
  double width_;
  Zigzag<K, N> zigzag_;
  std::vector<Vector<N>> points_;
  std::vector<double> lengths_{0}, course_costs_{0}, needs_{0}; // of the course, up to each point
  Mark here_;
  double reserve_ = 0;       // what the tacks may still cost beyond the course
  std::size_t last_hit_ = 0; // the leg, counted from `here_`, at which `is_near()` last succeeded
};

} // namespace CGAL::Ordered_upwind::internal

#endif
