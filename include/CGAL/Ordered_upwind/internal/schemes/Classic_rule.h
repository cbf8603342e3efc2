// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_CLASSIC_RULE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_CLASSIC_RULE_H

#include <CGAL/Ordered_upwind/internal/front/March_state.h>
#include <CGAL/Ordered_upwind/internal/front/Step.h>
#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/medium/sample_weight.h>
#include <CGAL/Ordered_upwind/internal/mesh/longest_edge.h>
#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>
#include <CGAL/Ordered_upwind/internal/schemes/March.h>
#include <CGAL/Ordered_upwind/internal/support/Bucket_grid.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>
#include <CGAL/Ordered_upwind/internal/update/Front_view.h>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Steps 2, 3, 5 and 6 as the paper has them.
///
/// The accepted front AF is kept as the cells that have both accepted and other vertices; each
/// stands for the face of its accepted ones. Three things go beyond the paper, and change nothing
/// where its assumptions hold: a step must not cross a wall, it pays for the cells that it crosses
/// if they are much dearer than the vertex's own, and separate points of the set span no face.
template <int K>
class Classic_rule {
public:
  template <class Profile>
  Classic_rule(const Complex<K, K>& mesh, const Medium<K, K, Profile>& medium)
      : h_max_(longest_edge(mesh)), radius_(anisotropy(mesh, medium) * h_max_),
        front_cells_(empty_grid(mesh)), considered_(front_cells_) {}

  template <class Profile>
  void start(March<K, K, Profile>& march) {
    // Step 2. A part of the set that lies between vertices offers them straight steps instead.
    std::vector<Index> nearby;
    for (const auto& piece : march.state.set.pieces)
      for (int j = 0; j < piece.size; ++j) {
        const auto& corners = march.mesh.cells[piece.cell].corners;
        const Spot<K> spot(corners, piece.corners[j]);
        if (spot.size > 1)
          nearby.insert(nearby.end(), corners.begin(), corners.end());
        else if (!march.is_accepted(spot.vertices[0]))
          accept_on_set(march, spot.vertices[0]);
      }
    // Step 3.
    for (const Index vertex : march.state.accepted())
      consider_far_neighbors(march, vertex);
    for (const Index vertex : nearby)
      if (!march.is_accepted(vertex)) {
        if (march.state.is_far(vertex))
          considered_.insert(march.mesh.points[vertex], vertex);
        march.propose(vertex, march.step_to_set(vertex));
      }
  }

  template <class March>
  bool settle(March&, Index, double) const {
    return true;
  }

  /// Step 5.
  template <class March>
  void consider_neighbors(March& march, Index vertex) {
    extend_front(march, vertex);
    consider_far_neighbors(march, vertex);
  }

  /// Step 6.
  template <class March>
  void update_considered(March& march, Index accepted) {
    const auto& mesh = march.mesh;
    faces_.clear();
    for (const Index cell : mesh.stars[accepted])
      if (const Mask face = accepted_corners(march, cell); face != first_bits(K + 1))
        faces_.emplace_back(cell, face);
    considered_.visit_near(mesh.points[accepted], [&](Index vertex) {
      if (march.is_accepted(vertex))
        return false;
      if (!march.state.is_far(vertex) && is_in_reach(mesh, vertex, accepted))
        update(march, vertex, march.state[vertex].value);
      return true;
    });
  }

private:
  Bucket_grid<K> empty_grid(const Complex<K, K>& mesh) const {
    double reach = std::max(radius_ + h_max_, 1e-200);
    for (const Vector<K>& point : mesh.points)
      reach = std::max(reach, 1e-6 * (point - mesh.points[0]).cwiseAbs().maxCoeff());
    return {mesh.points[0], reach};
  }

  /// Whether a face at `corner` can be in the near front of `vertex`.
  bool is_in_reach(const Complex<K, K>& mesh, Index vertex, Index corner) const {
    return (mesh.points[corner] - mesh.points[vertex]).squaredNorm() <=
           (radius_ + h_max_) * (radius_ + h_max_);
  }

  template <class March>
  static Mask accepted_corners(const March& march, Index cell) {
    Mask mask = 0;
    for (int i = 0; i <= K; ++i)
      mask |= march.is_accepted(march.mesh.cells[cell].corners[i]) ? bit(i) : 0;
    return mask;
  }

  template <class March>
  void accept_on_set(March& march, Index vertex) {
    march.state.store(vertex, march.step_to_set(vertex));
    march.accept(vertex);
    extend_front(march, vertex);
  }

