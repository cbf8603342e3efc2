// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PATHS_HINGE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PATHS_HINGE_H

#include <CGAL/Ordered_upwind/internal/paths/Leg_costs.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// A path that rests on a hinge: a face of two dimensions less than the cells, such as a vertex of
/// triangles or an edge of tetrahedra. It could pass on either side instead, through the fan of
/// cells there.
///
/// Close to the hinge, the cost of arriving is linear on each facet of the fan. The paper's update
/// formula carries it from one facet to the next, which is Snell's law. If it comes out below the
/// saving on the leg that leaves, that side is cheaper.
template <int K, int N>
class Hinge {
public:
  /// \param before, on, after three joints in a row, with `on` on the hinge
  Hinge(Leg_costs<K, N>& costs, const Joint<K>& before, const Joint<K>& on, const Spot<K>& after)
      : costs_(costs), before_(before), on_(on), after_(after), first_(costs.chart(before.cell)),
        last_(costs.chart(on.cell)), arrival_(costs.model(first_, before.spot.in(first_.vertices),
                                                          on.spot.in(first_.vertices), true)),
        departure_(costs.model(last_, on.spot.in(last_.vertices), after.in(last_.vertices), true)) {
  }

  /// The joints that should stand for `before` and `on`; none if neither side saves `least_gain`.
  std::vector<Joint<K>> better_joints(double least_gain) const {
    std::vector<Joint<K>> best;
    if (!arrival_.is_finite() || !departure_.is_finite())
      return best;
    double to_beat = before_.cost + on_.cost - least_gain;
    for (const Index spoke : first_.vertices) {
      const Fan fan = is_on_hinge(spoke) ? Fan() : fan_from(spoke);
      if (!(fan.slope < 0))
        continue;
      double size = std::min(fan.room, -fan.slope / fan.curvature);
      for (int tries = 0; tries < threshold::cuts_per_slide && -fan.slope * size > 2 * least_gain;
           ++tries, size /= 4)
        if (Polyline<K> way{joints_at(fan, size), {}}; way.cost() < to_beat) {
          to_beat = way.cost();
          best = std::move(way.joints);
          break;
        }
    }
    return best;
  }

private:
  /// A facet of the fan: the hinge and one more vertex.
  struct Gate {
    Index spoke, next_cell; ///< that vertex, and the cell beyond the gate
    Numbers<K> shift;       ///< from the joint to the crossing; barycentric, with the spoke last
  };

  /// A way round. Its cost is that through the joint plus `slope` t + `curvature` t^2 / 2, where t
  /// scales the shifts and is at most `room`.
  struct Fan {
    boost::container::small_vector<Gate, 8> gates;
    double slope = 0, curvature = 0, room = infinity;
  };

  bool is_on_hinge(Index vertex) const {
    const Index* const hinge = on_.spot.vertices.data();
    return std::find(hinge, hinge + K - 1, vertex) != hinge + K - 1;
  }

  /// The corner of a cell that is not on a gate.
  Index apex(const Chart<K, N>& chart, Index spoke) const {
    for (const Index vertex : chart.vertices)
      if (vertex != spoke && !is_on_hinge(vertex))
        return vertex;
    return spoke;
  }

  /// From the middle of the hinge to the corners of a gate. The fan looks the same from all along
  /// the hinge, but seen from a joint near one end, a gate would hardly reach that way.
  Tuple<Vector<K>, K> corners(const Chart<K, N>& chart, Index spoke) const {
    Tuple<Vector<K>, K> result;
    for (int j = 0; j < K; ++j)
      result[j] =
          chart.points[Spot<K>::slot(chart.vertices, j < K - 1 ? on_.spot.vertices[j] : spoke)];
    const Vector<K> middle = combine(result, at_centre<K>(first_bits(K - 1)));
    for (Vector<K>& corner : result)
      corner -= middle;
    return result;
  }

