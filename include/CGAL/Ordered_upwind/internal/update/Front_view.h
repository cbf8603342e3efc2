// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_FRONT_VIEW_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_FRONT_VIEW_H

#include <CGAL/Ordered_upwind/internal/front/March_state.h>
#include <CGAL/Ordered_upwind/internal/front/Step.h>
#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/geometry/frames.h>
#include <CGAL/Ordered_upwind/internal/geometry/transport.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/update/Facet.h>

#include <cmath>
#include <optional>

namespace CGAL::Ordered_upwind::internal {

/// The front as it stood at some moment of the march, seen from one origin.
template <int K, int N, class Profile>
class Front_view {
public:
  const Complex<K, N>& mesh;
  const Medium<K, N, Profile>& medium;
  const March_state<K, N>& state;
  Atlas<K, N> atlas;
  Index limit = 0; ///< the vertices of lower rank count as accepted

  Front_view(const Complex<K, N>& complex, const Medium<K, N, Profile>& weight,
             const March_state<K, N>& marched)
      : mesh(complex), medium(weight), state(marched), atlas(complex, marched.sign) {}

  bool is_accepted(Index vertex) const { return state.rank(vertex) < limit; }
  bool is_on_jump(Index vertex) const { return medium.has_materials() && state.is_on_jump(vertex); }

  /// The value at the origin, by the tangent plane at a vertex.
  double promise(Index vertex) const {
    return state[vertex].value - state[vertex].gradient.dot(atlas.offset(vertex));
  }

  /// The corners of the chart's facet that may be interpolated. Those on the set may not: two of
  /// them need not have the set between them, and where they do, a ray goes on to find its piece.
  Mask usable_corners(const Chart<K, N>& chart) const {
    Mask mask = 0;
    for (int j = 0; j < K; ++j)
      if (is_accepted(chart.vertices[j]) && !state[chart.vertices[j]].is_on_set())
        mask |= bit(j);
    return mask;
  }

  /// Whether the value between these corners may be far above theirs, because the front did not
  /// come through the facet but round it: a wall or a slower material lies behind.
  bool is_chord(const Chart<K, N>& chart, Mask corners) const {
    if (!has_several(corners))
      return false;
    if (corners == first_bits(K) && mesh.is_on_wall(chart.vertices[0]))
      if (const Index beyond = mesh.beyond(chart.cell, chart.vertices[K]);
          !is_cell(beyond) && beyond != junction)
        return true;
    return medium.has_materials() && hides_slow_material(chart, corners);
  }

  /// The map that takes the vectors of a vertex into `chart`. See `transport()`.
  std::optional<Matrix<K, N>> to_chart(const Chart<K, N>& chart, Index vertex,
                                       const Vector<K>& reference) const {
    const Vector<N>& direction = state[vertex].direction;
    if (mesh.is_on_crease(vertex) && state.home(vertex) != chart.cell)
      return transport(atlas, chart, vertex, reference, state.home(vertex), direction);
    // To the order that matters, the factor restores the length that projection takes.
    const double square = (chart.frame.transpose() * direction).squaredNorm();
    return (1.5 - 0.5 * square) * chart.frame.transpose();
  }

  /// The chart's facet. Corners that are not `usable` get what the `lead` corner expects of them,
  /// which serves to aim with.
  Facet<K> facet(const Chart<K, N>& chart, const Profile& profile, Mask usable, int lead) const {
    Facet<K> result;
    result.points = chart.facet();
    result.known = usable;
    for (int j = 0; j < K; ++j)
      if (has(usable, j))
        result.samples[j] = sample(chart, profile, j);
    for (int j = 0; j < K; ++j)
      if (!has(usable, j))
        result.samples[j] = result.extend(profile, lead, j);
    return result;
  }

private:
  Sample<K> sample(const Chart<K, N>& chart, const Profile& profile, int j) const {
    const Index vertex = chart.vertices[j];
    const Record<N>& record = state[vertex];
    const auto mapped = [&](const auto& map) {
      Sample<K> result{record.value,  map(record.gradient), chart.points[j] + map(record.source),
                       record.anchor, record.label,         true};
      if (!medium.is_uniform())
        adapt(result, vertex, profile, map(record.direction));
      return result;
    };
    if constexpr (K == N) {
      return mapped([](const Vector<N>& vector) -> const Vector<N>& { return vector; });
    } else {
      const auto map = to_chart(chart, vertex, chart.points[1 - j] - chart.points[j]);
      if (!map)
        return {record.value, Vector<K>::Zero(), chart.points[j], none, record.label, false};
      return mapped([&](const Vector<N>& vector) -> Vector<K> { return *map * vector; });
    }
  }

  /// The weight that a vertex was reached through, along its characteristic.
  double own_weight(Index vertex) const {
    return -state[vertex].gradient.dot(state[vertex].direction);
  }

  /// A gradient holds only in the material that the vertex was reached through. Across a mild jump
  /// the characteristic changes little, and gives the gradient here. A weight that is said to be
  /// continuous may jump all the same, but only a large jump can be told from its change along the
  /// step.
  void adapt(Sample<K>& sample, Index vertex, const Profile& profile,
             const Vector<K>& direction) const {
    const Vector<K> slope = is_smooth<Profile> ? profile_gradient(profile, direction) : direction;
    const double here = is_smooth<Profile> ? slope.dot(direction) : profile(direction);
    const double margin =
                     is_on_jump(vertex) && !is_smooth<Profile> ? 1.1 : threshold::foreign_weight,
                 own = own_weight(vertex);
    sample.is_native = here < margin * own && own < margin * here;
    if (is_smooth<Profile> && sample.is_native && medium.has_sides() &&
        (!medium.varies_in_cells() || std::abs(here - own) > 0.1 * own))
      sample.gradient = -slope;
  }

  /// An edge of a facet in a volume has more cells around it, so it takes both of the facet's.
  bool hides_slow_material(Chart<K, N> chart, Mask corners) const {
    Mask faster = 0;
    for (int j = 0; j < K; ++j)
      faster |= has(corners, j) && state.is_on_jump(chart.vertices[j]) ? bit(j) : 0;
    const auto compare = [&] {
      typename Medium<K, N, Profile>::Scratch scratch;
      const Profile* profile = medium.at(atlas, chart, at_centre<K + 1>(), scratch);
      for (int j = 0; profile != nullptr && j < K; ++j)
        if (const Index vertex = chart.vertices[j]; has(faster, j)) {
          const Vector<K> direction = in_frame(chart.frame, state[vertex].direction);
          if ((*profile)(direction) <= 1.5 * own_weight(vertex) * direction.norm())
            faster &= ~bit(j);
        }
    };
    if (has_several(faster) && corners != first_bits(K))
      compare();
    if (!has_several(faster) || !atlas.cross(chart, chart.points[0]))
      return false;
    compare();
    return has_several(faster);
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