  /// Lists the cells of which this is the first accepted vertex, under that vertex's position.
  template <class March>
  void extend_front(const March& march, Index vertex) {
    for (const Index cell : march.mesh.stars[vertex]) {
      const auto& corners = march.mesh.cells[cell].corners;
      if (std::none_of(corners.begin(), corners.end(),
                       [&](Index other) { return other != vertex && march.is_accepted(other); }))
        front_cells_.insert(march.mesh.points[vertex], cell);
    }
  }

  template <class March>
  void consider_far_neighbors(March& march, Index accepted) {
    for (const Index vertex : march.neighbors(accepted)) {
      if (march.is_accepted(vertex))
        check_compatibility(march, vertex, accepted);
      if (!march.state.is_far(vertex))
        continue;
      // A vertex is Considered only over an open edge, which a path can then fall back on.
      const Step<K, K> edge =
          march.medium.is_uniform() ? Step<K, K>() : march.step_along_edge(vertex);
      if (!march.medium.is_uniform() && edge.value == infinity)
        continue;
      faces_.clear();
      front_cells_.visit_near(march.mesh.points[vertex], [&](Index cell) {
        const Mask face = accepted_corners(march, cell);
        if (face == first_bits(K + 1))
          return false;
        const int corner = nearest_corner(Numbers<K + 1>{}, face);
        if (is_in_reach(march.mesh, vertex, march.mesh.cells[cell].corners[corner]))
          faces_.emplace_back(cell, face);
        return true;
      });
      update(march, vertex, infinity);
      if (march.state.is_far(vertex))
        march.propose(vertex, march.step_along_edge(vertex));
      considered_.insert(march.mesh.points[vertex], vertex);
    }
  }

  /// The paper keeps q on the set, which is the least cost only under P1.
  template <class March>
  static void check_compatibility(March& march, Index on_set, Index neighbor) {
    const auto& state = march.state;
    if (!state[on_set].is_on_set() || state[on_set].value <= state[neighbor].value ||
        !state.warnings.empty())
      return;
    const Step<K, K>& step = march.step_along_edge(on_set);
    if (step.value + threshold::incompatible_exit * step.cost < state[on_set].value)
      march.state.warnings.push_back(
          "the exit cost at " + text(march.mesh.points[on_set]) +
          " is more than the cost of travel to another part of the set (P1 fails); the classic "
          "scheme keeps it there, and the guided scheme does not");
  }

  /// The update formula, over `faces_`, for a vertex whose value so far is `bound`.
  template <class Profile>
  void update(March<K, K, Profile>& march, Index vertex, double bound) {
    const auto& medium = march.medium;
    auto& updates = march.search.updates;
    updates.begin(Spot<K>(vertex), march.number_accepted());
    const Atlas<K, K>& atlas = updates.view.atlas;
    typename Medium<K, K, Profile>::Scratch scratch;
    const Chart<K, K> start = atlas.chart(march.mesh.cell_at(atlas.origin(), atlas.origin()));
    const Profile* profile = medium.at(atlas, start, atlas.origin().in(start.vertices), scratch);
    const bool is_by_cell = medium.has_materials() || profile == nullptr;

    offers_.clear();
    for (const auto& [cell, face] : faces_) {
      Chart<K, K> chart = atlas.chart(cell);
      const int open = nearest_corner(Numbers<K + 1>{}, ~face);
      chart.face_away_from(open);
      const Mask usable = (face & first_bits(K)) | (has(face, K) ? bit(open) : 0);
      if (is_by_cell && !(profile = medium.at(atlas, chart, at_centre<K + 1>(), scratch)))
        continue;
      if (is_joined(updates.view, chart, usable))
        add_offer(march.state, *profile, chart, usable, bound);
      else
        for (int j = 0; j < K; ++j)
          if (has(usable, j))
            add_offer(march.state, *profile, chart, bit(j), bound);
    }
    // Only the best offer that proves good needs its way walked.
    Step<K, K> best;
    best.value = bound;
    for (auto end = offers_.end(); end != offers_.begin();) {
      std::iter_swap(std::min_element(offers_.begin(), end), end - 1);
      const Offer& offer = *--end;
      if (!(offer.value < best.value))
        break;
      if (const Step<K, K> step = verify(march, start, offer, is_by_cell); step.value < best.value)
        best = step;
    }
    if (best.value < bound)
      march.propose(vertex, best);
  }

