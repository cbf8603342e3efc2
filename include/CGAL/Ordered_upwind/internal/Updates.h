#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATES_H

#include <CGAL/Ordered_upwind/internal/Facet.h>
#include <CGAL/Ordered_upwind/internal/Front_view.h>
#include <CGAL/Ordered_upwind/internal/Interpolant.h>
#include <CGAL/Ordered_upwind/internal/Minimum.h>
#include <CGAL/Ordered_upwind/internal/Strip.h>
#include <CGAL/Ordered_upwind/internal/quadratic_minimum.h>

#include <cmath>

namespace CGAL::Ordered_upwind::internal {

/// What a facet or a piece of the set offered, and where to look next.
template <int K>
struct Lead {
  double value = infinity;            ///< infinite if the way to it was not free
  Vector<K> step = Vector<K>::Zero(); ///< to its minimiser
  Vector<K> next = Vector<K>::Zero(); ///< a better aim, or zero
  bool is_rough_aim = false;          ///< `next` is `step`, to be weighed again at its own middle

  bool has_next() const { return !next.isZero(0); }
};

/// Updates one origin from facets, vertices and pieces of the set, and keeps the best step.
template <int K, int N, class Profile>
class Updates {
public:
  using Piece = typename Target<K, N>::Piece;

  Front_view<K, N, Profile> view;
  Step<K, N> best;
  Strip<K, N> best_strip; ///< of `best`, if `keeps_strips`
  Strip<K, N> strip;      ///< of the ray in hand, if `needs_strips()`
  bool keeps_strips = false;
  double slack = 0; ///< a new step is taken even if it is dearer by this much

  Updates(const Front_view<K, N, Profile>& front_view, int order)
      : view(front_view), order_(order) {}

  bool needs_strips() const { return K < N || keeps_strips || !view.medium.is_uniform(); }

  void begin(const Spot<K>& origin, Index limit) {
    view.atlas.set_origin(origin);
    view.limit = limit;
    best.value = infinity;
    slack = 0;
  }

  /// From the facet of `chart`, which a ray from `start` has reached at `hit`, through `strip`.
  Lead<K> from_facet(const Chart<K, N>& start, const Chart<K, N>& chart, const Numbers<K>& hit,
                     Mask usable) {
    // A step to a facet of the origin's own cell lies in that cell, whatever the ray grazed.
    if (needs_strips() && view.atlas.origin().lies_in(chart.vertices))
      strip.walk(view.atlas, chart, Vector<K>::Zero(), Spot<K>(chart.vertices, hit));
    const Local_weight<K, N, Profile> weight(view.medium, view.atlas, strip,
                                             combine(chart.points, hit));
    if (weight.profile == nullptr)
      return {};
    const int nearest = nearest_corner(hit);
    const Facet<K> facet = view.facet(chart, *weight.profile, usable, nearest);

    Tuple<Mask, K> ridges{};
    Mask on_ridges = 0;
    for (int j = 0; order_ > 1 && j < K; ++j)
      for (int k = 0; k < j; ++k)
        if (has(usable, j) && has(usable, k) &&
            facet.has_ridge(*weight.profile, j, k, view.medium.is_uniform())) {
          on_ridges |= ridges[j] |= bit(k);
          on_ridges |= ridges[k] |= bit(j);
        }
    if (on_ridges == 0)
      return from_sheet(start, chart, weight, facet, nearest, hit, usable, true);

    // Each front that meets here is carried across the whole facet, and tried on its own.
    Lead<K> lowest;
    for (int j = 0; j < K; ++j) {
      if (!has(on_ridges, j))
        continue;
      on_ridges &= ridges[j];
      Facet<K> sheet = facet;
      for (int k = 0; k < K; ++k)
        if (has(ridges[j], k) || !has(usable, k)) {
          sheet.samples[k] = facet.extend(*weight.profile, j, k);
          if (has(usable, k))
            sheet.samples[k].value = std::max(sheet.samples[k].value, facet.samples[k].value);
        }
      const bool extends = facet.samples[j].is_native;
      const Lead<K> lead =
          from_sheet(start, chart, weight, sheet, j, extends ? hit : at_corner<K>(j),
                     extends ? usable : usable & ~ridges[j], false);
      if (lead.value < lowest.value)
        lowest = lead;
    }
    return lowest;
  }

