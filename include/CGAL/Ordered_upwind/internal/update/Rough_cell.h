// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_ROUGH_CELL_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_ROUGH_CELL_H

#include <CGAL/Ordered_upwind/internal/front/March_state.h>
#include <CGAL/Ordered_upwind/internal/front/Node_state.h>
#include <CGAL/Ordered_upwind/internal/geometry/frames.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_mesh.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_pattern.h>
#include <CGAL/Ordered_upwind/internal/profiles/impossible.h>
#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>
#include <CGAL/Ordered_upwind/internal/support/branchless.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/update/Patch_model.h>

#include <algorithm>
#include <cstddef>

namespace CGAL::Ordered_upwind::internal {

/// A straight step across a rough cell, to a node or a patch. Its vectors are in the cell's frame.
template <int K>
struct Crossing {
  double value = infinity, cost = 0;
  Vector<K> step, slope; ///< `slope` is the gradient of the cost in the step
  Tuple<Slot, K> slots;
  Numbers<K> coordinates; ///< on `slots`
};

/// One rough cell, with what its nodes know. The weight is constant in it, so the cheapest way
/// across is straight, and its own boundary is the near front.
template <int K, int N>
class Rough_cell {
public:
  using Patch = typename Node_pattern<K>::Patch;

  const Index cell;
  const Node_pattern<K>& pattern;
  const Index* const nodes;
  const std::size_t size; ///< the number of nodes

  Rough_cell(const Complex<K, N>& mesh, const Node_mesh<K, N>& node_mesh,
             const March_state<K, N>& state, Index number)
      : cell(number), pattern(node_mesh.pattern(number)), nodes(node_mesh.nodes_in(number)),
        size(pattern.size()), sides_(mesh.cells[number]),
        frame_(K < N ? &node_mesh.frames[number] : nullptr), state_(&state.nodes[0]),
        positions_(pattern.positions.data()), coordinates_(pattern.coordinates.data()),
        inlets_(node_mesh.cells[number].inlets), set_(state.set) {
    corners_[0].setZero();
    for (int i = 1; i <= K; ++i)
      corners_[i] =
          in_frame(state.sign * (mesh.points[sides_.corners[i]] - mesh.points[sides_.corners[0]]));
  }

  const Node<N>& operator[](std::size_t slot) const { return state_[nodes[slot]]; }

  /// In the cell's frame, seen from its first corner, and mirrored as by `Atlas`.
  Vector<K> point(std::size_t slot) const {
    const Numbers<K + 1>& coordinates = coordinates_[slot];
    Vector<K> sum = coordinates[1] * corners_[1];
    for (int i = 2; i <= K; ++i)
      sum += coordinates[i] * corners_[i];
    return sum;
  }
  Vector<K> point(const Spot<K>& spot) const { return combine(corners_, spot.in(sides_.corners)); }

  /// What is linear in the cell, at a node.
  template <class T>
  T interpolate(const Tuple<T, K + 1>& at_corners, std::size_t slot) const {
    const auto& [from, to, share] = positions_[slot];
    return at_corners[from] + share * (at_corners[to] - at_corners[from]);
  }

  /// The linear function with this gradient, at the corners.
  Numbers<K + 1> heights(const Vector<K>& gradient) const {
    Numbers<K + 1> result{};
    for (int i = 1; i <= K; ++i)
      result[i] = gradient.dot(corners_[i]);
    return result;
  }

  Vector<K> in_frame(const Vector<N>& vector) const {
    if constexpr (K == N)
      return vector;
    else
      return frame_->transpose() * vector;
  }

  Vector<N> in_space(const Vector<K>& vector) const {
    if constexpr (K == N)
      return vector;
    else
      return *frame_ * vector;
  }

  Numbers<K + 1> coordinates(const Tuple<Slot, K>& slots, const Numbers<K>& shares) const {
    Numbers<K + 1> result{};
    for (int j = 0; j < K; ++j)
      for (int i = 0; i <= K; ++i)
        result[i] += shares[j] * pattern.coordinates[slots[j]][i];
    return result;
  }

