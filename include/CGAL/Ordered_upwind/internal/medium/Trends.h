// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_TRENDS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_TRENDS_H

#include <CGAL/Ordered_upwind/internal/medium/Medium.h>

#include <cmath>
#include <cstdint>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Tells samples of a smooth weight from noise and from the edges of materials, for ellipsoids that
/// are constant in each cell. A sample lies between its neighbours as its cell's centre does.
template <int K, int N, class Profile>
class Trends {
public:
  explicit Trends(const Medium<K, N, Profile>& medium) : medium_(medium) {}

  bool holds_at(Index cell) {
    verdicts_.resize(medium_.mesh().cells.size(), unknown);
    if (verdicts_[cell] == unknown)
      verdicts_[cell] = is_between_neighbors(cell) ? holds : fails;
    return verdicts_[cell] == holds;
  }

private:
  enum Verdict : std::uint8_t { unknown, holds, fails };

  /// A cell that lacks a neighbour is left to be judged by the others.
  CGAL_ORDERED_UPWIND_INNER_LOOP bool is_between_neighbors(Index cell) const {
    const Complex<K, N>& mesh = medium_.mesh();
    Atlas<K, N> atlas(mesh, 1);
    atlas.set_origin(Spot<K>(mesh.cells[cell].corners[0]));
    const Chart<K, N> chart = atlas.chart(cell);
    const Vector<K> centre = combine(chart.points, at_centre<K + 1>());
    Tuple<Vector<K>, K + 1> offsets;
    Tuple<Profile, K + 1> others;
    typename Medium<K, N, Profile>::Scratch scratch;
    for (int i = 0; i <= K; ++i) {
      Chart<K, N> next = chart;
      next.face_away_from(i);
      if (!atlas.cross(next, centre - chart.points[i]))
        return true;
      const Profile* other = medium_.try_cell(next.cell, scratch);
      if (other == nullptr)
        return true;
      offsets[i] = next.points[K] - chart.points[i];
      if constexpr (K == N)
        others[i] = *other;
      else
        others[i] = other->turned(frame_of(mesh, next.cell).transpose() * next.frame);
    }

    // The shares under which the offsets cancel. Nothing is divided by the volume that they span.
    Numbers<K + 1> shares;
    double total = 0;
    for (int i = 0; i <= K; ++i) {
      Matrix<K> rest;
      for (int j = 0; j < K; ++j)
        rest.col(j) = offsets[j + (j >= i)];
      shares[i] = (i % 2 == 0 ? 1 : -1) * rest.determinant();
      total += std::abs(shares[i]);
    }
    const Profile& own = *medium_.try_cell(cell, scratch);
    Profile expected = own;
    auto& [matrix, vector] = expected;
    const auto& [own_matrix, own_vector] = own;
    for (int i = 0; total > 0 && i <= K; ++i) {
      const auto& [other_matrix, other_vector] = others[i];
      matrix += shares[i] / total * (other_matrix - own_matrix);
      vector += shares[i] / total * (other_vector - own_vector);
    }
    return own.squared_gap(expected) <= tolerance::squared(threshold::least_noise);
  }

  const Medium<K, N, Profile>& medium_;
  std::vector<Verdict> verdicts_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
