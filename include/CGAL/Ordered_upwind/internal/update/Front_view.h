// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_FRONT_VIEW_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_FRONT_VIEW_H

#include <CGAL/Ordered_upwind/internal/front/March_state.h>
#include <CGAL/Ordered_upwind/internal/front/Step.h>
#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/geometry/transport.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_mesh.h>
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
  const Node_mesh<K, N>& nodes;
  const March_state<K, N>& state;
  Atlas<K, N> atlas;
  Index limit = 0; ///< the vertices of lower rank count as accepted

  Front_view(const Medium<K, N, Profile>& weight, const Node_mesh<K, N>& node_mesh,
             const March_state<K, N>& marched)
      : mesh(weight.mesh()), medium(weight), nodes(node_mesh), state(marched),
        atlas(mesh, marched.sign) {}

  bool is_accepted(Index vertex) const { return state.rank(vertex) < limit; }

  /// The neighbours of a vertex origin, or the vertices of the face that holds another.
  auto nearby() const {
    const Spot<K>& origin = atlas.origin();
    return origin.size == 1 ? mesh.links[origin.vertices[0]]
                            : boost::make_iterator_range_n(origin.vertices.data(), origin.size);
  }

  /// The chart of a cell at the origin: one that is no obstacle, if there is one.
  Chart<K, N> open_chart() const {
    Index open = mesh.cell_at(atlas.origin(), atlas.origin());
    if (medium.is_closed(open))
      mesh.for_each_cell_at(atlas.origin(),
                            [&](Index cell) { open = medium.is_closed(cell) ? open : cell; });
    return atlas.chart(open);
  }

  /// The value at the origin, by the tangent plane at a vertex.
  double promise(Index vertex) const {
    return state[vertex].value - state[vertex].gradient.dot(atlas.offset(vertex));
  }

  /// Sets the clock by the value at the origin, and its gradient there.
  void set_clock(double value, const Vector<N>& gradient) {
    atlas.clock =
        Clock<N>{value, mesh.point(atlas.origin()), state.sign * gradient, state.set.least_value};
  }

  /// The same, by the accepted vertex whose characteristic passes nearest to the origin. Along that
  /// the value is nearly linear.
  void guess_clock() {
    Index nearest = none;
    double least = infinity;
    for (const Index vertex : nearby())
      if (state.is_accepted(vertex)) {
        const Vector<N> offset = atlas.offset(vertex);
        const double along = offset.dot(state[vertex].direction);
        if (const double aside = offset.squaredNorm() - along * along; aside < least) {
          least = aside;
          nearest = vertex;
        }
      }
    if (nearest == none)
      set_clock(state.set.least_value, Vector<N>::Zero());
    else
      set_clock(promise(nearest), state[nearest].gradient);
  }

  /// The corners of the chart's facet that may be interpolated. Those on the set may not: two of
  /// them need not have the set between them, and where they do, a ray goes on to find its piece.
  /// Nor may singular ones, which have no one gradient.
  Mask usable_corners(const Chart<K, N>& chart) const {
    Mask mask = 0;
    for (int j = 0; j < K; ++j)
      if (is_accepted(chart.vertices[j]) && !state[chart.vertices[j]].is_on_set() &&
          !nodes.is_singular(chart.vertices[j]))
        mask |= bit(j);
    return mask;
  }

  /// Whether the value between these corners may be far above theirs, because the front did not
  /// come through the facet but round it: it is a wall.
  bool is_chord(const Chart<K, N>& chart, Mask corners) const {
    return corners == first_bits(K) && medium.is_on_wall(chart.vertices[0]) &&
           medium.is_closed(mesh.beyond(chart.cell, chart.vertices[K]));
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
        result.samples[j] = sample(chart, j);
    for (int j = 0; j < K; ++j)
      if (!has(usable, j))
        result.samples[j] = result.extend(profile, lead, j);
    return result;
  }

private:
  Sample<K> sample(const Chart<K, N>& chart, int j) const {
    const Index vertex = chart.vertices[j];
    const Record<N>& record = state[vertex];
    const auto mapped = [&](const auto& map) -> Sample<K> {
      return {record.value,  map(record.gradient), chart.points[j] + map(record.source),
              record.anchor, record.label,         true};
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
};

} // namespace CGAL::Ordered_upwind::internal

#endif