  /// Straight to corner `j` of `chart`, which is accepted.
  void from_vertex(const Chart<K, N>& start, const Chart<K, N>& chart, int j) {
    const Index vertex = chart.vertices[j];
    const Record<N>& record = view.front[vertex];
    const Vector<K>& step = chart.points[j];
    Step<K, N> candidate;
    candidate.foot = Spot<K>(vertex);
    if (!strip.walk(view.atlas, start, step, candidate.foot))
      return;
    if (step.squaredNorm() <= 1e-24 * edge_matrix(chart.points).squaredNorm()) {
      static_cast<Record<N>&>(candidate) = record; // the same point under another name
      candidate.home = K < N ? view.front.home(vertex) : chart.cell;
      if (record.value < best.value)
        keep(candidate);
      return;
    }
    const Local_weight<K, N, Profile> weight(view.medium, view.atlas, strip, step);
    if (weight.profile == nullptr)
      return;
    const Vector<K> slope = profile_gradient(*weight.profile, step);
    candidate.cost =
        strip.cost(view.medium, view.atlas, step, weight.is_rough ? 0 : slope.dot(step));
    candidate.value = record.value + candidate.cost;
    candidate.label = record.label;
    candidate.anchor = vertex;
    // In a tie, a step to a facet or to the set knows better whether this is the apex of a cone.
    if (candidate.value < best.value - 1e-10 * candidate.cost)
      offer(candidate, step, weight.pull - slope, step);
  }

  /// From a piece of the set in `chart`, which a ray from `start` has come to.
  Lead<K> from_piece(const Chart<K, N>& start, const Chart<K, N>& chart, const Piece& piece) {
    const auto& stored = view.mesh.cells[chart.cell].corners;
    Tuple<Vector<K>, K + 1> corners;
    for (int j = 0; j <= K; ++j)
      corners[j] = combine(chart.points, Spot<K>(stored, piece.corners[j]).in(chart.vertices));
    if (view.atlas.origin().lies_in(chart.vertices) && is_on_piece(chart, piece, corners))
      return {best.value};
    // A piece that fills its cell is met on one of its facets.
    Lead<K> lowest;
    for (int skipped = piece.size > K ? 0 : K; skipped <= K; ++skipped)
      if (const Lead<K> lead = from_piece_facet(start, chart, piece, corners, skipped);
          lead.value < lowest.value)
        lowest = lead;
    return lowest;
  }

private:
  using Weight = Local_weight<K, N, Profile>;

  Lead<K> from_sheet(const Chart<K, N>& start, const Chart<K, N>& chart, const Weight& weight,
                     const Facet<K>& facet, int lead, const Numbers<K>& hit, Mask usable,
                     bool has_strip) {
    const Interpolant<K, Profile> model(*weight.profile, facet, lead, order_);
    const Minimum<K, Profile> minimum(model, weight.pull, hit, usable, first_bits(K));
    Lead<K> result = lead_of(minimum);
    if (view.medium.is_uniform() && !(result.value < best.value + slack))
      return result;

    Step<K, N> candidate;
    candidate.foot = Spot<K>(chart.vertices, minimum.coordinates);
    const bool is_short = view.atlas.origin().lies_in(chart.vertices);
    if ((minimum.moved > 0 || !has_strip) && (!is_short || needs_strips()) &&
        !strip.walk(view.atlas, is_short ? chart : start, minimum.step, candidate.foot)) {
      // The minimiser is hidden. Aiming at it shows what hides it.
      return {infinity, combine(facet.points, hit), minimum.step, false};
    }
    candidate.cost = cost(weight, minimum, is_short);
    result.value = candidate.value = minimum.foot_value() + candidate.cost;

    const int nearest = nearest_corner(minimum.coordinates);
    const Sample<K>& heir = facet.samples[model.has_cone() ? lead : nearest];
    candidate.label = facet.samples[nearest].label;
    candidate.anchor = heir.is_native ? heir.anchor : none;
    Vector<K> source = heir.apex;
    if (candidate.foot.size == 1 &&
        bends_at(chart.vertices[nearest], facet.samples[nearest], minimum)) {
      candidate.anchor = chart.vertices[nearest];
      source = minimum.step;
    }
    offer(candidate, minimum.step, minimum.gradient(), source);
    return result;
  }