  /// Makes the model of a patch whose first node has a value. The others need not be accepted: a
  /// step to a patch often ends below its far nodes, which by then nearly always have their values.
  /// Only the first is known if the patch is on a wall. Two nodes of the set need not have the set
  /// between them, so only one is.
  ///
  /// \param order at 1 the model is linear
  /// \param origin a node to leave out
  template <class Profile>
  void fit(Patch_model<K>& result, const Profile& profile, const Patch& patch, int order,
           int origin = -1) const {
    Tuple<const Node<N>*, K> corners;
    corners[0] = &(*this)[patch.slots[0]];
    const Vector<K> first = point(patch.slots[0]);
    result.slots = patch.slots;
    result.known = 1;
    result.base = corners[0]->value;
    result.cubic = {};
    result.height = 0;
    result.points[0].setZero();
    Mask on_set = corners[0]->origin == Node<N>::on_set ? 1 : 0;
    for (int j = 1; j < K; ++j) {
      corners[j] = &(*this)[patch.slots[j]];
      result.points[j] = point(patch.slots[j]) - first;
      on_set |= corners[j]->origin == Node<N>::on_set ? bit(j) : 0;
      if (corners[j]->value < infinity && has(inlets_, patch.facet) && patch.slots[j] != origin &&
          !(has(on_set, j) && has_several(on_set))) {
        result.known |= bit(j);
        result.cubic.values[j] = corners[j]->value - result.base;
      }
    }
    // With the slope at one end only, an edge is a parabola. From the set it is straight.
    const Mask bent = order > 1 ? result.known & ~on_set : 0;
    for (int j = 1; j < K; ++j)
      for (int k = 0; k < j; ++k)
        if (has(bent, j) && has(bent, k)) {
          const auto excess = [&](int from, int to) {
            return in_frame(corners[from]->gradient.template cast<double>())
                       .dot(result.points[to] - result.points[from]) +
                   result.cubic.values[from] - result.cubic.values[to];
          };
          const double a = excess(j, k), b = excess(k, j);
          const bool has_a = has_slope(*corners[j], patch, j, k),
                     has_b = has_slope(*corners[k], patch, k, j);
          if constexpr (may_have_cone<K, Profile>)
            if (is_near_apex(*corners[0], result.points[1]) && (has_a || has_b) &&
                result.try_cone(result.base - set_.least_value, profile(result.points[1]), {{b, a}},
                                (has_b ? bit(k) : 0) | (has_a ? bit(j) : 0)))
              break;
          if (has_a && has_b) {
            result.cubic.excess[j][k] = a;
            result.cubic.excess[k][j] = b;
            result.cubic.limit(j, k);
            if (!is_smooth<Profile> && a < 0 && b < 0) // the steeper slope may be that of a kink
              result.cubic.excess[j][k] = result.cubic.excess[k][j] = std::max(a, b);
          } else if (has_a || has_b) {
            const double fall = result.cubic.values[j] - result.cubic.values[k];
            const Vector<K> down = std::copysign(1.0, fall) * (result.points[k] - result.points[j]);
            const double lowest = std::min(corners[j]->value, corners[k]->value);
            const Node<N>& sloped = *corners[has_a ? j : k];
            result.cubic.excess[j][k] = result.cubic.excess[k][j] =
                limit_parabola(has_a ? a : b, has_a ? b : a, std::abs(fall), profile(down),
                               lowest - (sloped.value - sloped.cost.get()));
          }
        }
  }

  /// The least slope that the model of a segment can have at its first node, and the most at its
  /// second. Each is that of the chord, or of the node's tangent, or else of the parabola that has
  /// the other node's tangent. A cone may be steeper than all of those.
  ///
  /// \param side from the first node to the second
  Numbers<2> slope_bounds(const Patch& patch, const Vector<K>& side) const {
    const Node<N>&first = (*this)[patch.slots[0]], &second = (*this)[patch.slots[1]];
    if (second.value == infinity || !has(inlets_, patch.facet))
      return {{infinity, infinity}};
    if (is_near_apex(first, side))
      return {{-infinity, infinity}};
    const Vector<N> way = in_space(side);
    const double chord = second.value - first.value;
    const double start = first.gradient.template cast<double>().dot(way);
    const double end = second.gradient.template cast<double>().dot(way);
    const Numbers<2> starts{{2 * chord - end, start}}, ends{{2 * chord - start, end}};
    return {{std::min(chord, starts[has_slope(first, patch, 0, 1)]),
             std::max(chord, ends[has_slope(second, patch, 1, 0)])}};
  }

private:
  /// Whether a node may be only a few lengths of a patch from the set.
  bool is_near_apex(const Node<N>& node, const Vector<K>& patch) const {
    constexpr double reach = threshold::sharp_cone_reach;
    const double height = node.value - set_.least_value;
    return height * height < reach * reach * node.gradient.squaredNorm() * patch.squaredNorm();
  }

  /// The `excess` of a parabola that has only one node's slope to go by.
  ///
  /// A bulge means that two fronts meet between the nodes. The slope holds on one side of that
  /// ridge only, and the other side is taken to be the chord, so the bulge is halved.
  ///
  /// A dip is not believed if it may go below the value at which the node's own step ends. In a
  /// sliver that step can be far shorter than the patch, and says nothing of it. Nor may the
  /// parabola fall faster than travel along it costs, unless the `other` node's gradient agrees: in
  /// a triangle, a head wave then sets out from the dip.
  ///
  /// \param fall, cost from the higher node to the lower
  /// \param depth of the end of that step, below the lower node
  static double limit_parabola(double excess, double other, double fall, double cost,
                               double depth) {
    const double deepest_dip = -(excess + fall) / 4;
    const Mask is_believed = Mask(is_possible(cost)) & Mask(deepest_dip <= greater(0, depth));
    const Numbers<2> floors{{0, lesser(fall - cost, K == 2 ? lesser(0, other) : 0)}};
    return greater(lesser(excess, excess / 2), floors[int(is_believed)]);
  }

  /// Only the slope along a face is the same on both sides of it.
  bool has_slope(const Node<N>& node, const Patch& patch, int from, int toward) const {
    const Mask is_beside = // with no branch to mispredict
        Mask((pattern.faces[patch.slots[toward]] & ~pattern.faces[patch.slots[from]]) == 0) |
        Mask(node.home == cell) | Mask(node.home == sides_.neighbors[patch.facet]);
    return (Mask(node.origin == Node<N>::smooth) |
            (Mask(node.origin == Node<N>::crossing) & is_beside)) != 0;
  }

  const typename Complex<K, N>::Cell& sides_;
  const Matrix<N, K>* frame_;
  const Node<N>* state_;
  const typename Node_pattern<K>::Position* positions_;
  const Numbers<K + 1>* coordinates_;
  Tuple<Vector<K>, K + 1> corners_;
  Mask inlets_;
  const Set_pieces<K, N>& set_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