  Fan fan_from(Index spoke) const {
    constexpr double reach = threshold::fan_reach;
    Fan fan;
    Numbers<K> values;
    const Tuple<Vector<K>, K> first_gate = corners(first_, spoke);
    for (int j = 0; j < K; ++j)
      values[j] = reach * arrival_.to.slope.dot(first_gate[j]);

    Index behind = apex(first_, spoke), cell = before_.cell;
    for (auto left = costs_.mesh.stars[on_.spot.vertices[0]].size();; --left) {
      cell = costs_.mesh.beyond(cell, behind);
      if (!is_cell(cell) || left == 0)
        return {};
      fan.gates.push_back({spoke, cell, at_corner<K>(K - 1)});
      if (cell == on_.cell)
        break;
      const Chart<K, N> chart = costs_.chart(cell);
      const Index ahead = apex(chart, spoke);
      const Vector<K> target = corners(chart, ahead)[K - 1];
      Tuple<Vector<K>, K> steps = corners(chart, spoke);
      for (Vector<K>& step : steps)
        step = target - reach * step;
      const auto [foot, value] = costs_.update(chart, on_.spot.in(chart.vertices), steps, values);
      if (value == infinity)
        return {};
      for (int j = 0; j < K; ++j)
        fan.gates.back().shift[j] = reach * foot[j];
      values[K - 1] = reach * value;
      behind = std::exchange(spoke, ahead);
    }

    const Tuple<Vector<K>, K> last_gate = corners(last_, spoke);
    fan.slope = values[K - 1] / reach + departure_.from.slope.dot(last_gate[K - 1]);
    if (fan.slope < 0) {
      trace_back(fan);
      const Vector<K> in = combine(first_gate, fan.gates.front().shift);
      fan.curvature = in.dot(arrival_.to.curvature * in) +
                      last_gate[K - 1].dot(departure_.from.curvature * last_gate[K - 1]);
      fan.curvature = std::abs(fan.curvature);
    }
    return fan;
  }

  /// Each gate comes with the weights of its corners that serve the next gate's spoke. This turns
  /// them into the shifts that serve the last.
  void trace_back(Fan& fan) const {
    Numbers<K> later = at_corner<K>(K - 1);
    for (auto gate = fan.gates.rbegin(); gate != fan.gates.rend(); ++gate) {
      Numbers<K>& shift = gate->shift;
      double sum = 0;
      for (int j = 0; j < K; ++j)
        sum += shift[j] = later[K - 1] * shift[j] + (j < K - 1 ? later[j] : 0);
      for (int j = 0; j < K - 1; ++j) {
        shift[j] -= sum / (K - 1);
        if (shift[j] < 0)
          fan.room = std::min(fan.room, on_.spot.coordinates[j] / -shift[j]);
      }
      later = shift;
    }
  }

  std::vector<Joint<K>> joints_at(const Fan& fan, double size) const {
    std::vector<Joint<K>> joints{before_};
    const auto lead_to = [&](const Spot<K>& spot) {
      joints.back() = costs_.leg(joints.back().spot, spot, joints.back().cell);
    };
    for (const Gate& gate : fan.gates) {
      Tuple<Index, K + 1> vertices = on_.spot.vertices;
      vertices[K - 1] = gate.spoke;
      Numbers<K> coordinates;
      for (int j = 0; j < K; ++j)
        coordinates[j] = (j < K - 1 ? on_.spot.coordinates[j] : 0) + size * gate.shift[j];
      const Spot<K> spot(vertices, snapped(coordinates, tolerance::hair));
      lead_to(spot);
      joints.push_back({spot, gate.next_cell});
    }
    lead_to(after_);
    return joints;
  }

  Leg_costs<K, N>& costs_;
  const Joint<K>&before_, &on_;
  const Spot<K>& after_;
  Chart<K, N> first_, last_;
  Leg_model<K> arrival_, departure_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
