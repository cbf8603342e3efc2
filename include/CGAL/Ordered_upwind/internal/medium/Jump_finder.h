// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_JUMP_FINDER_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_JUMP_FINDER_H

#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/medium/Trends.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_mesh.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_placer.h>
#include <CGAL/Ordered_upwind/internal/profiles/Ellipsoid_profile.h>
#include <CGAL/Ordered_upwind/internal/support/inlining.h>
#include <CGAL/Ordered_upwind/internal/support/look_ahead.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Finds the vertices at which the gradient of the value jumps: those of the facets across which
/// the weight does, and those that the shape of the mesh marks.
template <int K, int N, class Profile>
class Jump_finder {
public:
  Roughness result;
  bool is_graded = false;  ///< see `Medium`
  std::vector<bool> shore; ///< see `Medium`

  explicit Jump_finder(const Medium<K, N, Profile>& medium)
      : medium_(medium), mesh_(medium.mesh()) {
    if (mesh_.unresolved.empty() && !medium.has_sides())
      return;
    auto& [is_singular, is_closed] = result;
    is_singular.resize(mesh_.points.size());
    is_closed.resize(mesh_.cells.size());
    for (const Index vertex : mesh_.unresolved)
      is_singular[vertex] = true;
    for (Index first = 0; medium.has_sides() && first < mesh_.number_of_cells(); first += block)
      survey(first, std::min(first + block, mesh_.number_of_cells()));
  }

private:
  using Scratch = typename Medium<K, N, Profile>::Scratch;

  /// So many cells are surveyed together, while the next are fetched.
  static constexpr Index block = 256;

  /// A facet is looked at from the later of its cells.
  CGAL_ORDERED_UPWIND_INNER_LOOP void survey(Index first, Index last) {
    std::array<std::pair<Index, int>, std::size_t(block) * (K + 1)> facets;
    auto* end = facets.data();
    for (Index cell = first; cell < last; ++cell) {
      medium_.prefetch(std::min(cell + block, mesh_.number_of_cells() - 1));
      if (!medium_.varies_in_cells() && medium_.try_cell(cell, scratch_[0]) == nullptr)
        result.is_closed[cell] = true;
      if (K == N && medium_.is_amid_its_material(cell))
        continue;
      for (int i = 0; i <= K; ++i) { // with no branch to mispredict
        const Index beyond = mesh_.cells[cell].neighbors[i];
        *end = {cell, i};
        end += int(beyond < cell) | int(beyond == junction);
      }
    }
    for (const auto& [cell, i] : boost::make_iterator_range(facets.data(), end))
      if (may_mark(mesh_.cells[cell].corners, i) &&
          (mesh_.cells[cell].neighbors[i] == junction || jumps(cell, i)))
        mark(result.is_singular, cell, i);
  }

  void mark(std::vector<bool>& marks, Index cell, int facet) const {
    marks.resize(mesh_.points.size());
    for (int j = 0; j <= K; ++j)
      if (j != facet)
        marks[mesh_.cells[cell].corners[j]] = true;
  }

  /// Whether a jump across a facet is possible, and would be news. A weight that is continuous in
  /// space changes between faces only as much as they turn.
  bool may_mark(const Tuple<Index, K + 1>& corners, int facet) const {
    const bool needs_crease = medium_.varies_in_cells() && !medium_.has_materials();
    bool is_news = false, is_possible = true;
    for (int j = 0; j <= K; ++j)
      if (j != facet) {
        is_news |= !result.is_singular[corners[j]];
        is_possible &= !needs_crease || mesh_.is_on_crease(corners[j]);
      }
    return is_news && is_possible;
  }

  /// The profile of a cell just inside the middle of a facet.
  const Profile* beside(Index cell, const Spot<K>& middle, Scratch& scratch) const {
    return medium_.try_at(
        cell, blend(middle.in(mesh_.cells[cell].corners), at_centre<K + 1>(), tolerance::inside),
        scratch);
  }

  /// The edge of an obstacle is no jump, but is noted.
  bool jumps(Index cell, int facet) {
    const Index other = mesh_.cells[cell].neighbors[facet];
    const Profile *here = nullptr, *there = nullptr;
    if (medium_.varies_in_cells()) {
      const Spot<K> middle(mesh_.cells[cell].corners,
                           at_centre<K + 1>(first_bits(K + 1) & ~bit(facet)));
      here = beside(cell, middle, scratch_[0]);
      there = beside(other, middle, scratch_[1]);
    } else {
      here = medium_.try_cell(cell, scratch_[0]);
      there = medium_.try_cell(other, scratch_[1]);
    }
    if (here == nullptr || there == nullptr) {
      if (here != there)
        mark(shore, cell, facet);
      return false;
    }
    if (K == N && here == there)
      return false;
    const Matrix<K> turn = unfolding(cell, facet);
    if constexpr (is_ellipsoid<K, Profile>) {
      using tolerance::squared;
      const double square = std::abs(here->squared_gap(K == N ? *there : there->turned(turn)));
      if (medium_.varies_in_cells())
        return !(square <= squared(threshold::least_jump));
      if (!(square <= squared(threshold::steepest_grade)) ||
          (medium_.has_materials() &&
           trends_.breaks(cell, other, square > squared(threshold::least_noise))))
        return true;
      is_graded |= square > squared(tolerance::position);
      return false;
    } else {
      const auto either_differs = [&] {
        return differ(*here, *there, cell, turn) || differ(*there, *here, other, turn.transpose());
      };
      return look_ahead(either_differs, true);
    }
  }

  /// Takes the vectors of a cell to those of its neighbour that continue them.
  Matrix<K> unfolding([[maybe_unused]] Index cell, [[maybe_unused]] int facet) const {
    if constexpr (K == N) {
      return Matrix<K>::Identity();
    } else {
      const auto& [corners, neighbors] = mesh_.cells[cell];
      const Index from = corners[(facet + 1) % 3], to = corners[(facet + 2) % 3];
      const auto axes = [&](Index side, double sense) {
        const Chart<K, N> chart = own_chart(mesh_, side);
        const Vector<K>& start = chart.points[Spot<K>::slot(chart.vertices, from)];
        const Vector<K> along = (chart.points[Spot<K>::slot(chart.vertices, to)] - start);
        const Vector<K> across(-along.y(), along.x());
        const double inward = across.dot(combine(chart.points, at_centre<K + 1>()) - start);
        Matrix<K> result;
        result << along.normalized(), std::copysign(1.0, sense * inward) * across.normalized();
        return result;
      };
      return axes(neighbors[facet], 1) * axes(cell, -1).transpose();
    }
  }

  /// Other profiles than ellipsoids are compared along the edges of a cell, which favour no
  /// direction of space.
  /// \param turn takes the vectors of `own` to those of `other`
  CGAL_ORDERED_UPWIND_OUT_OF_LINE bool differ(const Profile& own, const Profile& other, Index cell,
                                              const Matrix<K>& turn) const {
    const Chart<K, N> chart = own_chart(mesh_, cell);
    for (int i = 0; i <= K; ++i)
      for (int j = 0; j <= K; ++j)
        if (const Vector<K> edge = chart.points[j] - chart.points[i]; i != j)
          if (const double cost = own(edge);
              std::abs(other(Vector<K>(turn * edge)) - cost) > threshold::least_jump * cost)
            return true;
    return false;
  }

  const Medium<K, N, Profile>& medium_;
  const Complex<K, N>& mesh_;
  Tuple<Scratch, 2> scratch_;
  Trends<K, N, Profile> trends_{medium_};
};

} // namespace CGAL::Ordered_upwind::internal

#endif
