// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_DESCENT_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_DESCENT_H

#include <CGAL/Ordered_upwind/internal/geometry/Ray.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/support/inlining.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/update/Updates.h>
#include <CGAL/Ordered_upwind/internal/update/facet_updates.h>
#include <CGAL/Ordered_upwind/internal/update/set_updates.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Slides a step's end along the accepted front to a local minimum, one ray at a time.
template <int K, int N, class Profile>
class Descent {
public:
  bool is_aiming_at_set = false; ///< rays then pass every facet that is close to the set

  explicit Descent(Updates<K, N, Profile>& updates) : updates_(updates) {}

  /// Begins the search of another origin, or of another front.
  void forget() { visited_.clear(); }

  /// Aims again and again, while that lowers the value.
  /// \param last what gave the first aim, if anything did
  /// \returns false if something was in the way
  bool run(const Chart<K, N>& start, Vector<K> aim, Lead<K> last = {}) {
    bool may_retry = last.has_next(), is_free = true, is_reweighed = false;
    earlier_ = visited_.size();
    for (int shots = 0;; ++shots) {
      if (shots == threshold::rays_per_descent) {
        ++updates_.abandoned;
        break;
      }
      const Lead<K> lead = shoot(start, aim);
      updates_.slack = 0;
      if (has_merged_ && lead.value == infinity)
        break;
      is_free &= lead.value < infinity;
      if (lead.value < last.value || (is_reweighed && lead.value < infinity && !may_retry)) {
        if (!lead.has_next() || (lead.is_rough_aim && std::exchange(is_reweighed, true)))
          break;
        if (lead.is_rough_aim && updates_.best.value == lead.value)
          updates_.slack = threshold::reweighed_slack * updates_.best.cost;
        last = lead;
        aim = lead.next;
        may_retry = !lead.is_rough_aim;
      } else if (lead.value == infinity && lead.has_next() &&
                 shots < threshold::slides_per_descent) {
        aim = lead.next;
      } else if (std::exchange(may_retry, false)) { // that went too far: try half as far
        aim = 0.5 * (last.step + last.next);
        is_reweighed = false;
      } else {
        break;
      }
    }
    return is_free;
  }

private:
  /// Follows one ray to the first facet that it meets on accepted vertices, and to the pieces of
  /// the set on the way.
  CGAL_ORDERED_UPWIND_INNER_LOOP Lead<K> shoot(const Chart<K, N>& start, const Vector<K>& aim) {
    const auto& view = updates_.view;
    const bool needs_strip = updates_.needs_strips();
    updates_.strip.legs.clear();
    near_set_.clear();
    has_merged_ = false;
    Lead<K> lead;
    Ray<K, N> ray(view.atlas, start, aim);
    double dearest_edge = 0;
    int on_set = -1; // a vertex of the set that the ray runs into
    for (int count = 1; !ray.is_lost(); ++count) {
      const auto add_leg = [&] {
        if (needs_strip && ray.entry != ray.exit)
          updates_.strip.legs.push_back({ray.chart, ray.entry, ray.exit});
      };
      int close = 0; // corners near the set, which may cut the facet or lie just behind it
      for (int j = 0; j < K; ++j)
        close += view.state.is_near_set(ray.chart.vertices[j]);
      const bool is_near_set = close >= (is_aiming_at_set ? 1 : K);
      if (is_near_set)
        near_set_.push_back(ray.chart);
      if (!ray.is_at_origin()) {
        Numbers<K> hit;
        std::copy_n(ray.exit.begin(), K, hit.begin());
        const Mask usable = view.usable_corners(ray.chart);
        if (!is_near_set && (support(hit) & ~usable) == 0 &&
            !view.is_chord(ray.chart, support(hit))) {
          if (merges_at(ray.chart))
            break;
          if (count > 1) // a step within the first cell is laid out by the update
            add_leg();
          lead = from_facet(updates_, start, ray.chart, hit,
                            view.is_chord(ray.chart, usable) ? support(hit) : usable);
          break;
        }
        if (const int j = nearest_corner(hit);
            hit[j] == 1 && !has(usable, j) && view.is_accepted(ray.chart.vertices[j])) {
          on_set = j;
          on_set_chart_ = ray.chart;
        }
        if (!is_near_set && meets_singular_vertex(ray.chart))
          break;
        if (count % 8 == 0 && has_gone_too_far(ray, dearest_edge))
          break;
      }
      add_leg();
      if (!ray.advance() && !ray.is_lost()) {
        lead = meet_wall(start, ray, aim);
        break;
      }
    }
    updates_.abandoned += ray.is_lost() && !view.mesh.is_flat[ray.chart.cell];
    for (const Chart<K, N>& chart : near_set_)
      for (const auto& piece : view.state.set.pieces_in(chart.cell))
        if (const Lead<K> found = from_piece(updates_, start, chart, piece);
            found.value < lead.value)
          lead = found;
    if (on_set >= 0)
      from_vertex(updates_, start, on_set_chart_, on_set);
    return lead;
  }