  Lead<K> lead_of(const Minimum<K, Profile>& minimum) const {
    if (!minimum.is_held_back() && minimum.moved > 0.1 && view.medium.varies_in_cells())
      return {minimum.value(), minimum.step, minimum.step, true};
    return {minimum.value(), minimum.step, minimum.beyond, false};
  }

  /// Whether travel turns at a vertex, which is then the apex of a new cone.
  bool bends_at(Index vertex, const Sample<K>& sample, const Minimum<K, Profile>& minimum) const {
    if (!sample.is_native)
      return true;
    if (!view.mesh.is_on_wall(vertex) && !view.is_on_jump(vertex))
      return false;
    return std::abs(minimum.cost + sample.gradient.dot(minimum.step)) > 1e-10 * minimum.cost;
  }

  double cost(const Weight& weight, const Minimum<K, Profile>& minimum, bool is_short) const {
    const bool is_known = view.medium.is_uniform()
                              ? K == N || is_short || minimum.moved == 0
                              : is_short && !weight.is_rough &&
                                    (minimum.moved <= (is_smooth<Profile> ? 0.1 : 0) ||
                                     !view.medium.varies_in_cells());
    return is_known ? minimum.cost
                    : strip.cost(view.medium, view.atlas, minimum.step,
                                 weight.is_rough ? 0 : minimum.cost);
  }

  /// Takes the step of no length if the origin is on the piece.
  bool is_on_piece(const Chart<K, N>& chart, const Piece& piece,
                   const Tuple<Vector<K>, K + 1>& corners) {
    const Numbers<K + 1> z =
        minimum_on_face(corners, Numbers<K + 1>{}, first_bits(piece.size),
                        [](const auto& points, const auto&) { return nearest_to_origin(points); });
    if (piece.size <= K && combine(corners, z).norm() > 1e-9 * chart.size())
      return false;
    const Place<N> place = view.atlas.place(chart, view.atlas.origin().in(chart.vertices));
    Step<K, N> candidate;
    candidate.value = view.front.target.exit_cost(piece.part, place);
    candidate.label = view.front.target.parts[piece.part].label;
    candidate.foot = view.atlas.origin();
    candidate.home = chart.cell;
    candidate.part = piece.part;
    strip.legs.clear();
    if (candidate.value < best.value || (candidate.value == best.value && !best.is_on_set()))
      keep(candidate);
    return true;
  }