  /// Whether the corners may be interpolated between.
  template <class View>
  static bool is_joined(const View& view, const Chart<K, K>& chart, Mask usable) {
    Mask on_set = 0;
    for (int j = 0; j < K; ++j)
      on_set |= has(usable, j) && view.state[chart.vertices[j]].is_on_set() ? bit(j) : 0;
    if (has_several(on_set))
      for (const auto& piece : view.state.set.pieces_in(chart.cell))
        if (view.state.set.parts[piece.part].point)
          return false;
    const Mask corners = usable & ~on_set;
    return !view.is_chord(chart, corners) &&
           !(view.medium.has_materials() && hides_slow_material(view, chart, corners));
  }

  /// Whether the front came to these corners round a much slower cell behind them, so that the
  /// value between them is far above theirs. An edge in a volume takes both of the facet's cells.
  template <class Profile>
  static bool hides_slow_material(const Front_view<K, K, Profile>& view, Chart<K, K> chart,
                                  Mask faster) {
    const auto compare = [&] {
      typename Medium<K, K, Profile>::Scratch scratch;
      const Profile* profile = view.medium.at(view.atlas, chart, at_centre<K + 1>(), scratch);
      for (int j = 0; profile != nullptr && j < K; ++j)
        if (has(faster, j))
          if (const Record<K>& record = view.state[chart.vertices[j]];
              (*profile)(record.direction) <=
              -threshold::classic_slow_material * record.gradient.dot(record.direction))
            faster &= ~bit(j);
    };
    if (has_several(faster) && faster != first_bits(K))
      compare();
    if (!has_several(faster) || !view.atlas.cross(chart, chart.points[0]))
      return false;
    compare();
    return has_several(faster);
  }

  struct Offer {
    double value, cost;
    Vector<K> step, gradient;
    Spot<K> foot;
    Index cell;

    bool operator<(const Offer& other) const { return value < other.value; }
  };

  template <class Profile>
  void add_offer(const March_state<K, K>& state, const Profile& profile, const Chart<K, K>& chart,
                 Mask usable, double bound) {
    const Tuple<Vector<K>, K> points = chart.facet();
    Numbers<K> values{};
    for (int j = 0; j < K; ++j)
      values[j] = has(usable, j) ? state[chart.vertices[j]].value : 0;
    const Numbers<K> z = facet_minimum(profile, points, values, usable);
    const Vector<K> step = combine(points, z);
    const double cost = profile(step), value = combine(values, z) + cost;
    if (!(value < bound))
      return;
    const double square = radius_ * radius_ * (1 + tolerance::position);
    if (step.squaredNorm() <= square ||
        combine(points, nearest_on_face(points, usable)).squaredNorm() <= square)
      offers_.push_back({value, cost, step,
                         step.isZero(0) ? step : Vector<K>(-profile_gradient(profile, step)),
                         Spot<K>(chart.vertices, z), chart.cell});
  }

  /// The step of an offer, at its true cost; infinite if a wall is in the way.
  template <class Profile>
  Step<K, K> verify(March<K, K, Profile>& march, const Chart<K, K>& start, const Offer& offer,
                    bool is_by_cell) const {
    auto& updates = march.search.updates;
    const Atlas<K, K>& atlas = updates.view.atlas;
    const bool is_own = atlas.origin().lies_in(march.mesh.cells[offer.cell].corners);
    Step<K, K> step;
    if (!updates.strip.walk(atlas, is_own ? atlas.chart(offer.cell) : start, offer.step,
                            offer.foot))
      return step;
    const Index nearest = offer.foot.vertices[nearest_corner(offer.foot.coordinates)];
    static_cast<Record<K>&>(step) = march.state[nearest];
    step.cost = offer.cost;
    if (!offer.step.isZero(0)) {
      step.gradient = offer.gradient;
      step.direction = offer.step.normalized();
      step.anchor = none;
      if (!march.medium.is_uniform())
        if (const double walked = updates.strip.cost(march.medium, atlas, offer.step, offer.cost);
            is_by_cell ||
            walked > offer.cost * (1 + threshold::classic_detour * h_max_ / offer.step.norm()))
          step.cost = walked;
    }
    step.value = step.cost == offer.cost ? offer.value : offer.value - offer.cost + step.cost;
    step.foot = offer.foot;
    return step;
  }

  double h_max_, radius_;
  Bucket_grid<K> front_cells_, considered_;
  std::vector<std::pair<Index, Mask>> faces_;
  std::vector<Offer> offers_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