  /// A descent that comes to a facet of an earlier one would go on as that one did.
  bool merges_at(const Chart<K, N>& chart) {
    const std::pair facet(chart.cell, chart.vertices[K]);
    const auto end = visited_.begin() + static_cast<std::ptrdiff_t>(earlier_);
    has_merged_ = std::find(visited_.begin(), end, facet) != end;
    visited_.push_back(facet);
    return has_merged_;
  }

  /// What comes from there is left to the nodes.
  bool meets_singular_vertex(const Chart<K, N>& chart) const {
    return std::any_of(chart.vertices.begin(), chart.vertices.end() - 1,
                       [&](Index vertex) { return updates_.view.nodes.is_singular(vertex); });
  }

  /// Values on the front differ by little more than the cost of an edge, so a much dearer step
  /// cannot be the best. This is the paper's radius of the near front, taken locally.
  CGAL_ORDERED_UPWIND_OUT_OF_LINE bool has_gone_too_far(const Ray<K, N>& ray,
                                                        double& dearest_edge) const {
    typename Medium<K, N, Profile>::Scratch scratch;
    const auto& view = updates_.view;
    const Profile* profile = view.medium.at(view.atlas, ray.chart, at_centre<K + 1>(), scratch);
    if (profile == nullptr)
      return false;
    for (int j = 0; j <= K; ++j)
      for (int k = 0; k <= K; ++k)
        if (j != k)
          dearest_edge = std::max(dearest_edge,
                                  (*profile)(Vector<K>(ray.chart.points[j] - ray.chart.points[k])));
    return (*profile)(ray.end) > threshold::longest_step * dearest_edge;
  }

  /// The accepted rim of the wall's facet may be the corner to turn at. From the wall itself,
  /// travel slides along it, which in a volume leaves a direction to choose.
  CGAL_ORDERED_UPWIND_OUT_OF_LINE Lead<K> meet_wall(const Chart<K, N>& start, const Ray<K, N>& ray,
                                                    const Vector<K>& aim) {
    Lead<K> lead;
    if (!ray.is_at_origin()) {
      const Mask usable = updates_.view.usable_corners(ray.chart);
      for (int j = 0; j < K; ++j)
        if (const Mask rim = usable & ~bit(j);
            rim != 0 && (usable == first_bits(K) || rim == usable) &&
            updates_.strip.walk(updates_.view.atlas, start,
                                combine(ray.chart.points, at_centre<K>(rim)),
                                Spot<K>(ray.chart.vertices, at_centre<K>(rim))))
          from_facet(updates_, start, ray.chart, at_centre<K>(rim), rim);
    } else if constexpr (K > 2) {
      const Matrix<K, K - 1> edges = edge_matrix(ray.chart.facet());
      const Vector<K> along =
          edges * ((edges.transpose() * edges).inverse() * (edges.transpose() * aim));
      if (along.allFinite())
        lead.next = along;
    }
    return lead;
  }

  Updates<K, N, Profile>& updates_;
  std::vector<Chart<K, N>> near_set_;
  Chart<K, N> on_set_chart_;
  std::vector<std::pair<Index, Index>> visited_; // facets, by a cell and the opposite vertex
  std::size_t earlier_ = 0;                      // of those, the ones of earlier descents
  bool has_merged_ = false;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