  Lead<K> from_piece_facet(const Chart<K, N>& start, const Chart<K, N>& chart, const Piece& piece,
                           const Tuple<Vector<K>, K + 1>& corners, int skipped) {
    const Mask mask = first_bits(std::min(piece.size, K));
    Tuple<Vector<K>, K> points;
    Numbers<K> values;
    for (int j = 0; j < K; ++j) {
      points[j] = corners[j + (j >= skipped)];
      values[j] = piece.values[j + (j >= skipped)];
    }
    const auto foot_at = [&](const Numbers<K>& z) {
      Numbers<K + 1> in_cell{};
      for (int j = 0; j < K; ++j)
        for (int i = 0; i <= K; ++i)
          in_cell[i] += z[j] * piece.corners[j + (j >= skipped)][i];
      return Spot<K>(view.mesh.cells[chart.cell].corners, in_cell);
    };
    const auto walk_to = [&](const Numbers<K>& z) {
      const Vector<K> step = combine(points, z);
      return !step.isZero(0) &&
             strip.walk(view.atlas, view.atlas.origin().lies_in(chart.vertices) ? chart : start,
                        step, foot_at(z));
    };

    // Start from the nearest point; then, unless it is uniform, weigh the step that was found.
    Numbers<K> z = minimum_on_face(
        points, values, mask, [](const auto& on, const auto&) { return nearest_to_origin(on); });
    for (int round = view.medium.is_uniform() || piece.size == 1 ? 1 : 0;; ++round) {
      if (combine(points, z).isZero(0) || (!view.medium.is_uniform() && !walk_to(z)))
        return {};
      const Weight weight(view.medium, view.atlas, strip, combine(points, z));
      if (weight.profile == nullptr)
        return {};
      const Interpolant<K, Profile> model(*weight.profile, points, values);
      const Minimum<K, Profile> minimum(model, weight.pull, z, mask, mask);
      z = minimum.coordinates;
      if (round == 0 && minimum.moved > 0)
        continue;
      Lead<K> result{minimum.value(), minimum.step, minimum.beyond, false};
      if (view.medium.is_uniform() && !(result.value < best.value + slack))
        return result;
      if (!walk_to(z))
        return {};
      Step<K, N> candidate;
      candidate.foot = foot_at(z);
      candidate.part = piece.part;
      candidate.label = view.front.target.parts[piece.part].label;
      candidate.cost =
          strip.cost(view.medium, view.atlas, minimum.step, weight.is_rough ? 0 : minimum.cost);
      const Place<N> place = view.atlas.place(chart, candidate.foot.in(chart.vertices));
      result.value = candidate.value =
          view.front.target.exit_cost(piece.part, place) + candidate.cost;
      if (const int j = nearest_corner(z); z[j] == 1 && (piece.size == 1 || minimum.is_held_back()))
        candidate.anchor = candidate.foot.size == 1
                               ? candidate.foot.vertices[0]
                               : (1U << 31U) + 8 * piece.serial + static_cast<Index>(j);
      offer(candidate, minimum.step, minimum.gradient(), minimum.step);
      return result;
    }
  }

  /// Completes a step with its vectors, given in the chart, if it is the best so far.
  void offer(Step<K, N>& candidate, const Vector<K>& step, Vector<K> gradient, Vector<K> source) {
    if (!(candidate.value < best.value + slack))
      return;
    if (candidate.anchor == none)
      source.setZero();
    const Vector<K> direction = step * (1 / step.norm());
    if (view.medium.has_materials() && strip.legs.size() > 1) {
      // The gradient is that of the material at the origin.
      const auto& leg = strip.first_leg(step);
      typename Medium<K, N, Profile>::Scratch scratch;
      if (const Profile* own =
              view.medium.at(view.atlas, leg.chart, blend(leg.from, leg.to, 0.5), scratch))
        if (const Vector<K> slope = profile_gradient(*own, step);
            std::abs((slope + gradient).dot(step)) > 0.1 * slope.dot(step))
          gradient = -slope;
    }
    if constexpr (K == N) {
      candidate.gradient = gradient;
      candidate.direction = direction;
      candidate.source = source;
    } else {
      const Chart<K, N>& home = strip.first_leg(step).chart;
      candidate.home = home.cell;
      candidate.gradient = home.frame * gradient;
      candidate.direction = home.frame * direction;
      candidate.source = home.frame * source;
    }
    keep(candidate);
  }

  void keep(const Step<K, N>& candidate) {
    best = candidate;
    slack = 0;
    if (keeps_strips)
      best_strip = strip;
  }

  int order_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
